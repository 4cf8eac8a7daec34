import type { Counts } from "@clearbatch/validation";
import { variantOf } from "@clearbatch/validation/records";
import type { HistoryCounts, Trend } from "@clearbatch/warehouse";
import { z } from "zod";
import type { Actor } from "../access/actor.ts";
import { change } from "../access/audit.ts";
import { getSpec } from "../agency/catalogue.ts";
import { moveBatch } from "../batches/move-batch.ts";
import { requireBatch } from "../batches/require-batch.ts";
import { IntakeError } from "../platform/errors.ts";
import { requiredProse } from "../platform/inputs.ts";
import { parseInput } from "../platform/parse-input.ts";
import type { Platform } from "../platform/platform.ts";
import { findOwed, mostAttempts } from "./owed.ts";
import { findJudged } from "./tables.ts";

/** How a batch stands to its submitter's other batches. Holds no patient data. */
export interface ComparisonView {
  state: "pending" | "stalled" | "done";
  found: { rule: string; title: string; count: number }[];
  /** What the edits that have not run are waiting for. */
  waitingFor: string[];
  leftOut: number;
  trends: Trend[];
  /** Whether the batch is held for something that its submitter should explain. */
  needsExplaining: boolean;
  explanation?: { text: string; by: string; at: Date };
}

/** Undefined for a batch that is not compared, such as a test or a file that failed by itself. */
export async function getComparison(
  platform: Platform,
  actor: Actor,
  batchId: string,
): Promise<ComparisonView | undefined> {
  const { submitterId } = await requireBatch(platform, actor, "batches:read", batchId);
  const owed = (await findOwed(platform.db, submitterId)).find(({ id }) => id === batchId);
  const [batch] = await findJudged(platform, { id: batchId });
  const comparison = batch?.comparison?.runId === batch?.judgement.runId ? batch?.comparison : undefined;
  if (!batch || (!owed && !comparison)) return undefined;

  const { run } = batch.judgement;
  const { edits } = variantOf(getSpec(run.spec), (run.counts as unknown as Counts).variant);
  const counts = comparison?.counts as unknown as HistoryCounts | undefined;
  const trends = (comparison?.trends ?? []) as unknown as Trend[];
  const { explanation: text, explainedBy: by, explainedAt: at } = comparison ?? {};
  return {
    state: !owed ? "done" : owed.attempts < mostAttempts ? "pending" : "stalled",
    found: (counts?.rules ?? [])
      .filter(({ rule }) => !trends.some((trend) => trend.rule === rule))
      .map(({ rule, title, count }) => ({ rule, title, count })),
    waitingFor: [
      ...new Set(
        edits.flatMap(({ id, history, needs }) => (history && counts && !counts.ran.includes(id) ? (needs ?? []) : [])),
      ),
    ],
    leftOut: comparison?.leftOut.length ?? 0,
    trends,
    needsExplaining: batch.status === "held" && comparison?.effect === "held",
    explanation: text && by && at ? { text, by, at } : undefined,
  };
}

const explanation = z.object({ batchId: z.string(), explanation: requiredProse("Say why this period differs.") });

/** Gives staff the submitter's reason for a sharp change. They then accept or reject the batch. */
export async function explainChange(
  platform: Platform,
  actor: Actor,
  input: z.input<typeof explanation>,
): Promise<void> {
  const { id: batchId, submitter } = await requireBatch(platform, actor, "batches:correct", input.batchId);
  const given = parseInput(explanation, input);
  await change(platform, actor, async (current) => {
    const note = "The submitter has explained the change. It waits for the agency's decision.";
    const from = { status: "held", comparison: { effect: "held" } } as const;
    if (!(await moveBatch(current, { batchId, from, to: "held", note })))
      throw new IntakeError("conflict", "This batch no longer waits for an explanation.");
    const data = { explanation: given.explanation, explainedBy: actor.name, explainedAt: current.now };
    await current.tx.comparison.update({ where: { batchId }, data });
    await current.audit({
      action: "batch.change-explained",
      organisationId: submitter.organisationId,
      subjectId: batchId,
    });
  });
}
