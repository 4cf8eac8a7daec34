import { buffer } from "node:stream/consumers";
import type { Counts, Measurement } from "@clearbatch/validation";
import { type HistoryCounts, joinCounts, joinMeasurement } from "@clearbatch/warehouse";
import type { Run } from "../generated/client.ts";
import type { Transaction } from "../platform/database.ts";
import type { Platform } from "../platform/platform.ts";

// A run is of the file alone, and never changes. What history adds lies over it.

export const comparisonFormat = 1;

async function overlayOn(
  tx: Transaction,
  { id, batchId }: Run,
): Promise<{ counts: HistoryCounts; findingsId: string | null } | undefined> {
  const comparison = await tx.comparison.findFirst({ where: { batchId, runId: id } });
  if (comparison && comparison.format !== comparisonFormat)
    throw new Error(`The comparison of ${batchId} is in format ${comparison.format}, which needs a later release.`);
  return comparison ? { ...comparison, counts: comparison.counts as unknown as HistoryCounts } : undefined;
}

export async function countsWithHistory(tx: Transaction, run: Run): Promise<Counts> {
  const overlay = await overlayOn(tx, run);
  const own = run.counts as unknown as Counts;
  return overlay ? joinCounts(own, overlay.counts) : own;
}

export async function measurementWithHistory(
  { db, store }: Platform,
  run: Run,
  own: Measurement,
): Promise<Measurement> {
  const overlay = await overlayOn(db, run);
  if (!overlay) return own;
  const findings = overlay.findingsId
    ? JSON.parse((await buffer(await store.open(overlay.findingsId))).toString())
    : [];
  return joinMeasurement(own, { counts: overlay.counts, findings });
}
