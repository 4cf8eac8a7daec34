import { buffer } from "node:stream/consumers";
import { reportHtml } from "@clearbatch/reports";
import type { Actor } from "../access/actor.ts";
import { audit } from "../access/audit.ts";
import { getCollection } from "../agency/catalogue.ts";
import { requireBatch } from "../batches/require-batch.ts";
import { packForSubmitter } from "../keys/pack-for-submitter.ts";
import { IntakeError } from "../platform/errors.ts";
import type { Platform } from "../platform/platform.ts";
import { loadResult } from "./stored-run.ts";

/** The report as a web page, signed by the agency and encrypted to the submitter, where the guide asks for that. */
export async function getEncryptedReport(
  platform: Platform,
  actor: Actor,
  batchId: string,
): Promise<{ fileName: string; bytes: Uint8Array<ArrayBuffer> }> {
  const batch = await requireBatch(platform, actor, "findings:read", batchId);
  const { organisationId, collectionId } = batch.submitter;
  const packaging = getCollection(collectionId).package;
  if (!packaging.encryptedReport) throw new IntakeError("not-found", "This collection does not encrypt its reports.");
  const { report } = await loadResult(platform, batch);
  const fileName = `${batch.dataFileName}.report.html`;
  const { content } = await packForSubmitter(platform, organisationId, {
    fileName,
    content: [Buffer.from(reportHtml(report))],
    packaging: { ...packaging, forms: ["pgp"] },
  });
  const details = { format: "encrypted report" };
  await audit(platform, actor, { action: "findings.downloaded", organisationId, subjectId: batchId, details });
  return { fileName: `${fileName}.gpg`, bytes: new Uint8Array(await buffer(content)) };
}
