import {
  type Actor,
  type BatchDecision,
  type BatchDetails,
  can,
  decisionsFor,
  obstacleWords,
} from "@clearbatch/intake";
import type { ReactNode } from "react";
import { Alert } from "../../../ui/alert.tsx";
import { ChoiceField, TextAreaField } from "../../../ui/field.tsx";
import { Form } from "../../../ui/form.tsx";
import { capitalise, formatMoment } from "../../../ui/format.ts";
import { TextLink } from "../../../ui/text-link.tsx";
import { replacementAction, reviewAction } from "./acceptance-actions.ts";

interface Props {
  batch: BatchDetails;
  actor: Actor;
  /** Its sound records were accepted, and the rest rejected. */
  inPart?: boolean;
}

/** How a batch stands to the others of its period, and what keeps it from being accepted. */
export function Acceptance({ batch, actor, inPart }: Props): ReactNode {
  const { id, status, obstacle, repeatOf, replacedBy, replaces, replaceReason, submitter } = batch;
  return (
    <>
      {status === "held" && batch.timeline.at(-1)?.note && <p className="as-typed">{batch.timeline.at(-1)?.note}</p>}
      {status === "accepted" && !inPart && batch.result?.outcome === "failed" && (
        <p>The agency accepted this batch although it failed. The timeline gives its reason.</p>
      )}
      {repeatOf && (
        <Alert tone="warning">
          This file has the same bytes as <TextLink href={`/batches/${repeatOf}`}>one sent before</TextLink>.{" "}
          {obstacle === "repeat"
            ? obstacleWords.repeat
            : "If you meant to send a corrected file, check which one you chose."}
        </Alert>
      )}
      {(obstacle === "locked" || obstacle === "within") && <Alert tone="warning">{obstacleWords[obstacle]}</Alert>}
      {obstacle === "reason" && (
        <section className="panel">
          <h2>Not accepted yet: a reason is needed</h2>
          <p>
            Data for this period has already been accepted. It stands until the submitter says why this file replaces
            it.
          </p>
          {can(actor, "batches:send", submitter.organisationId) && (
            <Form action={replacementAction.bind(null, id)} submit="Replace the accepted data">
              <TextAreaField
                name="reason"
                label="Why does the accepted data have to change?"
                hint="Write nothing about any patient."
              />
            </Form>
          )}
        </section>
      )}
      {replacedBy && (
        <p>
          This batch is kept on record, and no longer counts.{" "}
          <TextLink href={`/batches/${replacedBy}`}>See the file that replaced it</TextLink>.
        </p>
      )}
      {replaces.length > 0 && (
        <p className="as-typed">
          It replaces{" "}
          {replaces.map((earlier, at) => (
            <span key={earlier}>
              {at > 0 && ", "}
              <TextLink href={`/batches/${earlier}`}>
                {replaces.length > 1 ? `earlier batch ${at + 1}` : "an earlier batch"}
              </TextLink>
            </span>
          ))}
          .{replaceReason && ` The reason given: ${replaceReason}`}
        </p>
      )}
    </>
  );
}

export function EarlierVerdicts({ batch, timeZone }: { batch: BatchDetails; timeZone: string }): ReactNode {
  if (batch.earlierVerdicts.length === 0) return null;
  return (
    <section>
      <h2>Earlier verdicts</h2>
      <ul className="entries">
        {batch.earlierVerdicts.map(({ at, summary }) => (
          <li key={at.getTime()}>
            {summary}
            <small>{formatMoment(at, timeZone)}</small>
          </li>
        ))}
      </ul>
    </section>
  );
}

const effects: Record<BatchDecision, string> = {
  accept: "It counts for its period as it is, whatever its verdict.",
  hold: "It is not accepted until staff decide again, and waits in the queue.",
  reject: "It does not count, and the submitter must send another.",
};

export function StaffDecision({ batch, actor }: Props): ReactNode {
  const decisions = decisionsFor(batch);
  if (!can(actor, "batches:review") || decisions.length === 0) return null;
  return (
    <section>
      <h2>Decide on this batch</h2>
      <Form action={reviewAction.bind(null, batch.id)} submit="Record the decision" clear>
        <ChoiceField
          type="radio"
          name="decision"
          label="Decision"
          options={decisions.map((each) => [each, capitalise(each), effects[each]])}
        />
        <TextAreaField name="reason" label="Reason" hint="The submitter sees it. Write nothing about any patient." />
      </Form>
    </section>
  );
}
