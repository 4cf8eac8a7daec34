import { createHash } from "node:crypto";
import { extname } from "node:path";
import type { Actor } from "../access/actor.ts";
import { can } from "../access/actor.ts";
import { audit, change } from "../access/audit.ts";
import { requireWork, takeWorksheet, type Work } from "../corrections/worksheet.ts";
import type { AccompanyingForm } from "../generated/client.ts";
import type { Transaction } from "../platform/database.ts";
import { IntakeError } from "../platform/errors.ts";
import type { Platform } from "../platform/platform.ts";

export interface FormView {
  name: string;
  sent?: Pick<AccompanyingForm, "id" | "fileName" | "digest" | "sender" | "at">;
}

const mostMegabytes = 5;

/** Forms are sent once a period, so a period's files share them. A file of no period has its own. */
const scopeOf = ({ batch }: Work): { submitterId: string; periodTo: string } => ({
  submitterId: batch.submitterId,
  periodTo: batch.periodTo ?? batch.id,
});

export async function formsOf(tx: Transaction, work: Work): Promise<FormView[]> {
  const select = { id: true, name: true, fileName: true, digest: true, sender: true, at: true };
  const sent = await tx.accompanyingForm.findMany({
    where: scopeOf(work),
    select,
    orderBy: [{ at: "desc" }, { id: "desc" }],
  });
  return work.sheet.spec.collection.workflow.forms.map(({ name }) => ({
    name,
    sent: sent.find((one) => one.name === name),
  }));
}

function guideName({ batch }: Work, pattern: string): string {
  const [year = "", month = ""] = batch.periodTo?.split("-") ?? [];
  const facts: Record<string, string> = {
    submitter: batch.submitter.code,
    year,
    half: Number(month) <= 6 ? "01" : "02",
  };
  return pattern.replace(/\{(\w+)\}/g, (_, fact) => facts[fact] ?? "");
}

/** Stores a form for the batch's period, under the name that the guide gives it. */
export async function attachForm(
  platform: Platform,
  actor: Actor,
  { batchId, name, fileName: given, bytes }: { batchId: string; name: string; fileName: string; bytes: Uint8Array },
): Promise<void> {
  const work = await requireWork(platform, actor, "batches:read", batchId);
  const { organisationId } = work.batch.submitter;
  if (!can(actor, "batches:send", organisationId) && !can(actor, "batches:certify", organisationId))
    throw new IntakeError("forbidden", "Your role does not allow this. Ask your administrator for access.");
  const form = work.sheet.spec.collection.workflow.forms.find((one) => one.name === name);
  if (!form) throw new IntakeError("invalid-input", "This collection has no such form.");
  if (bytes.length === 0) throw new IntakeError("invalid-input", "Choose the form's file first.");
  if (bytes.length > mostMegabytes * 2 ** 20)
    throw new IntakeError(
      "invalid-input",
      `The form is larger than ${mostMegabytes} MB. Scan it at a lower resolution.`,
    );
  if (form.fileName?.endsWith(".pdf") && !Buffer.from(bytes.subarray(0, 1024)).includes("%PDF-"))
    throw new IntakeError("invalid-input", "This form must be a PDF document. Save or scan it as one.");

  const fileName = form.fileName
    ? guideName(work, form.fileName)
    : name +
      extname(given)
        .replace(/[^\w.]/g, "")
        .slice(0, 6);
  const digest = createHash("sha256").update(bytes).digest("hex");
  const objectId = await platform.store.create([bytes]);
  try {
    await change(platform, actor, async (current) => {
      await takeWorksheet(current, work);
      const file = { name, fileName, objectId, digest, sender: actor.name, at: current.now };
      await current.tx.accompanyingForm.create({ data: { ...scopeOf(work), ...file } });
      await current.audit({ action: "form.attached", organisationId, subjectId: batchId, details: { name, digest } });
    });
  } catch (error) {
    await platform.store.remove(objectId);
    throw error;
  }
}

/** `place` is the form's place in the collection's list, from 1. */
export async function downloadForm(
  platform: Platform,
  actor: Actor,
  { batchId, place }: { batchId: string; place: number },
): Promise<{ fileName: string; content: AsyncIterable<Uint8Array> }> {
  const work = await requireWork(platform, actor, "findings:read", batchId);
  const sent = (await formsOf(platform.db, work))[place - 1]?.sent;
  if (!sent) throw new IntakeError("not-found", "That form has not been sent.");
  const { objectId } = await platform.db.accompanyingForm.findUniqueOrThrow({ where: { id: sent.id } });
  const { organisationId } = work.batch.submitter;
  await audit(platform, actor, {
    action: "data.downloaded",
    organisationId,
    subjectId: batchId,
    details: { kind: "form" },
  });
  return { fileName: sent.fileName, content: await platform.store.open(objectId) };
}
