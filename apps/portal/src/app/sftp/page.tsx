import { canSomewhere, describeSftp, type SftpAccount } from "@clearbatch/intake";
import { notFound } from "next/navigation";
import type { ReactNode } from "react";
import { OwnDemoCode } from "../../people/demo-code.tsx";
import { CodeField } from "../../people/fields.tsx";
import { currentAgency, platform } from "../../server/platform.ts";
import { requireActor } from "../../server/session.ts";
import { Alert } from "../../ui/alert.tsx";
import { Breadcrumbs } from "../../ui/breadcrumbs.tsx";
import { Facts } from "../../ui/facts.tsx";
import { InputField, TextAreaField } from "../../ui/field.tsx";
import { Form } from "../../ui/form.tsx";
import { formatDay } from "../../ui/format.ts";
import { type Column, Table } from "../../ui/table.tsx";
import { addSshKeyAction, removeSshKeyAction } from "./actions.ts";

export const metadata = { title: "Send by SFTP" };

function Account({ account, timeZone, first }: { account: SftpAccount; timeZone: string; first: boolean }): ReactNode {
  const { submitterId, title, userName, mayManage, keys } = account;
  const idOf = (name: string): string => (first ? name : `${name}-${submitterId}`);
  const columns: Column<SftpAccount["keys"][number]>[] = [
    {
      heading: "Key",
      cell: ({ name, fingerprint }) => (
        <>
          {name} <small className="file-name">{fingerprint}</small>
        </>
      ),
    },
    { heading: "Added", cell: ({ createdAt }) => formatDay(createdAt, timeZone) },
    { heading: "Last used", cell: ({ usedAt }) => (usedAt ? formatDay(usedAt, timeZone) : "Never") },
  ];
  if (mayManage) {
    columns.push({
      heading: "Change",
      cell: ({ id, name }) => (
        <form action={removeSshKeyAction.bind(null, id)}>
          <button type="submit" className="usa-button usa-button--unstyled">
            Remove<span className="usa-sr-only"> {name}</span>
          </button>
        </form>
      ),
    });
  }
  return (
    <section>
      <h2>{title}</h2>
      <Facts facts={{ "User name": <code>{userName}</code> }} />
      {keys.length > 0 ? (
        <Table caption={`SSH keys of ${userName}`} columns={columns} rows={keys} />
      ) : (
        <p>There is no SSH key yet, so no one can sign in. {!mayManage && "Your administrator can add one."}</p>
      )}
      {mayManage && (
        <Form action={addSshKeyAction.bind(null, submitterId)} submit="Add this key" clear>
          <InputField id={idOf("name")} name="name" label="Name of the key" hint="Such as the machine that uses it." />
          <TextAreaField
            id={idOf("publicKey")}
            name="publicKey"
            label="Public key"
            hint="Make a key with ssh-keygen -t ed25519, and paste the file that ends in .pub."
          />
          <CodeField id={idOf("code")} />
        </Form>
      )}
    </section>
  );
}

export default async function SftpPage(): Promise<ReactNode> {
  const actor = await requireActor();
  if (!canSomewhere(actor, "batches:send")) notFound();
  const { url, sftpPort } = platform().settings;
  const [{ hostKey, accounts }, { timeZone }] = await Promise.all([describeSftp(platform(), actor), currentAgency()]);
  return (
    <>
      <Breadcrumbs trail={[{ href: "/upload", label: "Send a file" }]} current="Send by SFTP" />
      <h1>Send by SFTP</h1>
      {sftpPort ? (
        <>
          <p>
            Put a file into <code>inbox</code>, and it becomes a batch within seconds. Its acknowledgement and report
            then appear in <code>outbox</code>. If the file&apos;s name does not tell its type or period, put it into a
            folder that does: <code className="file-name">inbox/FILE-TYPE/2026-01-01..2026-03-31/</code>.
          </p>
          <Facts facts={{ Host: new URL(url).hostname, Port: sftpPort, "Server's key": hostKey }} />
          {accounts.length === 0 && <p className="empty">Your organization has no submitter code yet.</p>}
          {accounts.map((account, index) => (
            <Account key={account.submitterId} account={account} timeZone={timeZone} first={index === 0} />
          ))}
          {accounts.some(({ mayManage }) => mayManage) && <OwnDemoCode actor={actor} />}
        </>
      ) : (
        <Alert tone="info">
          This agency does not offer SFTP. Send files from the browser, the command line or the API.
        </Alert>
      )}
    </>
  );
}
