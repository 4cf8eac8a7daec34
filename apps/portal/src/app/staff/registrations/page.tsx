import { listOrganisations, listRegistrations, type RegistrationSummary } from "@clearbatch/intake";
import Link from "next/link";
import type { ReactNode } from "react";
import { RegistrationTag } from "../../../registration/history.tsx";
import { currentAgency, platform } from "../../../server/platform.ts";
import { orNotFound, requireActor } from "../../../server/session.ts";
import { formatDay } from "../../../ui/format.ts";
import { type Column, Table } from "../../../ui/table.tsx";

export const metadata = { title: "Registrations" };

const columnsIn = (timeZone: string): Column<RegistrationSummary>[] => [
  {
    heading: "Name",
    cell: ({ id, organisationName, renewal }) => (
      <>
        <Link href={`/staff/registrations/${id}`} className="usa-link" prefetch={false}>
          {organisationName}
        </Link>
        {renewal && <small>Renewal</small>}
      </>
    ),
  },
  { heading: "Collection", cell: ({ collection }) => collection.title },
  {
    heading: "Sent",
    cell: ({ submittedAt }) => submittedAt && formatDay(submittedAt, timeZone),
    className: "table__one-line",
  },
  { heading: "Status", cell: ({ status }) => <RegistrationTag status={status} /> },
];

export default async function RegistrationsPage(): Promise<ReactNode> {
  const actor = await requireActor();
  const { open, decided } = await orNotFound(listRegistrations(platform(), actor));
  const testing = (await listOrganisations(platform(), actor)).filter(({ submitters }) =>
    submitters.some((each) => !each.productionOpen),
  );
  const columns = columnsIn((await currentAgency()).timeZone);
  return (
    <>
      <h1>Registrations</h1>
      <h2>To decide</h2>
      {open.length === 0 ? (
        <p className="empty">No registration is waiting.</p>
      ) : (
        <Table caption="Registrations to decide" columns={columns} rows={open} />
      )}
      {testing.length > 0 && (
        <>
          <h2>Not yet in production</h2>
          <p>Open a submitter&apos;s checklist to see how far it has come, and to open production.</p>
          <ul>
            {testing.map(({ id, name }) => (
              <li key={id}>
                <Link href={`/organizations/${id}`} className="usa-link" prefetch={false}>
                  Checklist of {name}
                </Link>
              </li>
            ))}
          </ul>
        </>
      )}
      {decided.length > 0 && (
        <>
          <h2>Decided lately</h2>
          <Table caption="Registrations decided lately" columns={columns} rows={decided} />
        </>
      )}
    </>
  );
}
