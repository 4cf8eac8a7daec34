import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import * as intake from "@clearbatch/intake";
import { localEnvironment, migrate, startPostgres } from "@clearbatch/intake/embedded";
import { loadSpec } from "@clearbatch/specs";
import { sampleFile } from "@clearbatch/validation/sample";

// How long a clerk waits, against a real PostgreSQL and sealed store. One record in five has a wrong sex code.
// Usage: tsx bench/corrections.ts [RECORDS] [SPEC]

const [size = "100000", specId = "ca-inpatient/discharges"] = process.argv.slice(2);
const records = Number(size);
const trials = Math.min(30, Math.floor(records / 10));
const actor = intake.systemActor;
const times = new Map<string, number[]>();

async function timed<Result>(name: string, work: () => Promise<Result>): Promise<Result> {
  const start = performance.now();
  const result = await work();
  times.set(name, [...(times.get(name) ?? []), performance.now() - start]);
  return result;
}

async function sendFaultyFile(platform: intake.Platform): Promise<string> {
  const spec = loadSpec(specId);
  const change = (number: number) => (number % 5 === 0 ? { "patient.sex": "Q" } : undefined);
  const { fileName, chunks, options } = sampleFile(spec, { records, change, test: false });
  const bytes = Buffer.concat([...chunks]);
  const collectionId = spec.collection.id;
  await intake.setUpAgency(platform, actor, { name: "Invented Agency", timeZone: "America/Chicago", demo: false });
  await intake.enableCollection(platform, actor, collectionId);
  const { id: organisationId } = await intake.createOrganisation(platform, actor, { name: "Invented Hospital" });
  const { submitter: code = "", attributes, period } = options;
  await intake.addSubmitter(platform, actor, { organisationId, collectionId, code, attributes });
  const { batchId } = await intake.startUpload(platform, actor, { fileName, size: bytes.length, spec: specId, period });
  await intake.appendToUpload(platform, actor, { batchId, offset: 0, content: [bytes] });
  await intake.checkBatch(platform, actor, batchId);
  return batchId;
}

async function work(platform: intake.Platform, batchId: string): Promise<void> {
  const inError = async (): Promise<number | undefined> =>
    (await intake.getWorksheet(platform, actor, batchId))?.progress.recordsInError;
  await timed("lay the batch out (background)", () => intake.checkWorksheet(platform, actor, batchId));
  console.log(`${specId}: ${records} records, ${await inError()} in error`);
  const reason = "Benchmark";
  let fix = { row: 0, field: "", value: "F" };
  for (let trial = 1; trial <= trials; trial++) {
    const number = 5 * Math.floor((trial * records) / trials / 5);
    await timed("list the errors", () => intake.listRecords(platform, actor, batchId, { page: trial }));
    const { revision, findings } = await timed("open a record", () =>
      intake.getRecord(platform, actor, { batchId, number }),
    );
    fix = { ...fix, field: findings[0]?.field ?? "" };
    await timed("save a fix, and show it checked", async () => {
      await intake.correctRecord(platform, actor, { batchId, number, revision, reason, fields: [fix] });
      await intake.getRecord(platform, actor, { batchId, number });
    });
  }
  const followed = await inError();
  await timed("check the whole file (background)", () => intake.checkWorksheet(platform, actor, batchId));
  console.log(`After ${trials} fixes: ${followed} in error at once, and ${await inError()} by the whole file`);

  const shared = { ...fix, batchId, number: 5 };
  const { token } = await timed("preview one fix for the rest", () => intake.previewFixAll(platform, actor, shared));
  await timed("apply it", () => intake.fixAll(platform, actor, { ...shared, token, reason }));
  console.log(`After one fix for the rest: ${await inError()} in error`);
}

const folder = mkdtempSync(join(tmpdir(), "clearbatch-bench-"));
const server = await startPostgres(folder);
const settings = intake.readSettings(localEnvironment(folder, { CLEARBATCH_LOG_LEVEL: "silent" }));
const platform = intake.openPlatform(settings);
try {
  await migrate(settings);
  await work(platform, await sendFaultyFile(platform));
} finally {
  await platform.close();
  await server.stop();
  rmSync(folder, { recursive: true });
}
console.table(
  [...times].map(([step, all]) => {
    const sorted = all.map(Math.round).sort((a, b) => a - b);
    return { step, times: all.length, "median ms": sorted[all.length >> 1], "slowest ms": sorted.at(-1) };
  }),
);
