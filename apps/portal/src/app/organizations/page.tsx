import { can, listOrganisations, type OrganisationSummary } from "@clearbatch/intake";
import Link from "next/link";
import { redirect } from "next/navigation";
import type { ReactNode } from "react";
import { platform } from "../../server/platform.ts";
import { requireActor } from "../../server/session.ts";
import { InputField } from "../../ui/field.tsx";
import { Form } from "../../ui/form.tsx";
import { type Column, Table } from "../../ui/table.tsx";
import { Tag } from "../../ui/tag.tsx";
import { addAgentAction } from "./actions.ts";

export const metadata = { title: "Organizations" };

const columns: Column<OrganisationSummary>[] = [
  {
    heading: "Name",
    cell: ({ id, name }) => (
      <Link href={`/organizations/${id}`} className="usa-link" prefetch={false}>
        {name}
      </Link>
    ),
  },
  {
    heading: "Files as",
    cell: ({ isAgent, submitters }) => (
      <>
        {isAgent && <div>An agent for others</div>}
        {submitters.map(({ code, collectionId, productionOpen }) => (
          <div key={`${collectionId} ${code}`}>
            {code} in {collectionId} {!productionOpen && <Tag tone="info">Testing</Tag>}
          </div>
        ))}
      </>
    ),
  },
];

function AddAgent(): ReactNode {
  return (
    <>
      <h2>List an agent</h2>
      <p>
        An agent is a vendor that files for submitters. It sees nothing of a submitter until that submitter allows it.
      </p>
      <Form action={addAgentAction} submit="List the agent" clear>
        <InputField name="agentName" label="The agent's name" required />
        <InputField name="name" label="Its administrator's name" autoComplete="off" required />
        <InputField name="email" label="Its administrator's email address" type="email" autoComplete="off" required />
      </Form>
    </>
  );
}

export default async function OrganisationsPage({
  searchParams,
}: {
  searchParams: Promise<{ search?: string }>;
}): Promise<ReactNode> {
  const actor = await requireActor();
  const all = await listOrganisations(platform(), actor);
  const isStaff = can(actor, "submitters:manage");
  if (!isStaff && all.length === 1) redirect(`/organizations/${all[0]?.id}`);
  const search = String((await searchParams).search ?? "").trim();
  const has = (text: string): boolean => text.toLowerCase().includes(search.toLowerCase());
  const rows = all.filter(({ name, submitters }) => has(name) || submitters.some(({ code }) => has(code)));
  return (
    <>
      <h1>Organizations</h1>
      <form className="filters">
        <InputField name="search" label="Name or code" defaultValue={search} />
        <button type="submit" className="usa-button usa-button--outline">
          Filter
        </button>
      </form>
      {rows.length === 0 && <p className="empty">{search ? "None matches." : "No one has registered yet."}</p>}
      {rows.length > 0 && <Table caption="Organizations" columns={columns} rows={rows} />}
      {isStaff && <AddAgent />}
    </>
  );
}
