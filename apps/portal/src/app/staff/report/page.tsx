import { getComplianceReport, listFailingEdits, listUsedCollections, reportFilter } from "@clearbatch/intake";
import { dayInWords, grouped } from "@clearbatch/validation";
import type { ReactNode } from "react";
import { currentAgency, platform } from "../../../server/platform.ts";
import { orNotFound, requireActor } from "../../../server/session.ts";
import { InputField, SelectField } from "../../../ui/field.tsx";
import { givenIn, type Query } from "../../../ui/pages.tsx";
import { PrintButton } from "../../../ui/print-button.tsx";
import { Table } from "../../../ui/table.tsx";
import { TextLink } from "../../../ui/text-link.tsx";

export const metadata = { title: "Compliance report" };

type Report = Awaited<ReturnType<typeof getComplianceReport>>;

function Figures({ rows }: Report): ReactNode {
  const headings = Object.keys(rows[0]?.figures ?? {});
  const totals = Object.fromEntries(
    headings.map((heading) => [heading, rows.reduce((sum, { figures }) => sum + (figures[heading] ?? 0), 0)]),
  );
  const lines: { submitter?: Report["rows"][number]["submitter"]; figures: Record<string, number> }[] = [
    ...rows,
    { figures: totals },
  ];
  return (
    <Table
      caption="Obligations of each submitter"
      rows={lines}
      columns={[
        {
          heading: "Submitter",
          cell: ({ submitter }) =>
            submitter ? (
              <TextLink
                href={`/submitters/${submitter.id}/compliance`}
              >{`${submitter.name} (${submitter.code})`}</TextLink>
            ) : (
              <strong>All submitters</strong>
            ),
        },
        ...headings.map((heading) => ({
          heading,
          cell: ({ figures }: (typeof lines)[number]) => grouped(figures[heading] ?? 0),
        })),
      ]}
    />
  );
}

function FailingEdits({ edits }: { edits: Awaited<ReturnType<typeof listFailingEdits>> }): ReactNode {
  if (edits.length === 0) return <p>No production file for these periods had an error.</p>;
  return (
    <Table
      caption="Edits with errors from the most submitters"
      rows={edits}
      columns={[
        {
          heading: "Edit",
          cell: ({ title, rule, fileType }) => (
            <>
              {title}
              <small>{`${rule} in ${fileType}`}</small>
            </>
          ),
        },
        { heading: "Submitters", cell: ({ submitters }) => grouped(submitters) },
        { heading: "Batches", cell: ({ batches }) => grouped(batches) },
        { heading: "Batches failed", cell: ({ failed }) => grouped(failed) },
        { heading: "Errors", cell: ({ errors }) => grouped(errors) },
      ]}
    />
  );
}

export default async function ComplianceReportPage({
  searchParams,
}: {
  searchParams: Promise<Query>;
}): Promise<ReactNode> {
  const actor = await requireActor();
  const collections = await orNotFound(listUsedCollections(platform(), actor));
  const query = givenIn(await searchParams);
  const collection = (collections.find(({ id }) => id === query.collection) ?? collections[0])?.id;
  const heading = <h1>{metadata.title}</h1>;
  if (!collection) {
    return (
      <>
        {heading}
        <p className="empty">No submitter is registered yet.</p>
      </>
    );
  }
  const report = await getComplianceReport(
    platform(),
    actor,
    reportFilter.safeParse({ ...query, collection }).data ?? { collection },
  );
  const { span, today } = report;
  const edits = await listFailingEdits(platform(), actor, { collectionId: collection, span });
  return (
    <>
      {heading}
      <p className="subtitle">
        {`${report.collection.title}, for periods that end from ${dayInWords(span.from)} to ${dayInWords(span.to)}.`}
        <small>{`${(await currentAgency()).name}, ${dayInWords(today)}`}</small>
      </p>
      <form className="filters" key={JSON.stringify(query)}>
        <SelectField
          name="collection"
          label="Collection"
          options={collections.map(({ id, title }) => [id, title])}
          defaultValue={collection}
        />
        <InputField name="from" label="Periods that end from" type="date" defaultValue={span.from} />
        <InputField name="to" label="Periods that end by" type="date" defaultValue={span.to} />
        <button type="submit" className="usa-button usa-button--outline">
          Show
        </button>
      </form>
      <div className="actions">
        <a
          href={`/api/v1/compliance.xlsx?${new URLSearchParams({ collection, ...span })}`}
          className="usa-button"
          download
        >
          Download (Excel)
        </a>
        <PrintButton>Print</PrintButton>
      </div>
      <h2>Obligations</h2>
      <p>
        Each is one file type, for one period, by one due date. Those that were extended or had no data are also in one
        of the five columns after Owed.
      </p>
      <div className="figures">
        <Figures {...report} />
      </div>
      <h2>The edits that fail most</h2>
      <FailingEdits edits={edits} />
    </>
  );
}
