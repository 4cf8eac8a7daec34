import { listRecords, type RecordPage } from "@clearbatch/intake";
import { counted, grouped } from "@clearbatch/validation";
import Link from "next/link";
import type { ReactNode } from "react";
import { findAction } from "../../../../records/actions.ts";
import { type Opened, openWork, WorkFrame, type WorkProps } from "../../../../records/work-frame.tsx";
import { platform } from "../../../../server/platform.ts";
import { orNotFound } from "../../../../server/session.ts";
import { Alert } from "../../../../ui/alert.tsx";
import { InputField, SelectField } from "../../../../ui/field.tsx";
import { Form } from "../../../../ui/form.tsx";
import { capitalise } from "../../../../ui/format.ts";
import { Pages } from "../../../../ui/pages.tsx";
import { type Column, Table } from "../../../../ui/table.tsx";
import { Tag } from "../../../../ui/tag.tsx";

export const metadata = { title: "Records" };

function Records({
  opened: { batch, worksheet },
  list,
  found,
}: {
  opened: Opened;
  list: RecordPage;
  found?: string;
}): ReactNode {
  const { show, records, edits, ofFile, total } = list;
  const { noun, progress, mayCorrect, takesCertification, locked } = worksheet;
  const hrefOf = (number: number): string =>
    `/batches/${batch.id}/records/${number}?${new URLSearchParams({ show: found ? "" : show })}`;
  const options: [string, string][] = [
    ["errors", "With errors"],
    ["warnings", "With warnings"],
    ["corrected", "Changed on screen"],
    ["all", `All ${noun[1]}`],
    ...edits.map(({ rule, title, records: size }): [string, string] => [`edit:${rule}`, `${title} (${grouped(size)})`]),
  ];
  const columns: Column<RecordPage["records"][number]>[] = [
    {
      heading: "Record",
      className: "table__one-line",
      cell: ({ number }) => (
        <Link href={hrefOf(number)} prefetch={false}>
          Record {number}
        </Link>
      ),
    },
    {
      heading: "Your number",
      cell: ({ key, state }) => (
        <>
          {key} {state && <Tag tone="info">{capitalise(state)}</Tag>}
        </>
      ),
    },
    {
      heading: "Flagged for",
      cell: ({ findings }) =>
        findings.length === 0
          ? "Nothing"
          : findings.map(({ title, severity }) => (
              <div key={title} className="record-finding">
                <Tag tone={severity}>{capitalise(severity)}</Tag> {title}
              </div>
            )),
    },
  ];
  return (
    <>
      {ofFile.length > 0 && progress.checked && (
        <Alert tone="error">
          The file as a whole fails for this: {ofFile.join("; ")}.{" "}
          <Link href={`/batches/${batch.id}/report`} prefetch={false}>
            The edit report says what to do.
          </Link>
        </Alert>
      )}
      {progress.outcome === "passed" && progress.recordsInError === 0 && takesCertification && !locked && (
        <Alert tone="success">
          No errors are left.{" "}
          <Link href={`/batches/${batch.id}/profile`} prefetch={false}>
            Review and certify
          </Link>
        </Alert>
      )}
      <div className="actions">
        {records[0] && (
          <Link href={hrefOf(records[0].number)} className="usa-button" prefetch={false}>
            Start with the first
          </Link>
        )}
        {mayCorrect && (
          <Link href={`/batches/${batch.id}/records/new`} prefetch={false}>
            Key in a missing {noun[0]}
          </Link>
        )}
      </div>
      <div className="two-columns">
        <form className="filters">
          <SelectField key={show} name="show" label="Show" options={options} defaultValue={show} />
          <button type="submit" className="usa-button usa-button--outline">
            Apply
          </button>
        </form>
        <Form action={findAction.bind(null, batch.id)} className="filters">
          <InputField name="text" label="Account or record number" autoComplete="off" />
          <button type="submit" className="usa-button usa-button--outline">
            Find
          </button>
        </Form>
      </div>
      <p>{total === 0 ? `No ${noun[1]} match.` : `${counted(total, ...noun)}${found ? " with that number" : ""}.`}</p>
      {total > 0 && <Table caption="Records" columns={columns} rows={records} />}
      <Pages page={list.page} pages={list.pages} query={found ? { found } : { show }} words={["Previous", "Next"]} />
    </>
  );
}

export default async function RecordsPage({ params, searchParams }: WorkProps): Promise<ReactNode> {
  const opened = await openWork((await params).id);
  const filter = await searchParams;
  const list =
    opened.worksheet.ready && (await orNotFound(listRecords(platform(), opened.actor, opened.batch.id, filter)));
  return (
    <WorkFrame opened={opened} page="records">
      {list && <Records opened={opened} list={list} found={filter.found?.toString()} />}
    </WorkFrame>
  );
}
