import { buffer } from "node:stream/consumers";
import { inspectKey, packFile } from "@clearbatch/envelope";
import { reportHtml } from "@clearbatch/reports";
import type { Packaging } from "@clearbatch/validation";
import type { Actor } from "../access/actor.ts";
import { audit } from "../access/audit.ts";
import { getCollection } from "../agency/catalogue.ts";
import { requireBatch } from "../batches/require-batch.ts";
import { agencySecretKeys } from "../keys/agency-keys.ts";
import { IntakeError } from "../platform/errors.ts";
import type { Platform } from "../platform/platform.ts";
import { loadResult } from "./stored-run.ts";

async function newestEncryptionKey(
  { db, clock }: Platform,
  organisationId: string,
  packaging: Packaging,
): Promise<string> {
  const keys = await db.submitterKey.findMany({
    where: { organisationId, revokedAt: null },
    orderBy: { createdAt: "desc" },
  });
  for (const { publicKey } of keys) {
    const key = await inspectKey(publicKey, packaging.keys, clock.now());
    if (key.usable && key.canEncrypt) return publicKey;
  }
  throw new IntakeError(
    "conflict",
    "The submitter has no key that can encrypt. Its administrator can add one under Keys.",
  );
}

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
  const { content } = await packFile({
    fileName,
    content: [Buffer.from(reportHtml(report))],
    packaging: { ...packaging, forms: ["pgp"] },
    recipientKey: await newestEncryptionKey(platform, organisationId, packaging),
    signingKey: (await agencySecretKeys(platform, platform.clock.now()))[0],
  });
  const details = { format: "encrypted report" };
  await audit(platform, actor, { action: "findings.downloaded", organisationId, subjectId: batchId, details });
  return { fileName: `${fileName}.gpg`, bytes: new Uint8Array(await buffer(content)) };
}
