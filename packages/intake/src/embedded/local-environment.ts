import type { Environment } from "../platform/settings.ts";
import { readLocalSecrets } from "./local-secrets.ts";
import { databaseUrl, readPostmaster } from "./postgres.ts";

/** Completes an environment with the address and secrets of a data folder's own running database, where it has one. */
export function localEnvironment(folder: string, environment: Environment): Environment {
  const completed = { ...environment, CLEARBATCH_DATA_DIR: folder };
  if (environment.DATABASE_URL) return completed;
  const postmaster = readPostmaster(folder);
  if (!postmaster) throw new Error(`No portal is running on ${folder}. Start it, or set DATABASE_URL.`);
  return {
    ...completed,
    DATABASE_URL: databaseUrl(folder, postmaster.port),
    CLEARBATCH_MASTER_KEY: environment.CLEARBATCH_MASTER_KEY || readLocalSecrets(folder).masterKey,
  };
}
