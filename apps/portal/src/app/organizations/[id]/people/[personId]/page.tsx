import { listPeople } from "@clearbatch/intake";
import { notFound } from "next/navigation";
import type { ReactNode } from "react";
import { OrganisationHeading, type OrganisationProps, visit } from "../../../../../organisations/heading.tsx";
import { RolesField } from "../../../../../people/fields.tsx";
import { platform } from "../../../../../server/platform.ts";
import { orNotFound } from "../../../../../server/session.ts";
import { Form } from "../../../../../ui/form.tsx";
import { setRolesAction } from "../actions.ts";

export const metadata = { title: "Change roles" };

export default async function RolesPage(props: OrganisationProps<{ personId: string }>): Promise<ReactNode> {
  const { actor, organisation } = await visit(props);
  const { personId } = await props.params;
  const { members } = await orNotFound(listPeople(platform(), actor, organisation.id));
  const member = members.find(({ id }) => id === personId);
  if (!member) notFound();
  return (
    <>
      <OrganisationHeading {...{ actor, organisation }} current="People" />
      <h2>{member.name}</h2>
      <p>A change takes effect at once, also for their API tokens.</p>
      <Form action={setRolesAction.bind(null, organisation.id, personId)} submit="Save the roles">
        <RolesField forStaff={organisation.isAgency} chosen={member.roles} />
      </Form>
    </>
  );
}
