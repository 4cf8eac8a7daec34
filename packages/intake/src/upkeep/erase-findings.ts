import { buffer } from "node:stream/consumers";
import type { Counts, Measurement, RuleCount } from "@clearbatch/validation";
import type { HistoryCounts } from "@clearbatch/warehouse";
import type { Transaction } from "../platform/database.ts";
import type { Platform } from "../platform/platform.ts";
import { openMeasurement, sealMeasurement } from "../reports/stored-run.ts";

type Findings = Measurement["findings"];

/** A message can quote the file too, so the rule's title takes its place. */
function withoutValues(findings: Findings, rules: RuleCount[]): Findings {
  const titles = new Map(rules.map(({ rule, title }) => [rule, title.replace(/\.$/, "")]));
  return findings.map(({ severity, rule, line, column, field, fieldName, history, onlyWhenShort }) => ({
    ...{ severity, rule, line, column, field, fieldName, history, onlyWhenShort },
    message: `${titles.get(rule) ?? rule}. The details were deleted with the file.`,
  }));
}

/** Objects that hold a batch's findings less all that came from its file, by the ids of those they are to replace. */
export type Erased = Map<string, string>;

export async function eraseFindings(platform: Platform, batchId: string): Promise<Erased> {
  const { db, store } = platform;
  const erased: Erased = new Map();
  for (const run of await db.run.findMany({ where: { batchId } })) {
    const measurement = await openMeasurement(platform, run);
    const findings = withoutValues(measurement.findings, (run.counts as unknown as Counts).rules);
    erased.set(run.measurementId, await sealMeasurement(platform, { ...measurement, findings }));
  }
  const comparison = await db.comparison.findUnique({ where: { batchId } });
  if (comparison?.findingsId) {
    const whole = JSON.parse((await buffer(await store.open(comparison.findingsId))).toString());
    const findings = withoutValues(whole, (comparison.counts as unknown as HistoryCounts).rules);
    erased.set(comparison.findingsId, await store.create([Buffer.from(JSON.stringify(findings))]));
  }
  return erased;
}

/** Puts the erased findings in place. False, with nothing changed, if the batch has gained others meanwhile. */
export async function replaceFindings(tx: Transaction, batchId: string, erased: Erased): Promise<boolean> {
  const runs = await tx.run.findMany({ where: { batchId }, select: { id: true, measurementId: true } });
  const findingsId = (await tx.comparison.findUnique({ where: { batchId } }))?.findingsId;
  const present = [...runs.map(({ measurementId }) => measurementId), ...(findingsId ? [findingsId] : [])];
  if (present.length !== erased.size || !present.every((id) => erased.has(id))) return false;
  for (const { id, measurementId } of runs)
    await tx.run.update({ where: { id }, data: { measurementId: erased.get(measurementId) } });
  if (findingsId) await tx.comparison.update({ where: { batchId }, data: { findingsId: erased.get(findingsId) } });
  return true;
}
