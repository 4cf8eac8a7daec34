import {
  agencyToday,
  can,
  getTrackRecord,
  listExceptions,
  listNotices,
  listObligations,
  listRequests,
} from "@clearbatch/intake";
import type { ReactNode } from "react";
import { NoticeList } from "../../../../compliance/notice-list.tsx";
import { ObligationTable } from "../../../../compliance/obligation-table.tsx";
import { TrackCharts } from "../../../../compliance/track-charts.tsx";
import { batchListOf } from "../../../../frame/navigation.ts";
import { ExceptionTable, RequestTable } from "../../../../requests/request-table.tsx";
import { platform } from "../../../../server/platform.ts";
import { orNotFound, requireActor } from "../../../../server/session.ts";
import { Breadcrumbs } from "../../../../ui/breadcrumbs.tsx";
import { InputField } from "../../../../ui/field.tsx";
import { Form } from "../../../../ui/form.tsx";
import { TextLink } from "../../../../ui/text-link.tsx";
import { startAction } from "./actions.ts";

export const metadata = { title: "Track record" };

export default async function TrackRecordPage({ params }: { params: Promise<{ id: string }> }): Promise<ReactNode> {
  const actor = await requireActor();
  const record = await orNotFound(getTrackRecord(platform(), actor, (await params).id));
  const { id, name, code } = record.submitter;
  const [today, { obligations }, { exceptions }, { requests }, { notices }] = await Promise.all([
    agencyToday(platform()),
    listObligations(platform(), actor, { submitter: id, only: "open" }),
    listExceptions(platform(), actor, { submitter: id, perPage: 200 }),
    listRequests(platform(), actor, { submitterId: id, perPage: 10 }),
    listNotices(platform(), actor, { submitterId: id, topic: "overdue", perPage: 10 }),
  ]);
  const up = can(actor, "batches:read")
    ? { href: "/staff", label: "Compliance" }
    : { href: "/calendar", label: "Calendar" };
  return (
    <>
      <Breadcrumbs trail={[up]} current={name} />
      <h1>{name}</h1>
      <p className="subtitle">{`${code} in ${record.collection.title}`}</p>
      <div className="actions">
        <TextLink href={`/calendar?submitter=${id}`}>Every period</TextLink>
        <TextLink
          href={`${batchListOf(actor).href}?${new URLSearchParams({ search: code, collection: record.collection.id })}`}
        >
          Batches
        </TextLink>
        <TextLink href={`/notices?submitterId=${id}`}>All notices</TextLink>
        <TextLink href={`/organizations/${record.submitter.organisationId}`}>Registration, people and keys</TextLink>
      </div>
      <h2>Track record</h2>
      <TrackCharts {...record} />
      <h2>Still owed</h2>
      {obligations.length > 0 ? <ObligationTable obligations={obligations} today={today} /> : <p>Nothing is owed.</p>}
      <h2>Exceptions</h2>
      <ExceptionTable exceptions={exceptions} />
      <h2>Latest requests</h2>
      {requests.length > 0 ? <RequestTable requests={requests} /> : <p>There are no requests.</p>}
      <h2>Notices of lateness</h2>
      <NoticeList notices={notices} brief />
      {can(actor, "compliance:manage") && (
        <section>
          <h2>Start of reporting</h2>
          <Form action={startAction.bind(null, id)} submit="Save the start">
            <InputField
              name="startsOn"
              label="Data is owed from"
              hint="The first period owed is the one in which this day falls. An earlier day asks for history, and what is past its due date is overdue at once."
              type="date"
              defaultValue={record.startsOn}
            />
          </Form>
        </section>
      )}
    </>
  );
}
