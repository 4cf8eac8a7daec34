import { type Agents, can, listAgents } from "@clearbatch/intake";
import Link from "next/link";
import { redirect } from "next/navigation";
import type { ReactNode } from "react";
import { OrganisationHeading, type OrganisationProps, visit } from "../../../../organisations/heading.tsx";
import { currentAgency, platform } from "../../../../server/platform.ts";
import { SelectField } from "../../../../ui/field.tsx";
import { Form } from "../../../../ui/form.tsx";
import { formatDay } from "../../../../ui/format.ts";
import { RowButton } from "../../../../ui/row-button.tsx";
import { type Column, Table } from "../../../../ui/table.tsx";
import { changeAgentsAction } from "../../actions.ts";

export const metadata = { title: "Agents" };

type Granted = Agents["granted"][number];

const withdrawing: Column<Granted> = {
  heading: "Action",
  cell: ({ id, name }) => (
    <RowButton name="withdraw" value={id} of={name}>
      Withdraw
    </RowButton>
  ),
};

function Clients({ clients }: Pick<Agents, "clients">): ReactNode {
  return (
    <>
      <h2>Submitters that this agent files for</h2>
      {clients.length === 0 && (
        <p className="empty">None yet. A submitter&apos;s administrator allows it on their own Agents page.</p>
      )}
      {clients.map(({ id, name }) => (
        <p key={id}>
          <Link href={`/organizations/${id}`} className="usa-link">
            {name}
          </Link>
        </p>
      ))}
    </>
  );
}

export default async function AgentsPage(props: OrganisationProps): Promise<ReactNode> {
  const { actor, organisation } = await visit(props);
  if (organisation.isAgency) redirect("/staff/agency");
  const { granted, available, clients } = await listAgents(platform(), actor, organisation.id);
  const { timeZone } = await currentAgency();
  const manages = can(actor, "organisation:manage", organisation.id);
  const columns: Column<Granted>[] = [
    { heading: "Agent", cell: ({ name }) => name },
    { heading: "Since", cell: ({ since }) => formatDay(since, timeZone) },
    ...(manages ? [withdrawing] : []),
  ];
  const action = changeAgentsAction.bind(null, organisation.id);
  return (
    <>
      <OrganisationHeading {...{ actor, organisation }} current="Agents" />
      {organisation.isAgent && <Clients clients={clients} />}
      <h2>Agents that file for this organization</h2>
      <p>
        An agent&apos;s people can send and correct your files, and see all your batches and their patient data. They
        cannot certify, or manage your people and keys.
      </p>
      <Form action={action} className="">
        {granted.length === 0 ? (
          <p className="empty">No agent has access.</p>
        ) : (
          <Table caption="Agents" columns={columns} rows={granted} />
        )}
      </Form>
      {manages && (
        <Form action={action} submit={available.length > 0 ? "Allow this agent" : undefined} clear>
          {available.length > 0 ? (
            <SelectField
              name="agentId"
              label="Agent to allow"
              hint="If your vendor is missing, ask the agency to list it."
              blank="Choose one"
              options={available.map(({ id, name }) => [id, name])}
            />
          ) : (
            <p>To allow a vendor, first ask the agency to list it as an agent.</p>
          )}
        </Form>
      )}
    </>
  );
}
