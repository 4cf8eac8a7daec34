import { can, type KeyView, keyOverlapDays, listSubmitterKeys } from "@clearbatch/intake";
import { redirect } from "next/navigation";
import type { ReactNode } from "react";
import { AgencyKeys, Fingerprint } from "../../../../organisations/agency-keys.tsx";
import { OrganisationHeading, type OrganisationProps, type Visit, visit } from "../../../../organisations/heading.tsx";
import { OwnDemoCode } from "../../../../people/demo-code.tsx";
import { CodeField } from "../../../../people/fields.tsx";
import { currentAgency, platform } from "../../../../server/platform.ts";
import { Alert } from "../../../../ui/alert.tsx";
import { SelectField, TextAreaField } from "../../../../ui/field.tsx";
import { FileField } from "../../../../ui/file-field.tsx";
import { Form } from "../../../../ui/form.tsx";
import { formatDay } from "../../../../ui/format.ts";
import { RowButton } from "../../../../ui/row-button.tsx";
import { type Column, Table } from "../../../../ui/table.tsx";
import { Tag } from "../../../../ui/tag.tsx";
import { addKeyAction, revokeKeyAction } from "./actions.ts";

export const metadata = { title: "Keys" };

const shortId = ({ fingerprint }: KeyView): string => fingerprint.slice(-16);

function Status({ status, revokedAt, timeZone }: KeyView & { timeZone: string }): ReactNode {
  if (status === "active") return <Tag tone="success">In use</Tag>;
  if (status === "expiring") return <Tag tone="warning">Expires soon</Tag>;
  if (status === "retiring" && revokedAt) return <Tag tone="warning">Works until {formatDay(revokedAt, timeZone)}</Tag>;
  return <Tag tone="error">{status === "expired" ? "Expired" : "Revoked"}</Tag>;
}

const columnsIn = (timeZone: string): Column<KeyView>[] => [
  { heading: "Fingerprint", cell: ({ fingerprint }) => <Fingerprint of={fingerprint} /> },
  { heading: "Algorithm", cell: ({ algorithm }) => algorithm },
  { heading: "Expires", cell: ({ expiresAt }) => (expiresAt ? formatDay(expiresAt, timeZone) : "Never") },
  { heading: "Status", cell: (key) => <Status {...key} timeZone={timeZone} /> },
];

const revoking: Column<KeyView> = {
  heading: "Action",
  cell: (key) =>
    key.status !== "revoked" && (
      <RowButton
        name="id"
        value={key.id}
        of={shortId(key)}
        confirm="Revoke this key for good? Files signed with it will be rejected."
      >
        Revoke
      </RowButton>
    ),
};

function AddKey({ actor, organisation, keys }: Visit & { keys: KeyView[] }): ReactNode {
  const replaceable = keys.filter(({ revokedAt }) => !revokedAt);
  return (
    <>
      <h2>Add a key</h2>
      <p>
        Give the public key only, as <code>gpg --armor --export</code> writes it. Your private key stays with you.
      </p>
      <Form action={addKeyAction.bind(null, organisation.id)} submit="Add the key" clear>
        <FileField name="file" label="Public key file" megabytes={1} />
        <TextAreaField name="armored" label="Or paste the public key" spellCheck={false} />
        {replaceable.length > 0 && (
          <SelectField
            name="replaces"
            label="Key that it replaces"
            hint={`That key goes on working for ${keyOverlapDays} days.`}
            blank="None"
            options={replaceable.map((key) => [key.id, `${key.algorithm}, ending in ${shortId(key)}`])}
          />
        )}
        <CodeField />
        <OwnDemoCode actor={actor} />
      </Form>
    </>
  );
}

export default async function KeysPage(props: OrganisationProps): Promise<ReactNode> {
  const { actor, organisation } = await visit(props);
  if (organisation.isAgency) redirect("/staff/agency");
  const keys = await listSubmitterKeys(platform(), actor, organisation.id);
  const { timeZone } = await currentAgency();
  const manages = can(actor, "keys:manage", organisation.id);
  return (
    <>
      <OrganisationHeading {...{ actor, organisation }} current="Keys" />
      {keys.some(({ status }) => status === "expiring") && (
        <Alert tone="warning">A key expires soon. Add a new one, or extend it and add it again.</Alert>
      )}
      <h2>This organization&apos;s keys</h2>
      <p>A signed file is accepted only if one of these keys, or an agent&apos;s, signed it.</p>
      <Form action={revokeKeyAction.bind(null, organisation.id)} className="">
        {keys.length === 0 ? (
          <p className="empty">No key has been added yet.</p>
        ) : (
          <Table
            caption="This organization's keys"
            rows={keys}
            columns={[...columnsIn(timeZone), ...(manages ? [revoking] : [])]}
          />
        )}
      </Form>
      {manages && <AddKey {...{ actor, organisation, keys }} />}
      <h2>The agency&apos;s key</h2>
      <p>Files are encrypted to this key.</p>
      <AgencyKeys />
    </>
  );
}
