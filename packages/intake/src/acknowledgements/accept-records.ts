import { counted, grouped } from "@clearbatch/validation";
import { isError, settleTotals, writeFile } from "@clearbatch/validation/corrections";
import type { Change } from "../access/audit.ts";
import { acceptBatch } from "../batches/accept-batch.ts";
import { moveBatch } from "../batches/move-batch.ts";
import type { Survey } from "../corrections/lay-out.ts";
import { streamRecords } from "../corrections/stored-records.ts";
import { verdictOf, type Work } from "../corrections/worksheet.ts";
import { postNotice } from "../notices/post-notice.ts";
import type { Platform } from "../platform/platform.ts";

export interface SoundRecords {
  loaded: number;
  loadedId?: string;
}

/** The original less some of its records, with its counts and totals mended. */
export async function withoutRecords(
  platform: Platform,
  work: Work,
  numbers: number[],
): Promise<AsyncIterable<Uint8Array>> {
  const left = numbers.map((number) => ({ number, length: 1, deleted: true, sealedText: null }));
  return writeFile(
    await settleTotals(work.sheet, streamRecords(platform, work, left)),
    streamRecords(platform, work, left),
  );
}

/** Where a failed file's records are accepted one by one: those without an error. An error outside them rejects all. */
export async function sealSoundRecords(
  platform: Platform,
  work: Work,
  survey: Survey,
): Promise<SoundRecords | undefined> {
  const { batch, sheet } = work;
  if (sheet.spec.collection.workflow.acceptance !== "record" || batch.status !== "failed" || batch.test)
    return undefined;
  const inError = [...survey.findings].filter(([, findings]) => findings.some(isError));
  const ofRecords = new Set(inError.flatMap(([, findings]) => findings.map(({ rule }) => rule)));
  const ofFile = new Set(survey.ofFile.filter(isError).map(({ rule }) => rule));
  const failsWhole = verdictOf(work).rules.some(
    ({ fails, rule }) => fails && (ofFile.has(rule) || !ofRecords.has(rule)),
  );
  const loaded = failsWhole ? 0 : survey.numbers.length - inError.length;
  if (loaded === 0) return { loaded };
  const rejected = inError.flatMap(([index]) => survey.numbers[index] ?? []);
  return { loaded, loadedId: await platform.store.create(await withoutRecords(platform, work, rejected)) };
}

/** The edit report stays that of the whole file, so that it tells what is wrong with the rest. */
export async function loadSoundRecords(
  platform: Platform,
  current: Change,
  { batch, run, sheet }: Work,
  sound: SoundRecords,
): Promise<void> {
  const { id: batchId, submitterId } = batch;
  const note = `${grouped(sound.loaded)} of ${counted(run.records, ...sheet.spec.noun)} passed. The rest are rejected, and can be downloaded.`;
  if (sound.loadedId && !(await moveBatch(current, { batchId, from: { status: "failed" }, to: "passed", note })))
    return;
  await current.tx.worksheet.update({ where: { batchId }, data: sound });
  if (!sound.loadedId) return;
  await acceptBatch(current, batchId);
  await postNotice(platform, current, {
    ...{ submitterId, key: `loaded ${batchId}`, topic: "outcome", path: `/batches/${batchId}` },
    subject: `Passed in part: ${sheet.spec.title}`,
    text: note,
  });
}
