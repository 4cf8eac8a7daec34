import { type AuditLine, auditFilter, listAuditActions, searchAudit } from "@clearbatch/intake";
import Link from "next/link";
import type { ReactNode } from "react";
import { currentAgency, platform } from "../../../server/platform.ts";
import { orNotFound, requireActor } from "../../../server/session.ts";
import { Alert } from "../../../ui/alert.tsx";
import { InputField, SelectField } from "../../../ui/field.tsx";
import { capitalise, formatDay, formatTime } from "../../../ui/format.ts";
import { type Column, Table } from "../../../ui/table.tsx";

export const metadata = { title: "Audit log" };

const actionInWords = (action: string): string =>
  capitalise(action.replace(".", ": ").replaceAll("-", " ").replace("organis", "organiz"));

function Twofold({ main, small }: { main: ReactNode; small: ReactNode }): ReactNode {
  return (
    <>
      {main}
      <small>{small}</small>
    </>
  );
}

function What({ action, subjectId, details }: AuditLine): ReactNode {
  const facts = Object.entries(details).flatMap(([name, value]) =>
    String(value) ? `${name}: ${[value].flat().join(", ")}` : [],
  );
  return (
    <div className="file-name">
      <Twofold main={actionInWords(action)} small={facts.join("; ")} />
      {subjectId && (
        <Link
          href={`/staff/audit?${new URLSearchParams({ search: subjectId })}`}
          className="usa-link audit-subject"
          prefetch={false}
        >
          {subjectId}
        </Link>
      )}
    </div>
  );
}

const columnsIn = (timeZone: string): Column<AuditLine>[] => [
  {
    heading: "When",
    cell: ({ at }) => <Twofold main={formatDay(at, timeZone)} small={formatTime(at, timeZone)} />,
    className: "table__one-line",
  },
  {
    heading: "Who",
    cell: ({ actorName, email, tokenId }) => (
      <Twofold main={actorName} small={tokenId ? `${email}, by token` : email} />
    ),
  },
  { heading: "What", cell: (line) => <What {...line} /> },
  { heading: "For", cell: ({ organisationName }) => organisationName },
];

export default async function AuditPage({
  searchParams,
}: {
  searchParams: Promise<Record<string, string>>;
}): Promise<ReactNode> {
  const actor = await requireActor();
  const actions = await orNotFound(listAuditActions(platform(), actor));
  const parsed = auditFilter.safeParse(
    Object.fromEntries(Object.entries(await searchParams).filter(([, value]) => value)),
  );
  const { before, ...filter } = parsed.data ?? {};
  const { lines, older } = await searchAudit(platform(), actor, { ...filter, before });
  const { timeZone } = await currentAgency();
  const query = (more = {}): URLSearchParams => new URLSearchParams({ ...filter, ...more });
  return (
    <>
      <div className="page-heading">
        <h1>Audit log</h1>
        <a href={`/api/v1/audit.csv?${query()}`} className="usa-button usa-button--outline" download>
          Export these entries as CSV
        </a>
      </div>
      <p>Every change, sign-in, and view or download of patient data. No one can edit or delete an entry.</p>
      {parsed.error && <Alert tone="error">That filter is not valid, so every entry is shown.</Alert>}
      <form key={String(query())} className="filters">
        <InputField name="search" label="Person, organization or id" defaultValue={filter.search} maxLength={200} />
        <SelectField
          name="action"
          label="What"
          blank="Anything"
          options={actions.map((action) => [action, actionInWords(action)])}
          defaultValue={filter.action}
        />
        <InputField name="from" label="From" type="date" defaultValue={filter.from} />
        <InputField name="to" label="To" type="date" defaultValue={filter.to} />
        <button type="submit" className="usa-button">
          Search
        </button>
      </form>
      {lines.length === 0 ? (
        <p className="empty">No entry matches.</p>
      ) : (
        <Table caption="Audit entries, newest first" columns={columnsIn(timeZone)} rows={lines} />
      )}
      <div className="actions">
        {before && (
          <Link href={`/staff/audit?${query()}`} className="usa-link">
            Newest entries
          </Link>
        )}
        {older && (
          <Link href={`/staff/audit?${query({ before: older })}`} className="usa-link" prefetch={false}>
            Older entries
          </Link>
        )}
      </div>
    </>
  );
}
