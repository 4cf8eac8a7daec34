import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { afterAll, beforeAll } from "vitest";
import { localEnvironment, startPostgres } from "../../src/embedded/index.ts";
import { openPlatform, type Platform, readSettings, setUpAgency, systemActor } from "../../src/index.ts";
import { fillWithDatabase } from "./migrated-folder.ts";

/** A real platform with a database of its own, for one test file. No worker runs: tests call `checkBatch`. */
export function useTestPlatform() {
  let ahead = 0;
  const context = {
    platform: undefined as unknown as Platform,
    advanceClock(milliseconds: number) {
      ahead += milliseconds;
    },
  };
  const cleanUps: (() => unknown)[] = [];

  beforeAll(async () => {
    const folder = mkdtempSync(join(tmpdir(), "clearbatch-test-"));
    cleanUps.push(() => rmSync(folder, { recursive: true }));
    await fillWithDatabase(folder);
    cleanUps.push((await startPostgres(folder)).stop);
    const settings = readSettings(localEnvironment(folder, { CLEARBATCH_LOG_LEVEL: "silent" }));

    context.platform = openPlatform(settings, { now: () => new Date(Date.now() + ahead) });
    cleanUps.push(context.platform.close);
    await setUpAgency(context.platform, systemActor, { name: "Test Agency", timeZone: "America/Chicago", demo: false });
  });
  afterAll(async () => {
    for (const cleanUp of cleanUps.reverse()) await cleanUp();
  });
  return context;
}
