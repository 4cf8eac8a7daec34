import { mkdir, open, readFile, rm, writeFile } from "node:fs/promises";
import { join } from "node:path";
import type { Blobs } from "./blobs.ts";

async function syncFolder(path: string): Promise<void> {
  if (process.platform === "win32") return;
  const folder = await open(path, "r");
  await folder.sync().finally(() => folder.close());
}

export function diskBlobs(root: string): Blobs {
  return {
    async put(objectId, name, bytes) {
      const folder = join(root, objectId);
      const made = await mkdir(folder, { recursive: true, mode: 0o700 });
      const path = join(folder, name);
      await writeFile(path, bytes, { flag: "wx", mode: 0o600, flush: true }).catch(async (error) => {
        // Half a blob would keep the last of a full disk's room.
        if (error.code !== "EEXIST") await rm(path, { force: true });
        throw error;
      });
      await syncFolder(folder);
      if (made) await syncFolder(root);
    },
    get: (objectId, name) => readFile(join(root, objectId, name)),
    removeAll: (objectId) => rm(join(root, objectId), { recursive: true, force: true }),
  };
}
