import { buffer } from "node:stream/consumers";
import type { Actor } from "../access/actor.ts";
import { audit, change } from "../access/audit.ts";
import { IntakeError } from "../platform/errors.ts";
import type { Platform } from "../platform/platform.ts";
import { editable, requireRegistration, updateRegistration } from "./require-registration.ts";
import { requireEditable } from "./save-registration.ts";

export const documentMegabytes = 8;

const mostDocuments = 20;

/** A document is sealed like any upload, because no one can tell what it holds. */
export async function attachDocument(
  platform: Platform,
  actor: Actor,
  key: string,
  { purpose, bytes, ...file }: { purpose: string; fileName: string; bytes: Uint8Array },
): Promise<void> {
  const { registration, author } = await requireEditable(platform, actor, key);
  const { id: registrationId, organisationId, emailConfirmedAt } = registration;
  const fileName = file.fileName.replaceAll(/\p{C}/gu, "").slice(-200);
  if (bytes.length === 0) throw new IntakeError("invalid-input", `${fileName} is empty. Choose the file again.`);
  if (bytes.length > documentMegabytes * 2 ** 20) {
    throw new IntakeError("invalid-input", `${fileName} is larger than ${documentMegabytes} MB. Compress or split it.`);
  }
  if ((await platform.db.registrationDocument.count({ where: { registrationId } })) >= mostDocuments) {
    throw new IntakeError("invalid-input", `A registration can have ${mostDocuments} documents. Remove one first.`);
  }
  const objectId = await platform.store.create([bytes]);
  try {
    await change(platform, author, async (current) => {
      await updateRegistration(current, registrationId, editable, {
        emailConfirmedAt: emailConfirmedAt ?? current.now,
      });
      const data = { registrationId, purpose, fileName, objectId, size: bytes.length, createdAt: current.now };
      const { id } = await current.tx.registrationDocument.create({ data });
      const about = {
        organisationId: organisationId ?? undefined,
        subjectId: registrationId,
        details: { document: id },
      };
      await current.audit({ action: "registration.document-added", ...about });
    });
  } catch (error) {
    await platform.store.remove(objectId);
    throw error;
  }
}

export async function removeDocument(platform: Platform, actor: Actor, key: string, id: string): Promise<void> {
  const { registration, author } = await requireEditable(platform, actor, key);
  const document = await platform.db.registrationDocument.findFirst({ where: { id, registrationId: registration.id } });
  if (!document) return;
  await change(platform, author, async ({ tx, audit }) => {
    await tx.registrationDocument.deleteMany({ where: { id } });
    const about = { organisationId: registration.organisationId ?? undefined, subjectId: registration.id };
    await audit({ action: "registration.document-removed", ...about, details: { document: id } });
  });
  await platform.store.remove(document.objectId);
}

export async function downloadDocument(
  platform: Platform,
  actor: Actor,
  key: string,
  id: string,
): Promise<{ fileName: string; bytes: Uint8Array<ArrayBuffer> }> {
  const { registration, author } = await requireRegistration(platform, actor, key);
  const document = await platform.db.registrationDocument.findFirst({ where: { id, registrationId: registration.id } });
  if (!document) throw new IntakeError("not-found", "There is no such document.");
  const about = { organisationId: registration.organisationId ?? undefined, subjectId: registration.id };
  await audit(platform, author, { action: "registration.document-downloaded", ...about, details: { document: id } });
  return {
    fileName: document.fileName,
    bytes: new Uint8Array(await buffer(await platform.store.open(document.objectId))),
  };
}
