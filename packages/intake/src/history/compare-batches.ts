import type { Period } from "@clearbatch/validation";
import {
  addProfiles,
  clearScratch,
  describeHistory,
  fileTypesOf,
  findTrends,
  type HistoryResult,
  type PeriodProfile,
  runHistory,
  type Session,
  type Trend,
  withSession,
} from "@clearbatch/warehouse";
import { type Actor, requireSystem } from "../access/actor.ts";
import { cameBefore, filesAddUp, inOneDelivery, outOfPlay } from "../batches/acceptance.ts";
import type { Platform } from "../platform/platform.ts";
import { requireRoom } from "../store/require-room.ts";
import { comparisonFormat } from "./overlay.ts";
import { findOwed, mostAttempts, queueComparison } from "./owed.ts";
import { recordComparison } from "./record-comparison.ts";
import { type BatchSource, findJudged, scratchOf, sourceOf } from "./tables.ts";
import { trendLimitsOf } from "./trend-limits.ts";

const mostPasses = 3;
const periodsLookedBack = 4;

/** The latest batch for each part of a delivery, or nothing while a part is missing. */
function wholeDelivery({ batch }: BatchSource, all: BatchSource[]): BatchSource[] {
  const parts = all.filter((other) => other.batch.specId === batch.specId && inOneDelivery(other.batch, batch));
  const latest = [...new Map(parts.map((part) => [part.batch.part ?? 1, part])).values()];
  return latest.length >= (batch.parts ?? 1) ? latest : [];
}

/** Whether accepting the one would put it in the other's place. */
function supersedes({ batch, period, spec }: BatchSource, other: BatchSource): boolean {
  if (other.batch.specId !== batch.specId || filesAddUp(spec.collection) || batch.amends || !period || !other.period)
    return false;
  const isOtherPart = inOneDelivery(batch, other.batch) && (batch.parts ?? 1) > 1 && batch.part !== other.batch.part;
  return other.period.from >= period.from && other.period.to <= period.to && !isOtherPart;
}

async function profileOf(period: Period, delivery: BatchSource[]): Promise<PeriodProfile> {
  const profiles = [];
  for (const source of delivery) profiles.push(await source.profile());
  return { period, profile: addProfiles(profiles) };
}

/** A delivery is weighed once, before it is accepted. Where files add up, one file says nothing of its period's volume. */
async function trendsOf(platform: Platform, own: BatchSource, others: BatchSource[]): Promise<Trend[]> {
  const { batch, period, spec } = own;
  if (batch.comparison?.runId === batch.judgement.runId) return batch.comparison.trends as unknown as Trend[];
  const delivery = wholeDelivery(own, [...others, own]);
  const isWeighed = delivery.some(
    (part) => part !== own && (part.batch.comparison?.trends as unknown[] | undefined)?.length,
  );
  if (!period || batch.acceptedAt || batch.amends || filesAddUp(spec.collection) || delivery.length === 0 || isWeighed)
    return [];

  const earlier = others.filter(
    (other) =>
      other.spec.id === spec.id &&
      other.batch.status !== "held" &&
      !other.batch.amends &&
      other.period &&
      other.period.to < period.from,
  );
  const whole = earlier.filter((other) => wholeDelivery(other, earlier).length > 0);
  const byEnd = new Map(whole.map((other) => [other.period?.to ?? "", other]));
  const before: PeriodProfile[] = [];
  for (const [, other] of [...byEnd].sort(([a], [b]) => a.localeCompare(b)).slice(-periodsLookedBack))
    if (other.period) before.push(await profileOf(other.period, wholeDelivery(other, earlier)));
  return findTrends(spec, await profileOf(period, delivery), before, await trendLimitsOf(platform, spec.collection.id));
}

