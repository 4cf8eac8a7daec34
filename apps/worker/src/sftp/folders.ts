import { posix } from "node:path";
import { IntakeError, type Platform } from "@clearbatch/intake";
import { isInboxFolder, listInbox, listOutboxFiles, type SftpUser } from "@clearbatch/intake/sftp";

// What a user sees: `/inbox` and `/outbox`. No path here ever reaches a real file system.

export interface Entry {
  name: string;
  isFolder?: boolean;
  /** Unknown for a report that has not been made yet. */
  size?: number;
  changedAt: Date;
  read?(): Promise<string>;
}

export const absolute = (path: string): string => posix.resolve("/", path);

const partsOf = (path: string): string[] => absolute(path).split("/").filter(Boolean);

export function withinInbox(path: string): string {
  const [top, ...rest] = partsOf(path);
  if (top !== "inbox" || rest.length === 0) throw new IntakeError("forbidden", "Files can be put only into /inbox.");
  return rest.join("/");
}

export function isFolder(user: SftpUser, path: string): boolean {
  const [top, ...rest] = partsOf(path);
  return top === undefined || (top === "outbox" && rest.length === 0) || (top === "inbox" && isInboxFolder(user, rest));
}

const missing = (): IntakeError => new IntakeError("not-found", "There is no such file or folder.");

const folder = ({ clock }: Platform, name: string): Entry => ({
  name,
  isFolder: true,
  size: 0,
  changedAt: clock.now(),
});

export async function listFolder(platform: Platform, user: SftpUser, path: string): Promise<Entry[]> {
  if (!isFolder(user, path)) throw missing();
  const [top, ...rest] = partsOf(path);
  if (top === undefined) return [folder(platform, "inbox"), folder(platform, "outbox")];
  if (top === "outbox") return listOutboxFiles(platform, user);
  return (await listInbox(platform, user))
    .filter((file) => posix.dirname(file.path) === (rest.join("/") || "."))
    .map((file) => ({ name: posix.basename(file.path), size: Number(file.size), changedAt: file.changedAt }));
}

export async function findEntry(platform: Platform, user: SftpUser, path: string): Promise<Entry> {
  const { dir, base } = posix.parse(absolute(path));
  if (isFolder(user, path)) return folder(platform, base);
  const entry = (await listFolder(platform, user, dir)).find(({ name }) => name === base);
  if (!entry) throw missing();
  return entry;
}
