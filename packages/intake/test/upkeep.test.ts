import { randomBytes } from "node:crypto";
import { existsSync, mkdtempSync, readdirSync, readFileSync, rmSync, statSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { buffer } from "node:stream/consumers";
import { pino } from "pino";
import { beforeAll, expect, onTestFinished, test } from "vitest";
import { localEnvironment, restoreBackup, startPostgres, writeBackup } from "../src/embedded/index.ts";
import * as intake from "../src/index.ts";
import { setColumn } from "./support/delimited.ts";
import {
  packFor,
  type Sender,
  sampleFor,
  seedCollectionSubmitter,
  seedStaff,
  seedSubmitter,
  upload,
} from "./support/seed.ts";
import { useTestPlatform } from "./support/test-platform.ts";

const context = useTestPlatform();
const { systemActor, hours } = intake;
const planted = "ZQPLANTEDPATIENT";
let platform: intake.Platform;
let logged = "";

beforeAll(() => {
  platform = { ...context.platform, log: pino({ level: "debug" }, { write: (line) => (logged += line) }) };
});

// The date in a name makes it a new one.
const tomorrow = () => intake.dayIn("America/Chicago", new Date(Date.now() + hours(24)));
const faultyFor = (sender: Sender) => setColumn(sampleFor(sender), "DD", 14, planted);
const rowOf = (id: string) => platform.db.batch.findUniqueOrThrow({ where: { id }, include: { runs: true } });
const withLimits = (limits: Partial<intake.Settings["limits"]>) => ({
  ...platform,
  settings: { ...platform.settings, limits: { ...platform.settings.limits, ...limits } },
});

async function checked(sender: Sender, file: ReturnType<typeof sampleFor>, on = platform) {
  const id = await upload(on, sender, await packFor(sender, file), { spec: sender.spec, period: file.period });
  await intake.checkBatch(on, systemActor, id);
  return id;
}

function scratch() {
  const folder = mkdtempSync(join(tmpdir(), "clearbatch-test-"));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  return folder;
}

function filesHolding(folder: string, text: string) {
  const paths = readdirSync(folder, { recursive: true, encoding: "utf8" }).map((name) => join(folder, name));
  return paths.filter(
    (path) => statSync(path, { throwIfNoEntry: false })?.isFile() && readFileSync(path).includes(text),
  );
}

test("a planted value is in the report, and not in the log, the database's files, the store or a backup", async () => {
  const sender = await seedSubmitter(platform);
  const id = await checked(sender, faultyFor(sender));
  await upload(platform, sender, { ...faultyFor(sender), name: (await packFor(sender, sampleFor(sender))).name });
  expect(JSON.stringify(await intake.getReport(platform, sender.actor, id))).toContain(planted);
  const backup = scratch();
  await writeBackup(platform, systemActor, { backup });
  await platform.db.$executeRaw`CHECKPOINT`;

  const { dataFolder } = platform.settings;
  expect(filesHolding(dataFolder, sender.organisationName)).not.toEqual([]);
  expect([...filesHolding(dataFolder, planted), ...filesHolding(backup, planted)]).toEqual([]);
  expect(logged).toContain(id);
  expect(logged).not.toContain(planted);
});

test("reprocessing keeps the receipt and the earlier run, and is for staff alone", async () => {
  const [sender, staff] = [await seedSubmitter(platform), await seedStaff(platform)];
  const before = await rowOf(await checked(sender, faultyFor(sender)));
  await expect(intake.reprocessBatch(platform, sender.actor, before.id)).rejects.toMatchObject({ code: "forbidden" });
  await intake.reprocessBatch(platform, staff.actor, before.id);
  await expect(intake.reprocessBatch(platform, staff.actor, before.id)).rejects.toMatchObject({ code: "conflict" });
  await intake.checkBatch(platform, systemActor, before.id);
  const after = await rowOf(before.id);
  expect(after).toMatchObject({ status: "failed", receivedAt: before.receivedAt });
  expect(after.runs).toHaveLength(2);
  expect(after.runs).toContainEqual(before.runs[0]);
});

test("staff are told of a batch that is set aside, and see it among the stuck work and in the metrics", async () => {
  const [sender, staff] = [await seedSubmitter(platform), await seedStaff(platform)];
  const id = await upload(platform, sender, await packFor(sender, sampleFor(sender)));
  const broken = { ...platform, store: { ...platform.store, open: () => Promise.reject(new Error("No disk")) } };
  for (let tries = 0; tries < 6; tries++) await intake.checkBatch(broken, systemActor, id).catch(() => {});
  expect((await intake.getQueues(platform, staff.actor)).stuck).toMatchObject([{ id, status: "stalled", attempts: 5 }]);
  expect(await intake.getMetrics(platform, staff.actor)).toContain('clearbatch_batches{status="stalled"} 1\n');
  expect(await platform.db.email.count({ where: { to: staff.email, subject: "A batch could not be checked" } })).toBe(
    1,
  );
});

test("the limits on size, open uploads and expansion refuse in words", async () => {
  const sender = await seedSubmitter(platform);
  const { name: fileName } = await packFor(sender, sampleFor(sender));
  const strict = withLimits({ uploadBytes: 2 ** 20, openUploads: 1 });
  const start = (size: number) => intake.startUpload(strict, sender.actor, { fileName, size });
  await expect(start(2 ** 20 + 1)).rejects.toThrow("at most 1 MB");
  await start(2 ** 20);
  await expect(start(10)).rejects.toThrow("limit of 1 unfinished");
  const tight = withLimits({ unpacking: { ...platform.settings.limits.unpacking, maxExpandedBytes: 1000 } });
  expect(await rowOf(await checked(sender, sampleFor(sender), tight))).toMatchObject({
    rejectionCode: "expands-too-far",
  });
});

test("a backup restores into an empty folder, where old reports open, and a damaged one restores nothing", async () => {
  const sender = await seedSubmitter(platform);
  const id = await checked(sender, faultyFor(sender));
  const [backup, folder] = [scratch(), scratch()];
  await writeBackup(platform, systemActor, { backup });
  await expect(writeBackup(platform, systemActor, { backup })).rejects.toThrow("not empty");
  onTestFinished((await startPostgres(folder)).stop);
  const strange = intake.readSettings(localEnvironment(folder, { CLEARBATCH_LOG_LEVEL: "silent" }));
  await expect(restoreBackup(strange, backup)).rejects.toThrow("not in CLEARBATCH_MASTER_KEY");

  const settings = { ...strange, masterKeys: platform.settings.masterKeys };
  const whole = readFileSync(join(backup, "tables/Run"));
  writeFileSync(join(backup, "tables/Run"), "");
  await expect(restoreBackup(settings, backup)).rejects.toThrow("cut short");
  writeFileSync(join(backup, "tables/Run"), whole);
  await restoreBackup(settings, backup);
  await expect(restoreBackup(settings, backup)).rejects.toThrow("not empty");

  const restored = intake.openPlatform(settings);
  onTestFinished(restored.close);
  const actor = (await intake.actorOfToken(restored, sender.token))!;
  expect(await intake.getReport(restored, actor, id)).toEqual(await intake.getReport(platform, actor, id));
  await intake.reprocessBatch(restored, systemActor, id);
  await intake.checkBatch(restored, systemActor, id);
  expect(await restored.db.run.count({ where: { batchId: id } })).toBe(2);
  await expect(restored.db.auditEntry.deleteMany()).rejects.toThrow();
});

test("an abandoned upload expires after a week", async () => {
  const sender = await seedSubmitter(platform);
  const { name: fileName } = await packFor(sender, sampleFor(sender));
  const { batchId } = await intake.startUpload(platform, sender.actor, { fileName, size: 10 });
  await intake.appendToUpload(platform, sender.actor, { batchId, offset: 0, content: [Buffer.from("half")] });
  const blobs = join(platform.settings.dataFolder, "objects", (await rowOf(batchId)).objectId!);
  for (const [wait, left] of [
    [167, 1],
    [2, 0],
  ] as const) {
    context.advanceClock(hours(wait));
    await intake.expireUploads(platform, systemActor);
    expect(await platform.db.batch.count({ where: { id: batchId } })).toBe(left);
    expect(existsSync(blobs)).toBe(left === 1);
  }
});

test("a failed file is kept until it is replaced and its time has run, and its report outlives it", async () => {
  const sender = await seedSubmitter(platform);
  async function keptAfter(wait: number, id: string) {
    context.advanceClock(hours(wait));
    await intake.applyRetention(platform, systemActor);
    return (await rowOf(id)).objectId !== null;
  }
  const failed = await checked(sender, faultyFor(sender));
  const blobs = join(platform.settings.dataFolder, "objects", (await rowOf(failed)).objectId!);
  expect(await keptAfter(721, failed)).toBe(true);
  const good = await checked(sender, sampleFor(sender, { today: tomorrow(), period: sampleFor(sender).period }));
  expect(await rowOf(failed)).toMatchObject({ status: "replaced" });
  expect([await keptAfter(719, failed), await keptAfter(2, failed), await keptAfter(0, good)]).toEqual([
    true,
    false,
    true,
  ]);
  expect(existsSync(blobs)).toBe(false);
  const { content } = await intake.downloadFindings(platform, sender.actor, { batchId: failed, format: "csv" });
  expect((await buffer(content)).toString()).toContain(planted);

  const centre = await seedCollectionSubmitter(platform, "wi-asc/837p");
  const any = await checked(centre, sampleFor(centre));
  expect(await keptAfter(73, any)).toBe(true);
  await platform.db.batch.update({ where: { id: any }, data: { status: "accepted" } });
  expect(await keptAfter(0, any)).toBe(true);
  const objectId = await platform.store.create();
  await platform.db.batchTable.create({ data: { batchId: any, objectId, basis: "", profile: {} } });
  expect(await keptAfter(0, any)).toBe(false);
});

test("after a rotation the new master key alone opens everything", async () => {
  const sender = await seedSubmitter(platform);
  const id = await checked(sender, faultyFor(sender));
  await intake.inviteAdministrator(platform, systemActor, { email: "pat@agency.example", name: "Pat Example" });
  const key = randomBytes(32);
  const [both, alone] = [[key, ...platform.settings.masterKeys], [key]].map((masterKeys) =>
    intake.openPlatform({ ...platform.settings, masterKeys }, platform.clock),
  ) as [intake.Platform, intake.Platform];
  for (const { close } of [both, alone]) onTestFinished(close);
  await expect(intake.checkServices(alone)).rejects.toThrow("cannot be opened");
  expect(await intake.rotateMasterKey(both, systemActor)).toBeGreaterThan(3);
  expect(await intake.rotateMasterKey(alone, systemActor)).toBe(0);
  await intake.checkServices(alone);
  expect(JSON.stringify(await intake.getReport(alone, sender.actor, id))).toContain(planted);
});
