import { IntakeError, isIntakeError, type Platform } from "@clearbatch/intake";
import { removeFromInbox, renameInInbox, type SftpUser, startTransfer } from "@clearbatch/intake/sftp";
import ssh2, { type Attributes, type FileEntry, type SFTPWrapper } from "ssh2";
import { absolute, type Entry, findEntry, isFolder, listFolder, withinInbox } from "./folders.ts";
import { Receiver } from "./receiver.ts";

const { OPEN_MODE, STATUS_CODE } = ssh2.utils.sftp;

const mostHandles = 32;
const mostWaitingBytes = 128 * 2 ** 20;
const longestAnswer = 2 ** 16;
const namesAtOnce = 50;

type Opened = Receiver | { entry: Entry; bytes: Buffer } | Entry[];

const statusFor: Record<string, number> = {
  "not-found": STATUS_CODE.NO_SUCH_FILE,
  forbidden: STATUS_CODE.PERMISSION_DENIED,
};

function attributesOf({ isFolder, size, changedAt }: Entry): Attributes {
  const time = Math.floor(changedAt.getTime() / 1000);
  return { mode: isFolder ? 0o40700 : 0o100600, size, uid: 0, gid: 0, atime: time, mtime: time } as Attributes;
}

function listed(entry: Entry): FileEntry {
  const { name, isFolder, size = 0, changedAt } = entry;
  const [, day, month, , time = ""] = changedAt.toUTCString().split(" ");
  const longname = `${isFolder ? "drwx" : "-rw-"}------ 1 user user ${size} ${month} ${day} ${time.slice(0, 5)} ${name}`;
  return { filename: name, longname, attrs: attributesOf(entry) };
}

/** Answers one session's requests, strictly in the order in which they came. */
export function serveSftp(platform: Platform, user: SftpUser, sftp: SFTPWrapper): void {
  const handles = new Map<string, Opened>();
  let [opened, waitingBytes] = [0, 0];
  let turn: Promise<unknown> = Promise.resolve();
  const logFault = (err: unknown): void => platform.log.error({ err }, "An SFTP request failed");

  /** A handler that has nothing to send returns a status. */
  function on<Args extends unknown[]>(request: string, handle: (id: number, ...args: Args) => unknown): void {
    sftp.on(request, (id: number, ...args: Args) => {
      const size = 1024 + args.reduce<number>((sum, arg) => sum + (Buffer.isBuffer(arg) ? arg.length : 0), 0);
      // A client waits for its answers. One that does not would fill the memory.
      waitingBytes += size;
      if (waitingBytes > mostWaitingBytes) return sftp.end();
      turn = turn
        .then(async () => {
          const status = await handle(id, ...args);
          if (typeof status === "number") sftp.status(id, status);
        })
        .catch((error) => {
          if (!isIntakeError(error)) logFault(error);
          const { code, message } = isIntakeError(error) ? error : { code: "", message: "A fault on our side." };
          sftp.status(id, statusFor[code] ?? STATUS_CODE.FAILURE, message);
        })
        .catch(logFault)
        .finally(() => {
          waitingBytes -= size;
        });
    });
  }

  async function give(id: number, open: () => Promise<Opened>): Promise<void> {
    if (handles.size >= mostHandles) throw new IntakeError("conflict", "Too many files are open.");
    const handle = String(opened++);
    handles.set(handle, await open());
    sftp.handle(id, Buffer.from(handle));
  }

  const wrongHandle = (): IntakeError => new IntakeError("invalid-input", "That file is not open for this.");

  async function withBytes(path: string): Promise<{ entry: Entry; bytes?: Buffer }> {
    const entry = await findEntry(platform, user, path);
    const bytes = entry.read && Buffer.from(await entry.read());
    return { entry: { ...entry, size: bytes?.length ?? entry.size }, bytes };
  }

  on("REALPATH", (id, path: string) =>
    sftp.name(id, [listed({ name: absolute(path), isFolder: true, changedAt: platform.clock.now() })]),
  );
  for (const request of ["STAT", "LSTAT"])
    on(request, async (id, path: string) => sftp.attrs(id, attributesOf((await withBytes(path)).entry)));
  on("FSTAT", (id, handle: Buffer) => {
    const file = handles.get(String(handle));
    if (!file || Array.isArray(file)) throw wrongHandle();
    const entry =
      file instanceof Receiver ? { name: "", size: file.size, changedAt: platform.clock.now() } : file.entry;
    sftp.attrs(id, attributesOf(entry));
  });

  on("OPENDIR", (id, path: string) => give(id, () => listFolder(platform, user, path)));
  on("READDIR", (id, handle: Buffer) => {
    const entries = handles.get(String(handle));
    if (!Array.isArray(entries)) throw wrongHandle();
    return entries.length === 0 ? STATUS_CODE.EOF : void sftp.name(id, entries.splice(0, namesAtOnce).map(listed));
  });

  on("OPEN", (id, path: string, flags: number, { size }: Partial<Attributes>) =>
    give(id, async () => {
      if (flags & OPEN_MODE.WRITE) return new Receiver(await startTransfer(platform, user, withinInbox(path)), size);
      const { entry, bytes } = await withBytes(path);
      if (!bytes) throw new IntakeError("forbidden", "Only the files in /outbox can be read.");
      return { entry, bytes };
    }),
  );
  on("READ", (id, handle: Buffer, offset: number, length: number) => {
    const file = handles.get(String(handle));
    if (!file || !("bytes" in file)) throw wrongHandle();
    const bytes = file.bytes.subarray(offset, offset + Math.min(length, longestAnswer));
    return bytes.length === 0 ? STATUS_CODE.EOF : void sftp.data(id, bytes);
  });
  on("WRITE", async (_id, handle: Buffer, offset: number, bytes: Buffer) => {
    const file = handles.get(String(handle));
    if (!(file instanceof Receiver)) throw wrongHandle();
    await file.write(offset, bytes);
    return STATUS_CODE.OK;
  });
  on("CLOSE", async (_id, handle: Buffer) => {
    const file = handles.get(String(handle));
    if (!handles.delete(String(handle))) throw wrongHandle();
    if (file instanceof Receiver) await file.close();
    return STATUS_CODE.OK;
  });

  // Clients set times and permissions as a matter of course, and give up if they cannot.
  on("SETSTAT", () => STATUS_CODE.OK);
  on("FSETSTAT", (_id, handle: Buffer, { size }: Partial<Attributes>) => {
    const file = handles.get(String(handle));
    if (file instanceof Receiver && size !== undefined) file.promised = size;
    return STATUS_CODE.OK;
  });
  on("MKDIR", (_id, path: string) => (isFolder(user, path) ? STATUS_CODE.OK : STATUS_CODE.PERMISSION_DENIED));
  on("RENAME", async (_id, from: string, to: string) => {
    await renameInInbox(platform, user, withinInbox(from), withinInbox(to));
    return STATUS_CODE.OK;
  });
  on("REMOVE", async (_id, path: string) => {
    await removeFromInbox(platform, user, withinInbox(path));
    return STATUS_CODE.OK;
  });

  // A file that is still open when the session ends was cut off.
  async function abandonAll(): Promise<void> {
    const files = [...handles.values()];
    handles.clear();
    for (const file of files) if (file instanceof Receiver) await file.abandon();
  }
  sftp.on("error", (error: Error) => platform.log.debug({ reason: error.message }, "An SFTP session broke"));
  sftp.on("end", () => turn.then(() => sftp.end()).catch(logFault));
  sftp.on("close", () => turn.then(abandonAll).catch(logFault));
}
