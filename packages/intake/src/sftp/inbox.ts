import type { InboxFile } from "../generated/client.ts";
import { IntakeError } from "../platform/errors.ts";
import type { Platform } from "../platform/platform.ts";
import { statedBy } from "./inbox-paths.ts";
import { requireLiveKey, type SftpUser } from "./sign-in-by-key.ts";

// A path here is within the user's own inbox, such as `test/claims.zip`.

const mostWaiting = 200;

export const isInboxFolder = ({ submitter }: SftpUser, folders: string[]): boolean =>
  statedBy(folders, submitter) !== undefined;

function requirePlace(user: SftpUser, path: string): void {
  const folders = path.split("/");
  const name = folders.pop() ?? "";
  if (!isInboxFolder(user, folders)) throw new IntakeError("not-found", "The inbox has no such folder.");
  if (!/^[^\p{Cc}\\]{1,255}$/u.test(name)) throw new IntakeError("invalid-input", "A file cannot have that name.");
}

/** Whole, and not yet on its way to being a batch. */
const waiting = ({ submitter }: SftpUser) => ({ submitterId: submitter.id, whole: true, takenAt: null, refusal: null });

/** Removes those of the files that no worker has taken, and their bytes. */
export async function discardInboxFiles({ db, store }: Platform, files: InboxFile[]): Promise<void> {
  for (const { id, objectId, takenAt } of files) {
    const { count } = await db.inboxFile.deleteMany({ where: { id, takenAt } });
    if (count > 0 && objectId) await store.remove(objectId);
  }
}

export async function listInbox(platform: Platform, user: SftpUser): Promise<InboxFile[]> {
  await requireLiveKey(platform, user);
  return platform.db.inboxFile.findMany({ where: waiting(user), orderBy: { path: "asc" } });
}

export interface Transfer {
  /** Seals the next bytes. */
  append(bytes: Uint8Array): Promise<void>;
  /** The file is whole, and takes the place of any other under its name. */
  finish(): Promise<void>;
  abandon(): Promise<void>;
}

export async function startTransfer(platform: Platform, user: SftpUser, path: string): Promise<Transfer> {
  const { db, store, clock } = platform;
  const submitterId = user.submitter.id;
  await requireLiveKey(platform, user);
  requirePlace(user, path);
  if ((await db.inboxFile.count({ where: { submitterId, refusal: null } })) >= mostWaiting)
    throw new IntakeError("conflict", "The inbox is full. Remove or rename the files in it.");
  const objectId = await store.create();
  const data = { submitterId, senderName: user.name, path, objectId, changedAt: clock.now() };
  const file = await db.inboxFile.create({ data });
  let size = 0;
  return {
    async append(bytes) {
      size = await store.append(objectId, size, [bytes]);
    },
    async finish() {
      await requireLiveKey(platform, user);
      await discardInboxFiles(platform, await db.inboxFile.findMany({ where: { ...waiting(user), path } }));
      await db.inboxFile.update({ where: { id: file.id }, data: { whole: true, size, changedAt: clock.now() } });
    },
    abandon: () => discardInboxFiles(platform, [file]),
  };
}

const gone = (): IntakeError => new IntakeError("not-found", "There is no such file. It may have become a batch.");

export async function renameInInbox(platform: Platform, user: SftpUser, from: string, to: string): Promise<void> {
  requirePlace(user, to);
  const files = await listInbox(platform, user);
  const file = files.find(({ path }) => path === from);
  const data = { path: to, changedAt: platform.clock.now() };
  const renamed = file && (await platform.db.inboxFile.updateMany({ where: { id: file.id, takenAt: null }, data }));
  if (!renamed?.count) throw gone();
  await discardInboxFiles(
    platform,
    files.filter((other) => other.path === to && other !== file),
  );
}

export async function removeFromInbox(platform: Platform, user: SftpUser, path: string): Promise<void> {
  const files = (await listInbox(platform, user)).filter((file) => file.path === path);
  if (files.length === 0) throw gone();
  await discardInboxFiles(platform, files);
}
