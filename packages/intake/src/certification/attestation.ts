import { createHash } from "node:crypto";
import { counted } from "@clearbatch/validation";
import type { Change } from "../access/audit.ts";
import { acceptBatch } from "../batches/accept-batch.ts";
import { moveBatch } from "../batches/move-batch.ts";
import { isChecked, type Work } from "../corrections/worksheet.ts";
import { noticeOutcome } from "../notices/batch-notices.ts";
import { asJson, type Transaction } from "../platform/database.ts";
import type { Platform } from "../platform/platform.ts";
import { type FormView, formsOf } from "./forms.ts";

export const statement =
  "I am authorized to certify this data for my organization. I have reviewed it, with its corrections, and to the " +
  "best of my knowledge it is complete and accurate.";

/** Exactly what a certifier would attest to, and what stands in the way. */
export interface Attestation {
  originalDigest: string;
  digest: string;
  revision: number;
  records: number;
  corrections: number;
  forms: FormView[];
  obstacles: string[];
  /** Changes if any of the above does. */
  token: string;
}

export async function attestationOf(tx: Transaction, work: Work): Promise<Attestation> {
  const batchId = work.batch.id;
  const { workflow } = work.sheet.spec.collection;
  const { status, test, contentDigest, judgement } = await tx.batch.findUniqueOrThrow({
    where: { id: batchId },
    include: { judgement: { select: { run: { select: { records: true } } } } },
  });
  const worksheet = await tx.worksheet.findUniqueOrThrow({ where: { batchId } });
  const { originalDigest, revision } = worksheet;
  const forms = await formsOf(tx, work);
  const inError = workflow.certifyWithoutErrors
    ? await tx.worksheetRecord.count({ where: { batchId, errors: { gt: 0 } } })
    : 0;
  const checked = isChecked(worksheet);
  const obstacles = [
    !workflow.certification && workflow.reviewDays === undefined && "This collection does not ask for certification.",
    test && "A test file is never certified.",
    !checked && "The whole file is still being checked. This takes a moment.",
    checked && status === "failed" && "The file must pass first.",
    status === "held" && "The agency must finish its review first.",
    !["failed", "held", "passed"].includes(status) && "This batch is no longer open.",
    inError > 0 &&
      `Errors remain in ${counted(inError, ...work.sheet.spec.noun)}. This collection needs every error fixed first.`,
    ...forms.map(({ name, sent }) => !sent && `A form is missing: ${name}.`),
  ].filter((obstacle) => typeof obstacle === "string");
  const digest = contentDigest ?? originalDigest;
  const corrections = await tx.correction.count({ where: { batchId, undoneBy: null, kind: { not: "undo" } } });
  const token = createHash("sha256")
    .update(JSON.stringify([digest, revision, forms.map(({ sent }) => sent?.digest)]))
    .digest("hex");
  return {
    originalDigest,
    digest,
    revision,
    records: judgement?.run.records ?? 0,
    corrections,
    forms,
    obstacles,
    token,
  };
}

/** Stores a certification, which locks the batch, and has the batch accepted if nothing else stands in the way. */
export async function recordCertification(
  platform: Platform,
  current: Change,
  { batch: { id: batchId, submitter } }: Work,
  { digest, revision, records, corrections, forms }: Attestation,
  by: { statement: string; personId?: string; name?: string; title?: string },
): Promise<void> {
  const { tx, now: at, audit } = current;
  const sent = asJson(forms.flatMap(({ name, sent: file }) => (file ? { name, digest: file.digest } : [])));
  const { id } = await tx.certification.create({
    data: { batchId, at, digest, revision, records, corrections, forms: sent, ...by },
  });
  await tx.worksheet.update({ where: { batchId }, data: { interimRunId: null } });
  const note = by.name ? `By ${by.name}, ${by.title}.` : by.statement;
  await moveBatch(current, { batchId, from: { status: "passed" }, to: "certified", note });
  const details = { certification: id, digest, revision };
  await audit({ action: "batch.certified", organisationId: submitter.organisationId, subjectId: batchId, details });
  await acceptBatch(current, batchId);
  await noticeOutcome(platform, current, batchId);
}
