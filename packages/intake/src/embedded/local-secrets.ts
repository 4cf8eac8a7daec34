import { randomBytes } from "node:crypto";
import { renameSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { readIfPresent } from "./processes.ts";

/** What a data folder with its own database needs in order to be opened. */
export interface LocalSecrets {
  format: 1;
  databasePassword: string;
  masterKey: string;
}

const pathIn = (folder: string): string => join(folder, "secrets.json");

export function readLocalSecrets(folder: string): LocalSecrets {
  const stored = readIfPresent(pathIn(folder));
  if (!stored)
    throw new Error(`${pathIn(folder)} is missing. The folder's data cannot be opened until it is restored.`);
  return JSON.parse(stored);
}

export function createLocalSecrets(folder: string, masterKey = randomBytes(32).toString("base64")): void {
  const path = pathIn(folder);
  if (readIfPresent(path)) return;
  const secrets: LocalSecrets = {
    format: 1,
    databasePassword: randomBytes(24).toString("hex"),
    masterKey,
  };
  writeFileSync(`${path}.new`, `${JSON.stringify(secrets, null, 2)}\n`, { mode: 0o600, flush: true });
  renameSync(`${path}.new`, path);
}
