import { isDeepStrictEqual } from "node:util";
import { type Counts, counted, type Exception, judge, type RuleCount } from "@clearbatch/validation";
import { type HistoryCounts, joinCounts, type Overlay, type Trend } from "@clearbatch/warehouse";
import type { Actor } from "../access/actor.ts";
import { type Change, change } from "../access/audit.ts";
import { acceptBatch } from "../batches/accept-batch.ts";
import { outOfPlay } from "../batches/acceptance.ts";
import { moveBatch } from "../batches/move-batch.ts";
import { lockOn } from "../calendar/locks.ts";
import { standingJudgement, statusFor } from "../checks/record-verdict.ts";
import type { Batch } from "../generated/client.ts";
import type { BatchStatus } from "../generated/enums.ts";
import { noticeOutcome } from "../notices/batch-notices.ts";
import { postNotice } from "../notices/post-notice.ts";
import { takeTurn } from "../organisations/submitter-view.ts";
import { asJson } from "../platform/database.ts";
import type { Platform } from "../platform/platform.ts";
import type { BatchSource } from "./tables.ts";

export interface Compared {
  overlay: Overlay;
  trends: Trend[];
  leftOut: number[];
  watches: string[];
  /** How often a comparison had been asked for when this one began. */
  asked: number;
}

const weightOf = (status: BatchStatus): number => Math.max(["passed", "held", "failed"].indexOf(status), 0);

const notes: Partial<Record<BatchStatus, string>> = {
  failed: "The file is sound in itself, but does not agree with the submitter's other files. The edit report says how.",
  held: "Compared with the submitter's other files, something needs an explanation.",
  passed: "Compared again, now that another file has come.",
};

/** What history alone makes of a batch. Where records are accepted one by one, it fails only if none is left. */
function effectOf(
  { spec, records }: BatchSource,
  own: Counts,
  { overlay, leftOut }: Compared,
  exceptions: Exception[],
): BatchStatus {
  const someAreLeft = spec.collection.workflow.acceptance === "record" && own.recordsInError + leftOut.length < records;
  const rules = overlay.counts.rules.filter((rule) => !(someAreLeft && rule.records > 0));
  return statusFor(judge(spec, { ...own, rules, parts: [], rejected: 0, rejectedInARow: 0 }, exceptions));
}

/** Only a change in what history says moves a batch, so that a decision of staff's stands. */
async function follow(
  current: Change,
  batch: Batch,
  { before, effect, verdict }: Record<"before" | "effect" | "verdict", BatchStatus>,
): Promise<void> {
  const isWorse = weightOf(effect) > Math.max(weightOf(before), weightOf(batch.status));
  const isMended = weightOf(effect) < weightOf(before) && batch.status === before && !batch.heldByStaff;
  const to = isWorse ? effect : isMended ? verdict : batch.status;
  if (to !== batch.status)
    await moveBatch(current, {
      batchId: batch.id,
      from: { status: batch.status },
      to,
      note: notes[to],
      data: { acceptedAt: null },
    });
}

/** Stores a comparison with the verdict and the status that follow from it, unless the batch has moved on. */
export async function recordComparison(
  platform: Platform,
  actor: Actor,
  source: BatchSource,
  compared: Compared,
): Promise<void> {
  const { id: batchId, spec } = source;
  const {
    submitterId,
    judgement: { run },
  } = source.batch;
  const { overlay, trends, leftOut, watches, asked } = compared;
  const own = run.counts as unknown as Counts;
  const counts: HistoryCounts = JSON.parse(JSON.stringify(overlay.counts));
  const findingsId =
    overlay.findings.length > 0 ? await platform.store.create([Buffer.from(JSON.stringify(overlay.findings))]) : null;

  const unneeded = await change(platform, actor, async (current) => {
    const { tx, now } = current;
    await takeTurn(tx, submitterId);
    const { judgement, comparison, ...batch } = await tx.batch.findUniqueOrThrow({
      where: { id: batchId },
      include: { judgement: true, comparison: true },
    });
    await tx.comparison.update({ where: { batchId }, data: { attempts: 0 } });
    if (judgement?.runId !== run.id || outOfPlay.includes(batch.status)) return findingsId;
    const earlier = comparison?.runId === run.id ? comparison : undefined;
    const exceptions = judgement.exceptions as Exception[];
    const effect = effectOf(source, own, compared, exceptions);
    const results = {
      runId: run.id,
      counts: asJson(counts),
      trends: asJson(trends),
      findingsId,
      effect,
      leftOut,
      watches,
    };
    await tx.comparison.update({ where: { batchId }, data: { ...results, answered: asked } });

    const verdict = judge(spec, joinCounts(own, counts), exceptions);
    const rulesBefore: RuleCount[] = (earlier?.counts as unknown as HistoryCounts | undefined)?.rules ?? [];
    const hasChanged = !isDeepStrictEqual(rulesBefore, counts.rules);
    if (hasChanged)
      await tx.judgement.create({
        data: { ...standingJudgement(batchId, verdict, exceptions, now), run: { connect: { id: run.id } } },
      });
    const isLocked = batch.acceptedAt && batch.periodTo && (await lockOn(tx, spec.collection.id, [batch.periodTo]));
    if (!isLocked)
      await follow(current, batch, { before: earlier?.effect ?? "passed", effect, verdict: statusFor(verdict) });
    await acceptBatch(current, batchId);

    const { status } = await tx.batch.findUniqueOrThrow({ where: { id: batchId } });
    if (status !== batch.status) await noticeOutcome(platform, current, batchId);
    if (hasChanged && leftOut.length > 0 && status !== "failed") {
      await postNotice(platform, current, {
        ...{ submitterId, key: `left out ${run.id} ${leftOut.length}`, topic: "outcome", path: `/batches/${batchId}` },
        subject: `Records left out: ${spec.title}`,
        text: `Compared with your earlier batches, ${counted(leftOut.length, ...spec.noun)} could not be loaded. The edit report says which.`,
      });
    }
    if (status !== "failed" && (!earlier || batch.status === "failed")) {
      const waiting = { batch: { submitterId }, batchId: { not: batchId }, watches: { has: spec.fileType } };
      await tx.comparison.updateMany({ where: waiting, data: { asked: { increment: 1 } } });
    }
    return comparison?.findingsId;
  });
  if (unneeded) await platform.store.remove(unneeded);
}
