import { join } from "node:path";
import { openCodeSets } from "@clearbatch/codesets";
import type { CodeSets } from "@clearbatch/validation";
import { type Logger, pino } from "pino";
import { catchUp } from "../agency/catalogue.ts";
import { type Keyring, openKeyring } from "../store/keyring.ts";
import { openBlobs } from "../store/open-blobs.ts";
import { type SealedStore, sealedStore } from "../store/sealed-store.ts";
import { type Clock, systemClock } from "./clock.ts";
import { type Database, openDatabase } from "./database.ts";
import { fileClock } from "./demo.ts";
import { type Jobs, openJobs } from "./jobs.ts";
import type { Settings } from "./settings.ts";

/** All that an operation may touch. It is every operation's first argument. */
export interface Platform {
  settings: Settings;
  clock: Clock;
  db: Database;
  store: SealedStore;
  keyring: Keyring;
  jobs: Jobs;
  log: Logger;
  /** Opened afresh for each use, so that a newly imported list counts at once. */
  codeSets(): CodeSets;
  codeSetFolder: string;
  close(): Promise<void>;
}

/** Connects to nothing until it is first used. */
export function openPlatform(
  settings: Settings,
  clock: Clock = settings.clockFile ? fileClock(settings.clockFile) : systemClock,
): Platform {
  const log = pino({ level: settings.logLevel });
  const db = openDatabase(settings.databaseUrl, log, settings.connections);
  const keyring = openKeyring(settings.masterKeys);
  const jobs = openJobs(settings, log, () => catchUp({ db }));
  const store = sealedStore({ db, keyring, clock, blobs: openBlobs(settings) });
  const codeSetFolder = join(settings.dataFolder, "codesets");
  return {
    settings,
    clock,
    db,
    store,
    keyring,
    jobs,
    log,
    codeSets: () => openCodeSets(codeSetFolder),
    codeSetFolder,
    async close() {
      await jobs.close();
      await db.$disconnect();
    },
  };
}
