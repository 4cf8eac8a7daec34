import { listPendingExplanations } from "@clearbatch/intake";
import { counted } from "@clearbatch/validation";
import Link from "next/link";
import type { ReactNode } from "react";
import { ruleAction } from "../../../records/actions.ts";
import { currentAgency, platform } from "../../../server/platform.ts";
import { orNotFound, requireActor } from "../../../server/session.ts";
import { TextAreaField } from "../../../ui/field.tsx";
import { Form } from "../../../ui/form.tsx";
import { formatMoment } from "../../../ui/format.ts";

export const metadata = { title: "Explanations" };

export default async function ExplanationsPage(): Promise<ReactNode> {
  const { total, explanations } = await orNotFound(listPendingExplanations(platform(), await requireActor()));
  const { timeZone } = await currentAgency();
  return (
    <>
      <h1>Explanations</h1>
      <p className="subtitle">
        Submitters say that these flagged records are true. A finding that you accept no longer counts against its
        batch.
      </p>
      <Form action={ruleAction}>
        {total === 0 ? (
          <div className="empty">No explanation is waiting.</div>
        ) : (
          <p>{counted(total, "explanation")} waiting, oldest first.</p>
        )}
        {explanations.map(({ id, batchId, number, title, text, author, at, submitter }) => (
          <section key={id} className="panel">
            <h2>{title}</h2>
            <p>
              <Link href={`/batches/${batchId}/records/${number}`} prefetch={false}>
                Record {number} from {submitter}
              </Link>
            </p>
            <p className="as-typed">
              {text || "Confirmed as true, with no comment."}
              <small>
                {author}, {formatMoment(at, timeZone)}
              </small>
            </p>
            <TextAreaField name={`answer-${id}`} label="Your answer" hint="Needed if you refuse." />
            <div className="actions">
              <button type="submit" name="ruling" value={`accept ${id}`} className="usa-button">
                Accept
              </button>
              <button type="submit" name="ruling" value={`refuse ${id}`} className="usa-button usa-button--outline">
                Refuse
              </button>
            </div>
          </section>
        ))}
      </Form>
    </>
  );
}
