import { listPeople, type Member } from "@clearbatch/intake";
import Link from "next/link";
import type { ReactNode } from "react";
import { OrganisationHeading, type OrganisationProps, visit } from "../../../../organisations/heading.tsx";
import { RolesField, rolesInWords } from "../../../../people/fields.tsx";
import { OutboxHint } from "../../../../people/outbox-hint.tsx";
import { platform } from "../../../../server/platform.ts";
import { orNotFound } from "../../../../server/session.ts";
import { InputField } from "../../../../ui/field.tsx";
import { Form } from "../../../../ui/form.tsx";
import { RowButton } from "../../../../ui/row-button.tsx";
import { Table } from "../../../../ui/table.tsx";
import { Tag } from "../../../../ui/tag.tsx";
import { inviteAction, removeAction } from "./actions.ts";

export const metadata = { title: "People" };

/** `expired` is set for an invitation. */
type Line = Member & { expired?: boolean };

function Status({ expired }: Line): ReactNode {
  if (expired === undefined) return <Tag tone="success">Active</Tag>;
  return expired ? <Tag tone="warning">Invitation expired</Tag> : <Tag tone="info">Invited</Tag>;
}

function Actions({ line: { id, name, email, expired }, base }: { line: Line; base: string }): ReactNode {
  if (expired !== undefined) {
    return (
      <RowButton name="invited" value={email} of={`the invitation of ${name}`}>
        Withdraw
      </RowButton>
    );
  }
  return (
    <div className="row-actions">
      <Link href={`${base}/${id}`} className="usa-link" prefetch={false}>
        Change roles<span className="usa-sr-only"> of {name}</span>
      </Link>
      <RowButton name="personId" value={id} of={name} confirm={`Remove ${name}? Their access and tokens end at once.`}>
        Remove
      </RowButton>
    </div>
  );
}

export default async function PeoplePage(props: OrganisationProps): Promise<ReactNode> {
  const { actor, organisation } = await visit(props);
  const { members, invited } = await orNotFound(listPeople(platform(), actor, organisation.id));
  const base = `/organizations/${organisation.id}/people`;
  return (
    <>
      <OrganisationHeading {...{ actor, organisation }} current="People" />
      <Form action={removeAction.bind(null, organisation.id)} className="">
        <Table<Line>
          caption="People"
          rows={[...members, ...invited]}
          columns={[
            {
              heading: "Name",
              cell: ({ name, email }) => (
                <>
                  {name}
                  <small>{email}</small>
                </>
              ),
            },
            { heading: "Roles", cell: ({ roles }) => rolesInWords(roles) },
            { heading: "Status", cell: (line) => <Status {...line} /> },
            { heading: "Actions", cell: (line) => <Actions line={line} base={base} /> },
          ]}
        />
      </Form>
      <h2>Invite someone</h2>
      <p>They get a link that works for 7 days. Inviting the same address again sends a new link.</p>
      <Form action={inviteAction.bind(null, organisation.id)} submit="Send the invitation" clear>
        <InputField name="name" label="Name" autoComplete="off" required />
        <InputField name="email" label="Email address" type="email" autoComplete="off" required />
        <RolesField forStaff={organisation.isAgency} />
      </Form>
      <OutboxHint />
    </>
  );
}
