import { canSomewhere, getAccount, listTokens, type Permission, type TokenView, tokenScopes } from "@clearbatch/intake";
import type { ReactNode } from "react";
import { currentAgency, platform } from "../../../server/platform.ts";
import { requireActor } from "../../../server/session.ts";
import { ChoiceField, InputField, SelectField } from "../../../ui/field.tsx";
import { Form } from "../../../ui/form.tsx";
import { formatDay } from "../../../ui/format.ts";
import { RowButton } from "../../../ui/row-button.tsx";
import { type Column, Table } from "../../../ui/table.tsx";
import { Tag } from "../../../ui/tag.tsx";
import { createTokenAction, revokeTokenAction } from "../actions.ts";
import { AccountHeading } from "../heading.tsx";

export const metadata = { title: "API tokens" };

const columnsIn = (timeZone: string): Column<TokenView>[] => [
  {
    heading: "Name",
    cell: ({ name, organisationName }) => (
      <>
        {name}
        <small>{organisationName}</small>
      </>
    ),
  },
  { heading: "May", cell: ({ scopes }) => scopes.map((scope) => <div key={scope}>{scope}</div>) },
  {
    heading: "Expires",
    cell: ({ expired, expiresAt }) => (expired ? <Tag>Expired</Tag> : formatDay(expiresAt, timeZone)),
  },
  {
    heading: "Action",
    cell: ({ id, name }) => (
      <RowButton name="id" value={id} of={name} confirm={`Revoke ${name}? Programs that use it will stop working.`}>
        Revoke
      </RowButton>
    ),
  },
];

export default async function TokensPage(): Promise<ReactNode> {
  const actor = await requireActor();
  const [account, tokens] = [await getAccount(platform(), actor), await listTokens(platform(), actor)];
  const { timeZone } = await currentAgency();
  const scopes = Object.entries(tokenScopes).filter(([scope]) => canSomewhere(actor, scope as Permission));
  return (
    <>
      <AccountHeading account={account} current="API tokens" />
      <p>
        A token lets a program, such as <code>clearbatch submit</code>, act for you. It can never do more than you can,
        and stops working if your access is removed.
      </p>
      <Form action={revokeTokenAction} className="">
        {tokens.length === 0 ? (
          <p className="empty">You have no tokens.</p>
        ) : (
          <Table caption="Your tokens" columns={columnsIn(timeZone)} rows={tokens} />
        )}
      </Form>
      <h2>Make a token</h2>
      <Form action={createTokenAction} submit="Make the token" clear>
        <InputField name="name" label="Name" hint="What will use it, such as Nightly job." required />
        <SelectField
          name="organisationId"
          label="Organization"
          options={account.memberships.map(({ organisationId, organisationName }) => [
            organisationId,
            organisationName,
          ])}
        />
        <ChoiceField
          type="checkbox"
          name="scopes"
          label="What it may do"
          options={scopes}
          chosen={["batches:read", "batches:send", "findings:read"]}
        />
        <SelectField
          name="days"
          label="Expires after"
          defaultValue="90"
          options={["7", "30", "90", "365"].map((days) => [days, `${days} days`])}
        />
      </Form>
    </>
  );
}
