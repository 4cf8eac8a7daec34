import { createHash } from "node:crypto";
import { judge, type Measurement, measure } from "@clearbatch/validation";
import { followCounts, type Sheet, writeFile } from "@clearbatch/validation/corrections";
import type { Change } from "../access/audit.ts";
import { settleBatch } from "../batches/accept-batch.ts";
import { moveBatch } from "../batches/move-batch.ts";
import { openOriginal } from "../checks/open-batch.ts";
import { standingJudgement, statusFor } from "../checks/record-verdict.ts";
import type { Batch, WorksheetRecord } from "../generated/client.ts";
import { noticeOutcome } from "../notices/batch-notices.ts";
import { asJson } from "../platform/database.ts";
import type { Platform } from "../platform/platform.ts";
import { resultFormat, sealMeasurement } from "../reports/stored-run.ts";
import type { Survey } from "./lay-out.ts";
import { counting, type StoredMark, streamRecords } from "./stored-records.ts";
import type { Work } from "./worksheet.ts";

export interface Corrected {
  /** Null where no record differs from the original. */
  correctedId: string | null;
  digest: string;
  measurement: Measurement;
  measurementId: string;
}

/** Takes the findings whose explanations staff have accepted out of a measurement. */
function excuse(sheet: Sheet, measurement: Measurement, survey: Survey, marks: Map<number, StoredMark[]>): Measurement {
  const changes = [...marks.values()].map((all) => ({ before: all, after: counting(all) }));
  const excused = changes.filter(({ before, after }) => after.length < before.length);
  if (excused.length === 0) return measurement;
  const findings = measurement.findings.filter(({ line, rule }) => {
    const own = marks.get(survey.numbers[survey.recordAt(line)] ?? 0);
    return !own?.some((mark) => mark.rule === rule && mark.settled === "accepted");
  });
  return { ...measurement, findings, counts: followCounts(sheet.spec, measurement.counts, excused) };
}

/** Writes the corrected file, and measures those very bytes as any file is measured. */
export async function measureCorrected(
  platform: Platform,
  work: Work,
  found: { sheet: Sheet; overlays: WorksheetRecord[]; survey: Survey; marks: Map<number, StoredMark[]> },
): Promise<Corrected> {
  const { sheet, overlays, survey, marks } = found;
  const { batch, run } = work;
  const correctedId =
    overlays.length > 0 ? await platform.store.create(writeFile(sheet, streamRecords(platform, work, overlays))) : null;
  const content = correctedId
    ? await platform.store.open(correctedId)
    : (await openOriginal(platform, batch, sheet.spec.collection.package, run.startedAt)).content;
  const hash = createHash("sha256");
  async function* digested(): AsyncGenerator<Uint8Array> {
    for await (const bytes of content) {
      hash.update(bytes);
      yield bytes;
    }
  }
  const measurement = excuse(sheet, await measure(sheet.spec, digested(), sheet.options), survey, marks);
  return {
    correctedId,
    digest: hash.digest("hex"),
    measurement,
    measurementId: await sealMeasurement(platform, measurement),
  };
}

/** Makes the corrected file's verdict the one that stands. Returns the objects that are no longer needed. */
export async function recordCorrected(
  platform: Platform,
  current: Change,
  { worksheet, run, sheet, exceptions }: Work,
  batch: Batch,
  { correctedId, digest, measurement: { counts }, measurementId }: Corrected,
): Promise<(string | null | undefined)[]> {
  const { tx, now } = current;
  const verdict = judge(sheet.spec, counts, exceptions);
  // Keys are judged as they stood at a run's start, and the package was opened at the first.
  const times = { startedAt: run.startedAt, finishedAt: now };
  const reading = {
    spec: run.spec,
    options: asJson(run.options as object),
    counts: asJson(counts),
    records: counts.records,
  };
  const { runId } = await tx.judgement.create({
    data: {
      ...standingJudgement(batch.id, verdict, exceptions, now),
      run: { create: { format: resultFormat, batchId: batch.id, measurementId, ...times, ...reading } },
    },
  });
  await tx.batch.update({ where: { id: batch.id }, data: { contentDigest: digest } });
  await tx.worksheet.update({ where: { batchId: batch.id }, data: { correctedId, interimRunId: runId } });
  const id = worksheet.interimRunId;
  if (id) await tx.judgement.deleteMany({ where: { runId: id } });
  const superseded = id ? await tx.run.delete({ where: { id } }) : undefined;

  const to = statusFor(verdict);
  const move = { batchId: batch.id, from: { status: { not: to }, heldByStaff: false }, to };
  const moved = await moveBatch(current, { ...move, note: "Checked again with its corrections and explanations." });
  await settleBatch(current, batch.id);
  if (moved) await noticeOutcome(platform, current, batch.id);
  return [worksheet.correctedId, superseded?.measurementId];
}
