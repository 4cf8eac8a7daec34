import { mkdirSync, readdirSync, rmSync } from "node:fs";
import { join, resolve } from "node:path";
import {
  openPlatform,
  type Platform,
  readSettings,
  rotateMasterKey,
  type Settings,
  systemActor,
} from "@clearbatch/intake";
import {
  createLocalSecrets,
  hasCluster,
  localEnvironment,
  lockFolder,
  readManifest,
  readPostmaster,
  restoreBackup,
  startPostgres,
  writeBackup,
} from "@clearbatch/intake/embedded";
import { dataFolder } from "../data-folder.ts";

/** Starts the data folder's own database for the length of `work`, unless there is one to use already. */
async function withDatabase<Result>(work: (settings: Settings) => Promise<Result>, more = {}): Promise<Result> {
  const folder = dataFolder();
  const run = (): Promise<Result> => work(readSettings(localEnvironment(folder, { ...process.env, ...more })));
  if (process.env.DATABASE_URL || readPostmaster(folder)) return run();
  const unlock = await lockFolder(folder);
  try {
    const { stop } = await startPostgres(folder);
    return await run().finally(stop);
  } finally {
    unlock();
  }
}

function withPlatform<Result>(work: (platform: Platform) => Promise<Result>): Promise<Result> {
  if (!process.env.DATABASE_URL && !hasCluster(dataFolder()))
    throw new Error(`${dataFolder()} holds no portal's data. Set CLEARBATCH_DATA_DIR or DATABASE_URL.`);
  return withDatabase((settings) => {
    const platform = openPlatform(settings);
    return work(platform).finally(platform.close);
  });
}

export async function backUp(folder: string, { withKey }: { withKey?: boolean }): Promise<void> {
  const backup = resolve(folder);
  const { tables } = await withPlatform((platform) => writeBackup(platform, systemActor, { backup, withKey }));
  const key = process.env.CLEARBATCH_MASTER_KEY ? "CLEARBATCH_MASTER_KEY" : join(dataFolder(), "secrets.json");
  console.log(`The backup is in ${backup}. Batches: ${tables.Batch}.`);
  console.log(
    withKey
      ? "It holds the master key. Guard it as you would the patient data itself."
      : `It cannot be restored without the master key, which is in ${key}. Keep a copy of that somewhere else.`,
  );
}

export async function restore(backup: string): Promise<void> {
  const folder = dataFolder();
  const { masterKey: keyInBackup, createdAt } = readManifest(backup);
  const masterKey = process.env.CLEARBATCH_MASTER_KEY || keyInBackup;
  if (!masterKey) {
    throw new Error(
      "Set CLEARBATCH_MASTER_KEY to the key under which this backup was made. If the portal made its own, it is the masterKey in the old data folder's secrets.json.",
    );
  }
  mkdirSync(folder, { recursive: true, mode: 0o700 });
  const embedded = !process.env.DATABASE_URL;
  if (embedded && readdirSync(folder).length > 0)
    throw new Error(`${folder} is not empty. Set CLEARBATCH_DATA_DIR to an empty folder.`);
  // A key that was kept off the disk stays off it.
  if (embedded) createLocalSecrets(folder, keyInBackup);
  try {
    await withDatabase((settings) => restoreBackup(settings, backup), { CLEARBATCH_MASTER_KEY: masterKey });
  } catch (error) {
    for (const made of embedded ? ["postgres", "objects", "codesets", "secrets.json"] : [])
      rmSync(join(folder, made), { recursive: true, force: true });
    throw error;
  }
  const withKey = embedded && keyInBackup ? "" : ", with the same CLEARBATCH_MASTER_KEY";
  console.log(`The data is restored as it was at ${createdAt}. Start the portal${withKey}.`);
}

export async function rotateKey(): Promise<void> {
  if (!process.env.CLEARBATCH_MASTER_KEY?.includes(","))
    throw new Error("Set CLEARBATCH_MASTER_KEY to the new key, a comma and the old key, then run this again.");
  const resealed = await withPlatform((platform) => rotateMasterKey(platform, systemActor));
  console.log(`Everything is sealed under the first key. Secrets sealed again: ${resealed}.`);
  console.log("Drop the others from CLEARBATCH_MASTER_KEY, but keep them for as long as you keep older backups.");
}
