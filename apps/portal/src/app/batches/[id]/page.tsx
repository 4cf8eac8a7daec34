import { getBatch, getWorksheet } from "@clearbatch/intake";
import type { ReactNode } from "react";
import { BatchFacts } from "../../../batches/batch-facts.tsx";
import { DeliveryParts } from "../../../batches/delivery-parts.tsx";
import { FollowBatch } from "../../../batches/follow-batch.tsx";
import { Stages } from "../../../batches/stages.tsx";
import { TakenMonths } from "../../../batches/taken-months.tsx";
import { Timeline } from "../../../batches/timeline.tsx";
import { batchListOf } from "../../../frame/navigation.ts";
import { WorkPanel } from "../../../records/work-panel.tsx";
import { currentAgency, platform } from "../../../server/platform.ts";
import { orNotFound, requireActor } from "../../../server/session.ts";
import { Breadcrumbs } from "../../../ui/breadcrumbs.tsx";
import { ProvisionalNotice } from "../../../ui/provisional-notice.tsx";
import { Acceptance, EarlierVerdicts, StaffDecision } from "./acceptance.tsx";
import { Comparison } from "./comparison.tsx";
import { Outcome } from "./outcome.tsx";

export const metadata = { title: "Batch status" };

export default async function BatchPage({ params }: { params: Promise<{ id: string }> }): Promise<ReactNode> {
  const actor = await requireActor();
  const batch = await orNotFound(getBatch(platform(), actor, (await params).id));
  const worksheet = batch.settled ? await getWorksheet(platform(), actor, batch.id) : undefined;
  const inPart = Boolean(worksheet?.loaded) && batch.status === "accepted";
  const { timeZone } = await currentAgency();
  return (
    <>
      <Breadcrumbs trail={[batchListOf(actor)]} current="Batch status" />
      <h1>{batch.spec?.title ?? "Unrecognized file"}</h1>
      <p className="subtitle file-name">{batch.fileName}</p>
      <ProvisionalNotice reason={batch.spec?.provisional} />
      <Stages batch={batch} />
      <div role="status">
        <Outcome batch={batch} actor={actor} inPart={inPart} />
      </div>
      <Acceptance batch={batch} actor={actor} inPart={inPart} />
      <TakenMonths batch={batch} />
      {worksheet && <WorkPanel batch={batch} worksheet={worksheet} />}
      <Comparison batch={batch} actor={actor} timeZone={timeZone} />
      {batch.delivery && <DeliveryParts delivery={batch.delivery} batchId={batch.id} />}
      <div className="two-columns">
        <section>
          <h2>Details</h2>
          <BatchFacts batch={batch} timeZone={timeZone} />
        </section>
        <Timeline events={batch.timeline} timeZone={timeZone} />
      </div>
      <EarlierVerdicts batch={batch} timeZone={timeZone} />
      <StaffDecision batch={batch} actor={actor} />
      {!batch.settled && <FollowBatch batchId={batch.id} />}
    </>
  );
}
