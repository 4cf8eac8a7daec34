// No two encryptions of a file are alike, so an upload can resume only from the very package that it began with.
// That is kept in the browser's private file system, each in a folder with a mark that says that it is whole.

const wholeMark = ".whole";
const keptDays = 7;

/** Absent in some browsers' private windows. */
async function packagesFolder(): Promise<FileSystemDirectoryHandle | undefined> {
  try {
    return await (await navigator.storage.getDirectory()).getDirectoryHandle("packages-1", { create: true });
  } catch {
    return undefined;
  }
}

async function filesIn(folder: FileSystemDirectoryHandle): Promise<File[]> {
  const files: File[] = [];
  for await (const handle of folder.values())
    if (handle.kind === "file") files.push(await (handle as FileSystemFileHandle).getFile());
  return files;
}

/** A folder's name for all that decides a package. */
export async function packageKey(facts: string): Promise<string> {
  const digest = await crypto.subtle.digest("SHA-256", new TextEncoder().encode(facts));
  return [...new Uint8Array(digest)].map((byte) => byte.toString(16).padStart(2, "0")).join("");
}

export async function findPackage(key: string): Promise<File | undefined> {
  const files = await (await packagesFolder())
    ?.getDirectoryHandle(key)
    .then(filesIn)
    .catch(() => undefined);
  return files?.some(({ name }) => name === wholeMark) ? files.find(({ name }) => name !== wholeMark) : undefined;
}

export async function dropPackage(key: string): Promise<void> {
  // It may be gone already, or in use by another tab.
  await (await packagesFolder())?.removeEntry(key, { recursive: true }).catch(() => {});
}

/** Removes what abandoned uploads have left. */
export async function dropOldPackages(): Promise<void> {
  const oldest = Date.now() - keptDays * 86_400_000;
  for await (const folder of (await packagesFolder())?.values() ?? []) {
    const files = await filesIn(folder as FileSystemDirectoryHandle).catch(() => undefined);
    if (files?.length && files.every(({ lastModified }) => lastModified < oldest)) await dropPackage(folder.name);
  }
}

interface WorkersFileHandle {
  createSyncAccessHandle(): Promise<{ write(bytes: Uint8Array): number; flush(): void; close(): void }>;
}

/** Only in a worker. Gives nothing, and leaves `content` unread, where the browser has no such file system. */
export async function keepPackage(
  key: string,
  name: string,
  content: AsyncIterable<Uint8Array>,
): Promise<File | undefined> {
  await dropPackage(key);
  const folder = await (await packagesFolder())?.getDirectoryHandle(key, { create: true });
  if (!folder) return undefined;
  const handle = await folder.getFileHandle(name, { create: true });
  const file = await (handle as unknown as WorkersFileHandle).createSyncAccessHandle();
  try {
    for await (const bytes of content)
      if (file.write(bytes) !== bytes.length) throw new DOMException("", "QuotaExceededError");
    file.flush();
  } catch (error) {
    if ((error as Error).name !== "QuotaExceededError") throw error;
    throw new Error("The browser has no room for the package. Free some disk space, or leave the private window.");
  } finally {
    file.close();
  }
  await folder.getFileHandle(wholeMark, { create: true });
  return handle.getFile();
}
