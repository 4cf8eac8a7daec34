import type { Period } from "@clearbatch/validation";
import type { Actor } from "../access/actor.ts";
import type { BatchStatus, Outcome } from "../generated/enums.ts";
import type { Platform } from "../platform/platform.ts";
import { isSound, type Obstacle, weighAcceptance } from "./acceptance.ts";
import { type BatchView, periodOf, viewOf } from "./batch-view.ts";
import { type Delivery, deliveryOf } from "./delivery.ts";
import { requireBatch } from "./require-batch.ts";

export interface BatchDetails extends BatchView {
  timeline: { at: Date; status: BatchStatus; note?: string }[];
  delivery?: Delivery;
  /** Why a batch that has passed is not accepted yet. */
  obstacle?: Obstacle;
  /** An earlier batch with the same data. */
  repeatOf?: string;
  replacedBy?: string;
  replaces: string[];
  replaceReason?: string;
  /** The file of several months from which this month was taken, or the months that were taken from this file. */
  cutFrom?: string;
  months: { batchId: string; period?: Period; status: BatchStatus }[];
  /** The verdicts before the one that stands, oldest first. */
  earlierVerdicts: { at: Date; outcome: Outcome; summary: string }[];
}

export async function getBatch(platform: Platform, actor: Actor, batchId: string): Promise<BatchDetails> {
  const batch = await requireBatch(platform, actor, "batches:read", batchId);
  const events = await platform.db.batchEvent.findMany({ where: { batchId }, orderBy: { id: "asc" } });
  const { db } = platform;
  const { submitterId, status, contentDigest, receivedAt, judgementId } = batch;
  const sameData = contentDigest && receivedAt && { submitterId, contentDigest, receivedAt: { lt: receivedAt } };
  const repeated = sameData ? await db.batch.findFirst({ where: sameData, orderBy: { receivedAt: "desc" } }) : null;
  const replaced = await db.batch.findMany({ where: { submitterId, replacedById: batchId }, select: { id: true } });
  const months = await db.batch.findMany({
    where: { submitterId, cutFromId: batchId },
    orderBy: { periodFrom: "asc" },
  });
  return {
    ...viewOf(batch),
    cutFrom: batch.cutFromId ?? undefined,
    months: months.map((month) => ({ batchId: month.id, period: periodOf(month), status: month.status })),
    obstacle: isSound(status) && status !== "accepted" ? (await weighAcceptance(db, batch)).obstacle : undefined,
    repeatOf: repeated?.id,
    replacedBy: batch.replacedById ?? undefined,
    replaces: replaced.map(({ id }) => id),
    replaceReason: batch.replaceReason ?? undefined,
    earlierVerdicts: await db.judgement.findMany({
      where: { run: { batchId }, id: { not: judgementId ?? "" } },
      select: { at: true, outcome: true, summary: true },
      orderBy: [{ at: "asc" }, { id: "asc" }],
    }),
    timeline: events.map(({ at, status, note }) => ({ at, status, note: note ?? undefined })),
    delivery: await deliveryOf(platform.db, batch),
  };
}
