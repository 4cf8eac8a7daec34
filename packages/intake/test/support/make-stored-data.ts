import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { localEnvironment, migrate, startPostgres, writeBackup } from "../../src/embedded/index.ts";
import * as intake from "../../src/index.ts";
import { setColumn } from "./delimited.ts";
import { packFor, sampleFor, seedSubmitter, upload } from "./seed.ts";

// Adds a backup, as this release writes it, to those that every later release must open.
// Usage: npx tsx packages/intake/test/support/make-stored-data.ts packages/intake/test/stored-data/RELEASE

const { systemActor } = intake;
const folder = mkdtempSync(join(tmpdir(), "clearbatch-test-"));
const postgres = await startPostgres(folder);
const CLEARBATCH_MASTER_KEY = Buffer.alloc(32, 1).toString("base64");
const platform = intake.openPlatform(intake.readSettings(localEnvironment(folder, { CLEARBATCH_MASTER_KEY })));
try {
  await migrate(platform.settings);
  await intake.setUpAgency(platform, systemActor, { name: "Test Agency", timeZone: "America/Chicago", demo: false });
  for (const faulty of [false, true]) {
    const sender = await seedSubmitter(platform);
    const sample = sampleFor(sender, { records: 3 });
    const file = await packFor(sender, faulty ? setColumn(sample, "DD", 14, "WRONG") : sample);
    await intake.checkBatch(platform, systemActor, await upload(platform, sender, file));
  }
  await writeBackup(platform, systemActor, { backup: process.argv[2]! });
} finally {
  await platform.close();
  await postgres.stop();
  rmSync(folder, { recursive: true });
}
