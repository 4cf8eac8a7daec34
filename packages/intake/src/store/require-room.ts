import { randomUUID } from "node:crypto";
import { rm, writeFile } from "node:fs/promises";
import { join } from "node:path";
import type { Platform } from "../platform/platform.ts";

const probeBytes = 2 ** 20;

/**
 * Throws while the store or the data folder takes no writes. Work asks before it counts another try, so that a full
 * disk or a lost bucket makes it wait, and does not have it set aside as though its file were at fault.
 */
export async function requireRoom({ store, settings }: Platform): Promise<void> {
  const probe = new Uint8Array(probeBytes);
  const path = join(/* turbopackIgnore: true */ settings.dataFolder, `probe-${randomUUID()}`);
  await writeFile(path, probe).finally(() => rm(path, { force: true }));
  await store.remove(await store.create([probe]));
}
