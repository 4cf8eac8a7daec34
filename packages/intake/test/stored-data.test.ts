import { randomBytes } from "node:crypto";
import { mkdtempSync, readdirSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { buffer } from "node:stream/consumers";
import { expect, onTestFinished, test } from "vitest";
import { localEnvironment, restoreBackup, startPostgres } from "../src/embedded/index.ts";
import * as intake from "../src/index.ts";

// Never make one of these again to get a test to pass: agencies hold data just like it.
const releases = join(import.meta.dirname, "stored-data");
const { systemActor } = intake;

test.each(readdirSync(releases))("data stored by release %s opens whole", async (release) => {
  const folder = mkdtempSync(join(tmpdir(), "clearbatch-test-"));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  onTestFinished((await startPostgres(folder)).stop);
  const masterKeys = [randomBytes(32), Buffer.alloc(32, 1)];
  const settings = { ...intake.readSettings(localEnvironment(folder, { CLEARBATCH_LOG_LEVEL: "silent" })), masterKeys };
  await restoreBackup(settings, join(releases, release));
  const platform = intake.openPlatform(settings);
  onTestFinished(platform.close);
  const { db, store } = platform;

  // A rotation opens every sealed column.
  expect(await intake.rotateMasterKey(platform, systemActor)).toBeGreaterThan(0);
  for (const { id, size } of await db.storedObject.findMany())
    expect((await buffer(await store.open(id))).length).toBe(Number(size));
  const [good, faulty] = await db.batch.findMany({ orderBy: { createdAt: "asc" } });
  expect(await intake.getReport(platform, systemActor, good!.id)).toMatchObject({ outcome: "passed", records: 3 });
  expect(JSON.stringify(await intake.getReport(platform, systemActor, faulty!.id))).toContain("WRONG");

  await intake.reprocessBatch(platform, systemActor, faulty!.id);
  await intake.checkBatch(platform, systemActor, faulty!.id);
  expect(await db.run.findMany({ where: { batchId: faulty!.id } })).toMatchObject([{ records: 3 }, { records: 3 }]);
});
