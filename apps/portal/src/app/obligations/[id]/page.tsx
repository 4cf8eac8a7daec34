import { can, getPeriod, type PeriodDetails } from "@clearbatch/intake";
import { periodInWords } from "@clearbatch/validation";
import Link from "next/link";
import type { ReactNode } from "react";
import { BatchTable } from "../../../batches/batch-table.tsx";
import { NoticeList } from "../../../compliance/notice-list.tsx";
import { ObligationTable } from "../../../compliance/obligation-table.tsx";
import { RequestTable } from "../../../requests/request-table.tsx";
import { currentAgency, platform } from "../../../server/platform.ts";
import { orNotFound, requireActor } from "../../../server/session.ts";
import { Alert } from "../../../ui/alert.tsx";
import { Breadcrumbs } from "../../../ui/breadcrumbs.tsx";
import { TextAreaField } from "../../../ui/field.tsx";
import { Form } from "../../../ui/form.tsx";
import { formatTimeZone } from "../../../ui/format.ts";
import type { Query } from "../../../ui/pages.tsx";
import { lateNoticeAction } from "./actions.ts";
import { eligibleFor, type Relief, ReliefForm, reliefs } from "./relief-form.tsx";

export const metadata = { title: "Reporting period" };

function Lateness({ id, details, mayNotify }: { id: string; details: PeriodDetails; mayNotify: boolean }): ReactNode {
  const { lateNotices, nextStep, obligations } = details;
  if (lateNotices.length === 0 && !(mayNotify && nextStep)) return null;
  return (
    <section>
      <h2>Notices of lateness</h2>
      {lateNotices.length > 0 && <NoticeList notices={lateNotices} />}
      {mayNotify && nextStep && (
        <Form
          action={lateNoticeAction.bind(null, id, nextStep.step)}
          submit={`Send step ${nextStep.step}: ${nextStep.name}`}
          clear
        >
          <TextAreaField
            name="text"
            label="Anything to add (optional)"
            hint="The notice lists what is overdue. It is emailed, so write nothing about any patient."
          />
        </Form>
      )}
      {mayNotify && !nextStep && obligations.some(({ overdue }) => overdue) && <p>Every step has been taken.</p>}
    </section>
  );
}

interface Props {
  params: Promise<{ id: string }>;
  searchParams: Promise<Query>;
}

export default async function PeriodPage({ params, searchParams }: Props): Promise<ReactNode> {
  const actor = await requireActor();
  const [{ id }, { ask }, { timeZone }] = await Promise.all([params, searchParams, currentAgency()]);
  const details = await orNotFound(getPeriod(platform(), actor, id));
  const { submitter, collection, obligations, batches, requests, today, locked } = details;
  const title = `Data for ${periodInWords(details.period)}`;
  const files = can(actor, "requests:file", submitter.organisationId);
  const offered = files
    ? (Object.keys(reliefs) as Relief[]).filter((each) => eligibleFor(each, details).length > 0)
    : [];
  const relief = offered.find((each) => each === ask);
  const up = can(actor, "batches:read")
    ? { href: `/submitters/${submitter.id}/compliance`, label: submitter.name }
    : { href: "/calendar", label: "Calendar" };
  const whose = `${submitter.name} (${submitter.code}) in ${collection.title}`;

  if (relief) {
    return (
      <>
        <Breadcrumbs trail={[up, { href: `/obligations/${id}`, label: title }]} current={reliefs[relief]} />
        <h1>{reliefs[relief]}</h1>
        <p className="subtitle">{`${title}, from ${whose}`}</p>
        <ReliefForm relief={relief} details={details} />
      </>
    );
  }
  return (
    <>
      <Breadcrumbs trail={[up]} current={title} />
      <h1>{title}</h1>
      <p className="subtitle">{whose}</p>
      {locked && <Alert tone="warning">{locked}</Alert>}
      <ObligationTable obligations={obligations} today={today} onePeriod />
      <small>{`A file is on time if its last byte arrives by the end of the day, ${formatTimeZone(timeZone)}.`}</small>
      <div className="actions">
        {can(actor, "batches:send", submitter.organisationId) && !locked && (
          <Link href="/upload" className="usa-button">
            Send a file
          </Link>
        )}
        {offered.map((each) => (
          <Link key={each} href={`?ask=${each}`} className="usa-button usa-button--outline">
            {reliefs[each]}
          </Link>
        ))}
      </div>
      <Lateness id={id} details={details} mayNotify={can(actor, "compliance:manage")} />
      {requests.length > 0 && (
        <section>
          <h2>Requests</h2>
          <RequestTable requests={requests} />
        </section>
      )}
      <h2>Batches</h2>
      {batches.length > 0 ? (
        <BatchTable batches={batches} timeZone={timeZone} withSubmitter={false} />
      ) : (
        <p>No production file has been sent for this period.</p>
      )}
    </>
  );
}
