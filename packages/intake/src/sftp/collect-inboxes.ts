import { type Actor, requireSystem } from "../access/actor.ts";
import type { InboxFile, Submitter } from "../generated/client.ts";
import { hours, minutes } from "../platform/clock.ts";
import { type IntakeError, isIntakeError } from "../platform/errors.ts";
import type { Platform } from "../platform/platform.ts";
import { appendToUpload } from "../uploads/append-to-upload.ts";
import { getUpload } from "../uploads/get-upload.ts";
import { startUpload } from "../uploads/start-upload.ts";
import { discardInboxFiles } from "./inbox.ts";
import { isTemporary, statedBy } from "./inbox-paths.ts";
import { senderFor } from "./sign-in-by-key.ts";

type Taken = InboxFile & { submitter: Submitter };

// A client may upload under any name and rename straight afterwards.
const restMilliseconds = 5000;
const stepBytes = 16 * 2 ** 20;

/** Sends the file in by the same door as any upload. After a crash it carries on, and never makes a second batch. */
async function makeBatch(platform: Platform, { id, path, objectId, senderName, submitter }: Taken): Promise<void> {
  const resumeKey = `sftp:${id}`;
  const where = { submitterId: submitter.id, resumeKey, status: { not: "receiving" } } as const;
  if (!objectId || (await platform.db.batch.count({ where }))) return;
  const folders = path.split("/");
  const fileName = folders.pop() ?? "";
  const sender = senderFor(senderName, submitter);
  const bytes = await platform.store.open(objectId);
  const upload = { ...statedBy(folders, submitter), fileName, size: bytes.size, submitter: submitter.id, resumeKey };
  const { batchId } = await startUpload(platform, sender, upload);
  for (let { offset } = await getUpload(platform, sender, batchId); offset < bytes.size; )
    offset = await appendToUpload(platform, sender, {
      batchId,
      offset,
      content: [await bytes.read(offset, stepBytes)],
    });
}

function refusalOf({ code, message, details }: IntakeError): string {
  if (code !== "details-needed") return message;
  const types = [details.specs ?? []].flat().map((id) => id.split("/")[1]);
  return `${message} Send it again to a folder that does, such as inbox/${types[0]}/2026-01-01..2026-03-31/. Your file types are ${types.join(", ")}.`;
}

async function collect(platform: Platform, file: Taken): Promise<void> {
  const { db, store, clock } = platform;
  const { id, path, takenAt, objectId } = file;
  const taken = await db.inboxFile.updateMany({ where: { id, path, takenAt }, data: { takenAt: clock.now() } });
  if (taken.count === 0) return;
  const refusal = await makeBatch(platform, file).catch((error) => {
    // A conflict means that another worker is at it. A rejected file is a batch, which speaks for itself.
    if (!isIntakeError(error) || error.code === "conflict") throw error;
    return error.code === "file-rejected" ? undefined : refusalOf(error);
  });
  if (refusal) await db.inboxFile.update({ where: { id }, data: { refusal, objectId: null, takenAt: null } });
  else await db.inboxFile.delete({ where: { id } });
  if (objectId) await store.remove(objectId);
}

/** Makes batches of the whole files that have lain still for a moment, and clears out what was never finished. */
export async function collectInboxes(platform: Platform, actor: Actor): Promise<void> {
  requireSystem(actor);
  const { db, clock, log } = platform;
  const ago = (milliseconds: number): { lt: Date } => ({ lt: new Date(clock.now().getTime() - milliseconds) });
  const ready = await db.inboxFile.findMany({
    where: {
      ...{ whole: true, refusal: null, changedAt: ago(restMilliseconds) },
      OR: [{ takenAt: null }, { takenAt: ago(minutes(5)) }],
    },
    include: { submitter: true },
    orderBy: { changedAt: "asc" },
  });
  for (const file of ready.filter(({ path }) => !isTemporary(path)))
    await collect(platform, file).catch((err) => log.error({ err, file: file.id }, "An inbox file was not collected"));

  const old = await db.inboxFile.findMany({ where: { takenAt: null, changedAt: ago(hours(7 * 24)) } });
  await discardInboxFiles(
    platform,
    old.filter(({ whole, path, refusal }) => !whole || refusal || isTemporary(path)),
  );
}
