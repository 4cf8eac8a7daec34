import {
  type Actor,
  can,
  getEvidence,
  getRequest,
  getTrackRecord,
  listRequests,
  movesOpenTo,
  type RequestDetails,
} from "@clearbatch/intake";
import Link from "next/link";
import type { ReactNode } from "react";
import { TrackCharts } from "../../../compliance/track-charts.tsx";
import { RequestLine } from "../../../requests/request-line.tsx";
import { RequestTable, requestTitle } from "../../../requests/request-table.tsx";
import { currentAgency, platform } from "../../../server/platform.ts";
import { orNotFound, requireActor } from "../../../server/session.ts";
import { Alert } from "../../../ui/alert.tsx";
import { Breadcrumbs } from "../../../ui/breadcrumbs.tsx";
import { Facts } from "../../../ui/facts.tsx";
import { TextAreaField } from "../../../ui/field.tsx";
import { Form } from "../../../ui/form.tsx";
import { formatMoment } from "../../../ui/format.ts";
import { TextLink } from "../../../ui/text-link.tsx";
import { answerAction } from "../actions.ts";

export const metadata = { title: "Request" };

async function Thread({ thread }: RequestDetails): Promise<ReactNode> {
  const { timeZone } = await currentAgency();
  return (
    <ol className="timeline">
      {thread.map(({ at, authorName, fromAgency, text, changes }) => (
        <li key={`${at.getTime()} ${authorName}`}>
          <strong>{fromAgency ? `${authorName}, for the agency` : authorName}</strong>
          <small>{formatMoment(at, timeZone)}</small>
          {changes.length > 0 && <p className="as-typed">{changes.join("\n")}</p>}
          {text && <blockquote className="as-typed message">{text}</blockquote>}
        </li>
      ))}
    </ol>
  );
}

async function History({
  actor,
  request: { id, submitter },
}: {
  actor: Actor;
  request: RequestDetails;
}): Promise<ReactNode> {
  const record = await getTrackRecord(platform(), actor, submitter.id);
  const { requests } = await listRequests(platform(), actor, { submitterId: submitter.id, perPage: 10 });
  const others = requests.filter((other) => other.id !== id);
  return (
    <section>
      <h2>This submitter's history</h2>
      <TrackCharts {...record} />
      {others.length > 0 ? <RequestTable requests={others} /> : <p>It has made no other request.</p>}
    </section>
  );
}

function Turn({ request, staff }: { request: RequestDetails; staff: boolean }): ReactNode {
  const { awaitsAgency, awaitsSubmitter } = request;
  if (staff ? awaitsAgency : awaitsSubmitter) return <Alert tone="warning">This request awaits your answer.</Alert>;
  if (awaitsAgency)
    return <Alert tone="info">The agency has this request. You will get a notice when it answers.</Alert>;
  return awaitsSubmitter && <Alert tone="info">This request awaits the submitter's answer.</Alert>;
}

export default async function RequestPage({ params }: { params: Promise<{ id: string }> }): Promise<ReactNode> {
  const actor = await requireActor();
  const request = await orNotFound(getRequest(platform(), actor, (await params).id));
  const { id, submitter, batchId, renewsId, renewalId, lines } = request;
  const staff = can(actor, "requests:decide");
  const files = can(actor, "requests:file", submitter.organisationId);
  const evidence = staff ? await getEvidence(platform(), actor, id) : {};
  const granted = lines.some(({ status }) => ["approved", "expired", "lapsed"].includes(status));
  const facts = {
    Submitter: (
      <TextLink href={`/submitters/${submitter.id}/compliance`}>{`${submitter.name} (${submitter.code})`}</TextLink>
    ),
    Reason: <span className="as-typed">{request.reason}</span>,
    Plan: request.plan && <span className="as-typed">{request.plan}</span>,
    "Began from": batchId && <TextLink href={`/batches/${batchId}`}>The batch and its verdict</TextLink>,
    Renews: renewsId && <TextLink href={`/requests/${renewsId}`}>The earlier request</TextLink>,
    "Renewed by": renewalId && <TextLink href={`/requests/${renewalId}`}>The later request</TextLink>,
  };
  const body = (
    <>
      {lines.map((line) => (
        <RequestLine
          key={line.id}
          line={line}
          evidence={evidence[line.id]}
          moves={staff || files ? movesOpenTo(staff ? "agency" : "submitter", line.status) : []}
        />
      ))}
      <h2>Thread</h2>
      <Thread {...request} />
    </>
  );
  return (
    <>
      <Breadcrumbs trail={[{ href: "/requests", label: "Requests" }]} current={requestTitle(request)} />
      <div className="page-heading">
        <h1>{requestTitle(request)}</h1>
        {files && granted && request.kind === "exception" && !renewalId && (
          <Link href={`/requests/new?renews=${id}`} className="usa-button usa-button--outline">
            Renew
          </Link>
        )}
      </div>
      <Turn request={request} staff={staff} />
      <Facts facts={facts} />
      <h2>What is asked</h2>
      {staff || files ? (
        <Form action={answerAction.bind(null, id)} submit="Send the answer" className="request-answer" clear>
          {body}
          <div className="form">
            <TextAreaField name="text" label="Message" hint="Both sides see it. Write nothing about any patient." />
          </div>
        </Form>
      ) : (
        body
      )}
      {staff && <History actor={actor} request={request} />}
    </>
  );
}
