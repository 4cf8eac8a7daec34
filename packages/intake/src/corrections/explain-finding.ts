import { followCounts } from "@clearbatch/validation/corrections";
import { z } from "zod";
import { type Actor, requirePermission } from "../access/actor.ts";
import { type Change, change } from "../access/audit.ts";
import type { Explanation, Worksheet } from "../generated/client.ts";
import { postNotice } from "../notices/post-notice.ts";
import { asJson } from "../platform/database.ts";
import { IntakeError } from "../platform/errors.ts";
import { parseInput } from "../platform/parse-input.ts";
import type { Platform } from "../platform/platform.ts";
import { overtaken } from "./apply-correction.ts";
import { counting, markColumns, marksOf, requireRecord, storeRecords } from "./stored-records.ts";
import { countsOf, queueWorksheet, requireWork, seal, takeWorksheet, verdictOf, type Work } from "./worksheet.ts";

const words = z.string().trim().max(2000, "Keep it to 2,000 characters.");
const explanation = z.object({
  batchId: z.string(),
  number: z.number(),
  revision: z.number(),
  rule: z.string(),
  text: words,
});
const ruling = z.object({ id: z.uuid(), accept: z.boolean(), answer: words });

async function settle(
  { tx }: Change,
  work: Work,
  worksheet: Worksheet,
  { batchId, number, rule }: Explanation,
  settled: "confirmed" | "accepted",
): Promise<void> {
  const record = await tx.worksheetRecord.findUniqueOrThrow({ where: { batchId_number: { batchId, number } } });
  const marks = marksOf(record).map((mark) => (mark.rule === rule ? { ...mark, settled } : mark));
  await storeRecords(tx, [{ ...record, ...markColumns(marks) }]);
  const counts = followCounts(work.sheet.spec, countsOf({ ...work, worksheet }), [
    { before: counting(marksOf(record)), after: counting(marks) },
  ]);
  await tx.worksheet.update({
    where: { batchId },
    data: { revision: { increment: 1 }, counts: asJson(counts), attempts: 0 },
  });
}

/**
 * Says that a flagged record is true as it stands. Where the collection takes explanations, that waits for staff.
 * Elsewhere only a warning can be confirmed, and that needs no ruling.
 */
export async function explainFinding(
  platform: Platform,
  actor: Actor,
  input: z.input<typeof explanation>,
): Promise<void> {
  const work = await requireWork(platform, actor, "batches:correct", input.batchId);
  const { batchId, number, revision, rule, text } = parseInput(explanation, input);
  const needsRuling = work.sheet.spec.collection.workflow.explanations;
  await requireRecord(platform, work, number);
  await change(platform, actor, async (current) => {
    const { tx, now: at, audit } = current;
    const worksheet = await takeWorksheet(current, work);
    const record = await tx.worksheetRecord.findUniqueOrThrow({ where: { batchId_number: { batchId, number } } });
    if (record.revision !== revision) throw await overtaken(tx, record);
    const marks = marksOf(record).filter((mark) => mark.rule === rule && !mark.settled);
    const counted = verdictOf(work).rules.find((one) => one.rule === rule);
    if (
      marks.length === 0 ||
      !counted ||
      (await tx.explanation.count({ where: { batchId, number, rule, status: "pending" } }))
    )
      throw new IntakeError("conflict", "That finding has been dealt with already.");
    const isError = marks.some(({ severity }) => severity === "error");
    if (counted.entry === "format" || (isError && !needsRuling))
      throw new IntakeError("invalid-input", "This error cannot be explained away. It must be corrected.");
    if (isError && !text) throw new IntakeError("invalid-input", "Say why the record is right as it stands.");

    const said = { author: actor.name, at, sealedText: seal(platform, batchId, text) };
    const status = needsRuling ? "pending" : "confirmed";
    const created = await tx.explanation.create({
      data: { batchId, number, rule, title: counted.title, status, ...said },
    });
    if (!needsRuling) await settle(current, work, worksheet, created, "confirmed");
    const { organisationId } = work.batch.submitter;
    await audit({ action: "finding.explained", organisationId, subjectId: batchId, details: { record: number, rule } });
  });
  await queueWorksheet(platform, batchId);
}

/** An accepted explanation takes its finding out of the counts, so the verdict can change. */
export async function ruleOnExplanation(
  platform: Platform,
  actor: Actor,
  input: z.input<typeof ruling>,
): Promise<void> {
  requirePermission(actor, "batches:review");
  const { id, accept, answer } = parseInput(ruling, input);
  if (!accept && !answer)
    throw new IntakeError("invalid-input", "Say why you refuse it. The submitter sees your answer.");
  const found = await platform.db.explanation.findUnique({ where: { id } });
  if (!found) throw new IntakeError("not-found", "There is no such explanation.");
  const { batchId, number, rule } = found;
  const work = await requireWork(platform, actor, "batches:review", batchId);
  await change(platform, actor, async (current) => {
    const { tx, now, audit } = current;
    const worksheet = await takeWorksheet(current, work);
    const status = accept ? "accepted" : "refused";
    const { count } = await tx.explanation.updateMany({
      where: { id, status: "pending" },
      data: { status, ruledBy: actor.name, ruledAt: now, sealedAnswer: seal(platform, batchId, answer) },
    });
    if (count === 0)
      throw new IntakeError("conflict", "This explanation has been ruled on, or its record has changed.");
    if (accept) await settle(current, work, worksheet, found, "accepted");
    const { organisationId, id: submitterId } = work.batch.submitter;
    await audit({
      action: "explanation.ruled",
      organisationId,
      subjectId: batchId,
      details: { record: number, rule, status },
    });
    if (accept) return;
    await postNotice(platform, current, {
      ...{ submitterId, key: `explanation ${id}`, topic: "decision", path: `/batches/${batchId}/records/${number}` },
      subject: "An explanation was refused",
      text: `The agency refused the explanation of record ${number}. The portal gives its answer.`,
    });
  });
  await queueWorksheet(platform, batchId);
}
