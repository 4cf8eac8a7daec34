import { type Counts, type Exception, judge, type Spec, type Verdict } from "@clearbatch/validation";
import { type Frame, type Sheet, variantOf } from "@clearbatch/validation/corrections";
import type { Actor } from "../access/actor.ts";
import type { Change } from "../access/audit.ts";
import type { Permission } from "../access/roles.ts";
import { getSpec } from "../agency/catalogue.ts";
import { type BatchRow, requireBatch } from "../batches/require-batch.ts";
import type { Run, Worksheet } from "../generated/client.ts";
import type { BatchStatus } from "../generated/enums.ts";
import { takeTurn } from "../organisations/submitter-view.ts";
import type { Transaction } from "../platform/database.ts";
import { IntakeError } from "../platform/errors.ts";
import type { Platform } from "../platform/platform.ts";
import type { StoredOptions } from "../reports/stored-run.ts";

export const worksheetFormat = 1;

/** In any other status a batch is locked. */
export const openStatuses: BatchStatus[] = ["failed", "held", "passed"];

/** A batch with its worksheet, and all that the engine needs to check its records. */
export interface Work {
  batch: BatchRow;
  worksheet: Worksheet;
  run: Run;
  exceptions: Exception[];
  sheet: Sheet;
  /** Keys the hashes by which records are found. */
  secret: string;
}

export const seal = ({ keyring }: Platform, batchId: string, value: unknown): string =>
  keyring.seal(`worksheet:${batchId}`, JSON.stringify(value));

export const unseal = <Value>({ keyring }: Platform, batchId: string, sealed: string): Value =>
  JSON.parse(keyring.open(`worksheet:${batchId}`, sealed).toString());

export async function findWork(platform: Platform, batch: BatchRow): Promise<Work | undefined> {
  const { db } = platform;
  // One query, since a whole check may replace the standing run at any moment.
  const { worksheet, judgement } = await db.$transaction(
    (tx) =>
      tx.batch.findUniqueOrThrow({
        where: { id: batch.id },
        select: { worksheet: true, judgement: { select: { run: true, exceptions: true } } },
      }),
    { isolationLevel: "RepeatableRead" },
  );
  if (!worksheet || !judgement) return undefined;
  if (worksheet.format !== worksheetFormat)
    throw new Error(`Worksheet ${batch.id} is in format ${worksheet.format}, which needs a later release.`);
  const { run } = judgement;
  const exceptions = judgement.exceptions as Exception[];
  const { variant } = run.counts as unknown as Counts;
  const { frame, secret } = worksheet.sealedFrame
    ? unseal<{ frame: Frame; secret: string }>(platform, batch.id, worksheet.sealedFrame)
    : { frame: { head: [], tail: [], lineEnd: "" }, secret: "" };
  const options = { ...(run.options as unknown as StoredOptions), exceptions, codeSets: platform.codeSets() };
  return {
    batch,
    worksheet,
    run,
    exceptions,
    secret,
    sheet: { spec: variantOf(getSpec(run.spec), variant), frame, options },
  };
}

export async function requireWork(
  platform: Platform,
  actor: Actor,
  permission: Permission,
  batchId: string,
): Promise<Work> {
  const work = await findWork(platform, await requireBatch(platform, actor, permission, batchId));
  if (!work) throw new IntakeError("not-found", "This batch's records are not kept for the screen.");
  return work;
}

export const countsOf = ({ worksheet, run }: Pick<Work, "worksheet" | "run">): Counts =>
  (worksheet.counts ?? run.counts) as unknown as Counts;

export const verdictOf = (work: Work, counts = countsOf(work)): Verdict =>
  judge(work.sheet.spec, counts, work.exceptions);

export const isChecked = ({ revision, checkedRevision }: Worksheet): boolean => revision === checkedRevision;

/** Whether the collection lets this batch be corrected on screen, leaving aside any lock. */
export function isCorrectable({ batch, worksheet, sheet }: Work): boolean {
  const { correction, resendIfFailed } = sheet.spec.collection.workflow;
  const cameFailed = batch.status === "failed" && worksheet.revision === 0;
  return correction === "on-screen" && !(resendIfFailed && cameFailed);
}

export async function isLocked(tx: Transaction, batchId: string): Promise<boolean> {
  const open = { status: { in: openStatuses }, worksheet: { certifications: { none: { voidedAt: null } } } };
  return (await tx.batch.count({ where: { id: batchId, ...open } })) === 0;
}

/** Waits for any other change to the batch, refuses if it is locked, and returns the worksheet as it now is. */
export async function takeWorksheet({ tx }: Change, { batch }: Work): Promise<Worksheet> {
  await takeTurn(tx, batch.submitterId);
  if (await isLocked(tx, batch.id))
    throw new IntakeError("conflict", "This batch is locked, so nothing was changed. Its status page says why.");
  return tx.worksheet.findUniqueOrThrow({ where: { batchId: batch.id } });
}

const keepsRecords = ({ collection: { kind, workflow } }: Spec): boolean =>
  kind === "hospital" ||
  workflow.correction === "on-screen" ||
  workflow.acceptance === "record" ||
  workflow.certification;

/** Follows each reading of a batch, where its collection works record by record. */
export async function oweWorksheet(
  tx: Transaction,
  batchId: string,
  spec: Spec,
  originalDigest: string,
): Promise<void> {
  if (!keepsRecords(spec)) return;
  await tx.worksheet.upsert({
    where: { batchId },
    create: { batchId, format: worksheetFormat, originalDigest },
    update: { checkedRevision: -1, attempts: 0 },
  });
}

/** Never throws: the sweep queues what this could not. */
export async function queueWorksheet({ jobs, log, db }: Platform, batchId: string): Promise<void> {
  try {
    if (await db.worksheet.count({ where: { batchId } })) await jobs.add("worksheet", batchId, { batchId });
  } catch (err) {
    log.warn({ err, batchId }, "A worksheet could not be queued, and waits for the sweep");
  }
}
