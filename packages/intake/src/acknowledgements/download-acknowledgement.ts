import { acknowledgeRecords, acknowledgeX12 } from "@clearbatch/validation/corrections";
import type { Actor } from "../access/actor.ts";
import { audit } from "../access/audit.ts";
import { getAgency } from "../agency/get-agency.ts";
import { openOriginal } from "../checks/open-batch.ts";
import { requireWork, type Work } from "../corrections/worksheet.ts";
import { IntakeError } from "../platform/errors.ts";
import type { Platform } from "../platform/platform.ts";

export type AcknowledgementKind = "999" | "ta1" | "txt";

const noneDue: Record<AcknowledgementKind, string> = {
  "999": "This file holds no X12 functional group, so there is no 999 for it.",
  ta1: "This file did not ask for a TA1. To ask for one, set ISA14 to 1.",
  txt: "This collection has no acknowledgement file.",
};

export async function asksForTa1(platform: Platform, { batch, sheet, run }: Work): Promise<boolean> {
  if (sheet.spec.format.kind !== "x12") return false;
  let head = "";
  for await (const bytes of (await openOriginal(platform, batch, sheet.spec.collection.package, run.startedAt))
    .content) {
    head += Buffer.from(bytes.subarray(0, 1024))
      .toString("latin1")
      .replace(/[\r\n]/g, "");
    if (head.length > 200) break;
  }
  const isa = head.slice(head.indexOf("ISA"));
  return isa.split(isa[3] ?? "*")[14] === "1";
}

/** Answers the file as it was received. It is dated at the first check, so every download has the same bytes. */
export async function downloadAcknowledgement(
  platform: Platform,
  actor: Actor,
  { batchId, kind }: { batchId: string; kind: AcknowledgementKind },
): Promise<{ fileName: string; text: string }> {
  const { batch, sheet, run } = await requireWork(platform, actor, "findings:read", batchId);
  const { spec, options } = sheet;
  if (kind === "txt" ? !spec.collection.acknowledgement : spec.format.kind !== "x12")
    throw new IntakeError("not-found", noneDue[kind]);
  const first = await platform.db.batchEvent.findFirstOrThrow({
    where: { batchId, status: "validating" },
    orderBy: { id: "asc" },
  });
  const at = first.at.toLocaleString("sv-SE", { timeZone: (await getAgency(platform)).timeZone }).replace(/\D/g, "");
  const { content } = await openOriginal(platform, batch, spec.collection.package, run.startedAt);
  // The event's id is unique, and leaves room for the answers to fifty interchanges.
  const serial = (Number(first.id) % 9_000_000) * 100 + 1;
  const text =
    kind === "txt"
      ? await acknowledgeRecords(spec, content, options, at)
      : (await acknowledgeX12(spec, content, { at, serial }, options.limits))[kind];
  if (!text) throw new IntakeError("not-found", noneDue[kind]);
  const { organisationId } = batch.submitter;
  await audit(platform, actor, {
    action: "data.downloaded",
    organisationId,
    subjectId: batchId,
    details: { kind: `acknowledgement.${kind}` },
  });
  return { fileName: `${batch.dataFileName}.${kind === "txt" ? "ack.txt" : kind}`, text };
}
