import { type Actor, type BatchView, can } from "@clearbatch/intake";
import Link from "next/link";
import type { ReactNode } from "react";
import { statusWords } from "../../../batches/status.tsx";
import { Alert } from "../../../ui/alert.tsx";
import { formatBytes } from "../../../ui/format.ts";
import { discardAction, retryAction } from "./actions.ts";

interface Props {
  batch: BatchView;
  actor: Actor;
  /** Its sound records were accepted, and the rest rejected. */
  inPart?: boolean;
}

const sends = ({ batch, actor }: Props): boolean => can(actor, "batches:send", batch.submitter.organisationId);

function Unfinished(props: Props): ReactNode {
  const { id, bytesReceived, size } = props.batch;
  return (
    <Alert tone="warning" heading="This file has not been fully sent">
      <p>
        {formatBytes(bytesReceived)} of {formatBytes(size)} has arrived. It does not count as received until all of it
        has.
      </p>
      {sends(props) && (
        <form action={discardAction.bind(null, id)} className="actions">
          <Link href="/upload" className="usa-button">
            Choose the file again to resume
          </Link>
          <button type="submit" className="usa-button usa-button--outline">
            Discard this upload
          </button>
        </form>
      )}
    </Alert>
  );
}

function Stalled({ batch, actor }: Props): ReactNode {
  return (
    <Alert tone="warning" heading="We could not finish checking this file">
      <p>
        The fault is on our side, and says nothing about the file. It is stored, its time of receipt stands, and it does
        not need to be sent again. Agency staff can restart the check.
      </p>
      {can(actor, "batches:retry") && (
        <form action={retryAction.bind(null, batch.id)} className="actions">
          <button type="submit" className="usa-button">
            Check it again
          </button>
        </form>
      )}
    </Alert>
  );
}

function Rejected(props: Props): ReactNode {
  return (
    <Alert tone="error" heading="Rejected">
      <p>{props.batch.rejection?.message}</p>
      {sends(props) && (
        <div className="actions">
          <Link href="/upload" className="usa-button">
            Send a corrected file
          </Link>
        </div>
      )}
    </Alert>
  );
}

function Judged(props: Props): ReactNode {
  const { id, status, result } = props.batch;
  const failed = status === "failed";
  const { tone = "info", event } = props.inPart
    ? { tone: "warning" as const, event: "Accepted in part" }
    : statusWords[status];
  return (
    <Alert tone={tone} heading={event}>
      <p>
        {props.inPart ? "The edit report says what is wrong with the records that were rejected." : result?.summary}
      </p>
      {failed && <p>The edit report says what to fix, most important first.</p>}
      <div className="actions">
        <Link href={`/batches/${id}/report`} className="usa-button" prefetch={false}>
          Read the edit report
        </Link>
        {sends(props) && (
          <Link href="/upload" className="usa-button usa-button--outline">
            {failed ? "Send a corrected file" : "Send another file"}
          </Link>
        )}
      </div>
    </Alert>
  );
}

/** Where a batch stands, and what to do next. */
export function Outcome(props: Props): ReactNode {
  const { status, result } = props.batch;
  if (status === "receiving") return <Unfinished {...props} />;
  if (status === "stalled") return <Stalled {...props} />;
  if (status === "rejected") return <Rejected {...props} />;
  if (props.batch.settled && result) return <Judged {...props} />;
  return (
    <Alert tone="info" heading={`${statusWords[status].event}…`}>
      <p>The file has arrived safely. This page updates by itself, and the check goes on if you leave.</p>
    </Alert>
  );
}