/** The file types that could end a wait, or mend a finding, by arriving. */
function watchedBy({ waiting, ran }: HistoryResult, own: string): string[] {
  const broken = ran
    .filter(({ records, faults }) => records.length + faults.length > 0)
    .flatMap(({ edit }) => edit.history ?? []);
  const mendable = broken.filter((history) => history.kind === "periods" || !fileTypesOf(history, own).includes(own));
  return [
    ...new Set(
      [...waiting.flatMap(({ history }) => history ?? []), ...mendable].flatMap((history) => fileTypesOf(history, own)),
    ),
  ];
}

async function compare(platform: Platform, actor: Actor, session: Session, batchId: string): Promise<void> {
  const [batch] = await findJudged(platform, { id: batchId });
  if (!batch) return;
  const own = sourceOf(platform, session, batch);
  const { fileType, edits } = own.spec;
  // Counted before any work, so that a file which kills the worker is set aside. Any file may matter until the results are in.
  const watches = edits.flatMap(({ history }) => (history ? fileTypesOf(history, fileType) : []));
  await platform.db.comparison.createMany({ data: { batchId, format: comparisonFormat }, skipDuplicates: true });
  const { asked } = await platform.db.comparison.update({
    where: { batchId },
    data: { watches, attempts: { increment: 1 } },
  });

  const where = {
    submitterId: batch.submitterId,
    id: { not: batchId },
    status: { notIn: [...outOfPlay, "failed" as const] },
  };
  const all = (await findJudged(platform, where)).map((other) => sourceOf(platform, session, other));
  const whole = all.filter((other) => other.spec.id === own.spec.id || wholeDelivery(other, all).length > 0);
  const others = whole.filter((other) => !supersedes(own, other));
  await own.profile();
  const result = await runHistory(
    session,
    own,
    whole.map((other) => ({ ...other, earlier: cameBefore(other.batch, batch), superseded: !others.includes(other) })),
  );
  const trends = await trendsOf(platform, own, others);
  const overlay = await describeHistory(result, trends, own);
  await recordComparison(platform, actor, own, {
    overlay,
    trends,
    asked,
    leftOut: result.leftOut,
    watches: watchedBy(result, fileType),
  });
}

/**
 * Loads a submitter's new batches, runs their edits against history and their trend checks, and accepts those that
 * nothing else holds back. It is safe to call at any time, and twice at once.
 */
export async function compareBatches(platform: Platform, actor: Actor, submitterId: string): Promise<void> {
  requireSystem(actor);
  for (let pass = 0; pass < mostPasses; pass++) {
    const owed = (await findOwed(platform.db, submitterId)).filter(({ attempts }) => attempts < mostAttempts);
    if (owed.length === 0) return;
    for (const { id, attempts } of owed) {
      if (attempts > 0) await requireRoom(platform);
      // What an error quotes could be from a record.
      await withSession(scratchOf(platform), (session) => compare(platform, actor, session, id)).catch((error: Error) =>
        platform.log.error({ batchId: id, reason: error.message.split(/["'\n]/)[0] }, "A batch could not be compared"),
      );
    }
  }
}

/** Queues what a crash or a lost job has stranded, and removes the tables of batches that no longer count. */
export async function sweepWarehouse(platform: Platform, actor: Actor): Promise<void> {
  requireSystem(actor);
  const { db, jobs, store } = platform;
  const owed = (await findOwed(db)).filter(({ attempts }) => attempts < mostAttempts);
  for (const submitterId of new Set(owed.map((batch) => batch.submitterId)))
    await queueComparison(platform, submitterId);
  for (const { id } of await db.extract.findMany({ where: { status: "queued" }, select: { id: true } }))
    await jobs.add("extract", id, { extractId: id });
  const unwanted = {
    batch: {
      status: { in: ["replaced" as const, "rejected" as const, "failed" as const] },
      comparison: { attempts: 0 },
    },
  };
  for (const { objectId } of await db.batchTable.findMany({ where: unwanted, select: { objectId: true } }))
    if ((await db.batchTable.deleteMany({ where: { ...unwanted, objectId } })).count > 0) await store.remove(objectId);
  await clearScratch(scratchOf(platform));
}
