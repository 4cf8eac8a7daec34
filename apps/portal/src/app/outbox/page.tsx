import { listOutbox } from "@clearbatch/intake";
import type { ReactNode } from "react";
import { currentAgency, platform } from "../../server/platform.ts";
import { orNotFound } from "../../server/session.ts";
import { InputField } from "../../ui/field.tsx";
import { formatMoment } from "../../ui/format.ts";
import { RefreshEvery } from "../../ui/refresh-every.tsx";

export const metadata = { title: "Outbox" };

function Paragraph({ text }: { text: string }): ReactNode {
  const isOwnLink = text.startsWith(`${platform().settings.url}/`) && !/\s/.test(text);
  return <p className="as-typed">{isOwnLink ? <a href={text}>{text}</a> : text}</p>;
}

export default async function OutboxPage({
  searchParams,
}: {
  searchParams: Promise<{ to?: string }>;
}): Promise<ReactNode> {
  const { timeZone } = await currentAgency();
  const to = String((await searchParams).to ?? "");
  const messages = await orNotFound(listOutbox(platform(), to));
  return (
    <>
      <h1>Outbox</h1>
      <p>The demo sends no email. These are the newest messages that it would have sent.</p>
      <form className="filters">
        <InputField name="to" label="Sent to" defaultValue={to} />
        <button type="submit" className="usa-button usa-button--outline">
          Filter
        </button>
      </form>
      {messages.length === 0 && <p className="empty">There are no messages{to && " to that address"} yet.</p>}
      {messages.map(({ id, to, subject, text, createdAt }) => (
        <article key={id} className="panel">
          <h2>{subject}</h2>
          <small>
            To {to}, {formatMoment(createdAt, timeZone)}
          </small>
          {[...new Set(text.split("\n\n"))].map((paragraph) => (
            <Paragraph key={paragraph} text={paragraph} />
          ))}
        </article>
      ))}
      <RefreshEvery seconds={5} />
    </>
  );
}
