import { randomBytes } from "node:crypto";
import { existsSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { buffer } from "node:stream/consumers";
import { gunzipSync } from "node:zlib";
import { loadSpec } from "@clearbatch/specs";
import { findField } from "@clearbatch/validation/corrections";
import { pino } from "pino";
import { beforeAll, expect, onTestFinished, test } from "vitest";
import { localEnvironment, restoreBackup, startPostgres, writeBackup } from "../src/embedded/index.ts";
import * as intake from "../src/index.ts";
import { setColumn } from "./support/delimited.ts";
import { filesHolding } from "./support/files-holding.ts";
import { seedActor, seedHospital } from "./support/hospital.ts";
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

/** Without the tests' moved clock, since a six-digit code is made from the real one. */
const plain = () => ({ ...platform, clock: { now: () => new Date() } });

async function keptAfter(wait: number, id: string) {
  context.advanceClock(hours(wait));
  await intake.applyRetention(platform, systemActor);
  return (await rowOf(id)).objectId !== null;
}

function scratch() {
  const folder = mkdtempSync(join(tmpdir(), "clearbatch-test-"));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  return folder;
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

test("while the store is full, a batch waits and uses up none of its tries", async () => {
  const sender = await seedSubmitter(platform);
  const id = await upload(platform, sender, await packFor(sender, sampleFor(sender)));
  const full = { ...platform, store: { ...platform.store, create: () => Promise.reject(new Error("No room")) } };
  for (let tries = 0; tries < 7; tries++)
    await expect(intake.checkBatch(full, systemActor, id)).rejects.toThrow("No room");
  await intake.checkBatch(platform, systemActor, id);
  expect(await rowOf(id)).toMatchObject({ status: "accepted", attempts: 2 });
});

test("a load that is set aside after the verdict is among the stuck work, and staff can have it tried again", async () => {
  const [sender, staff] = [await seedSubmitter(platform), await seedStaff(platform)];
  const id = await checked(sender, sampleFor(sender));
  const broken = { ...platform, store: { ...platform.store, open: () => Promise.reject(new Error("No disk")) } };
  for (let jobs = 0; jobs < 2; jobs++) await intake.compareBatches(broken, systemActor, sender.submitterId);
  const stuck = async () => (await intake.getQueues(platform, staff.actor)).stuck.filter((batch) => batch.id === id);
  expect(await stuck()).toMatchObject([{ state: "judged" }]);
  await intake.reprocessBatch(platform, staff.actor, id);
  await intake.compareBatches(platform, systemActor, sender.submitterId);
  expect([await stuck(), await platform.db.batchTable.count({ where: { batchId: id } })]).toEqual([[], 1]);
});

test("the limits on lines and segments are the agency's to set", async () => {
  const strict = withLimits({ reading: { lineBytes: 100, segmentBytes: 110 } });
  const [payer, centre] = [await seedSubmitter(platform), await seedHospital(platform, "wi-asc/837p")];
  const report = async (sender: Sender, file: ReturnType<typeof sampleFor>) =>
    JSON.stringify(await intake.getReport(platform, sender.actor, await checked(sender, file, strict)));
  expect(await report(payer, sampleFor(payer))).toContain("longer than 100 bytes");
  const claims = sampleFor(centre);
  const bytes = Buffer.from(claims.bytes.toString().replace("N3*", `N3*${"A".repeat(110)}`));
  expect(await report(centre, { ...claims, bytes })).toContain("more than 110 characters");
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

test("a failed file is kept until it is replaced and its time has run, and its report outlives it without its values", async () => {
  const sender = await seedSubmitter(platform);
  const failed = await checked(sender, faultyFor(sender));
  const blobs = join(platform.settings.dataFolder, "objects", (await rowOf(failed)).objectId!);
  const [before, { runs }] = [await intake.getReport(platform, sender.actor, failed), await rowOf(failed)];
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
  expect((await buffer(content)).toString()).toContain("deleted with the file");
  const after = await intake.getReport(platform, sender.actor, failed);
  expect({ ...after, findings: after.findings.map(({ line }) => line) }).toEqual({
    ...before,
    findings: before.findings.map(({ line }) => line),
  });
  expect(JSON.stringify(before)).toContain(planted);
  expect(JSON.stringify(after)).not.toContain(planted);
  expect(await platform.db.storedObject.count({ where: { id: runs[0]!.measurementId } })).toBe(0);

  const centre = await seedCollectionSubmitter(platform, "wi-asc/837p");
  const any = await checked(centre, sampleFor(centre));
  expect(await keptAfter(73, any)).toBe(true);
  await platform.db.batch.update({ where: { id: any }, data: { status: "accepted" } });
  expect(await keptAfter(0, any)).toBe(true);
  const objectId = await platform.store.create();
  await platform.db.batchTable.create({ data: { batchId: any, objectId, basis: "", profile: {} } });
  expect(await keptAfter(0, any)).toBe(false);
  await platform.db.batch.update({ where: { id: any }, data: { status: "replaced" } });
});

/** All that a batch's worksheet and the store hold, unsealed. Packages and tables are compressed, and show nothing. */
async function unsealed(batchId: string) {
  const { db, store, keyring } = platform;
  const where = { batchId };
  const tables = [
    db.worksheet.findMany({ where }),
    db.worksheetRecord.findMany({ where }),
    db.correction.findMany({ where }),
    db.correctedRecord.findMany({ where }),
  ];
  const columns = (await Promise.all(tables)).flat().flatMap((row) => Object.entries(row));
  const texts = columns.flatMap(([name, value]) =>
    name.startsWith("sealed") && value ? keyring.open(`worksheet:${batchId}`, value).toString() : [],
  );
  for (const { id } of await db.storedObject.findMany()) {
    const bytes = await buffer(await store.open(id));
    texts.push((bytes[0] === 0x1f && bytes[1] === 0x8b ? gunzipSync(bytes) : bytes).toString("latin1"));
  }
  return texts.join();
}

test("a certified batch is kept while it can be reopened, and then its records and corrections go with its file", async () => {
  const [spec, account] = ["wi-asc/837p", "ZQACCOUNT7"];
  const sender = await seedHospital(platform, spec);
  const certifier = await seedActor(plain(), sender.organisationId, "certifier", "Invented Certifier");
  const [sex, key] = ["patient.sex", "visit.accountNumber"].map(
    (meaning) => findField(loadSpec(spec), meaning)!.field.id,
  ) as [string, string];
  const sample = sampleFor(sender, {
    records: 30,
    change: (number) => (number === 2 ? { [key]: account, [sex]: "Q" } : undefined),
  });
  const batchId = await checked(sender, sample);
  await intake.checkWorksheet(platform, systemActor, batchId);
  const fields = [{ row: 0, field: sex, value: "F" }];
  await intake.correctRecord(platform, sender.actor, {
    batchId,
    number: 2,
    revision: 0,
    reason: `Chart of ${account}`,
    fields,
  });
  await intake.checkWorksheet(platform, systemActor, batchId);
  const { token } = await intake.getCertification(platform, certifier, batchId);
  await intake.certifyBatch(platform, certifier, { batchId, token, title: "Director", attests: true });
  await intake.compareBatches(platform, systemActor, sender.submitterId);
  await intake.setReportingStart(platform, systemActor, {
    submitterId: sender.submitterId,
    startsOn: sample.period!.from,
  });
  await platform.db.obligation.updateMany({
    where: { submitterId: sender.submitterId },
    data: { deadline: "2999-01-01" },
  });
  expect(await keptAfter(73, batchId)).toBe(true);
  expect(await unsealed(batchId)).toContain(account);
  const backup = scratch();
  await writeBackup(platform, systemActor, { backup });
  await platform.db.$executeRaw`CHECKPOINT`;
  expect([platform.settings.dataFolder, backup].flatMap((folder) => filesHolding(folder, account))).toEqual([]);
  expect(logged).not.toContain(account);

  await intake.lockPeriod(platform, systemActor, { collectionId: "wi-asc", ...sample.period!, reason: "Closed" });
  expect([await keptAfter(71, batchId), await keptAfter(2, batchId)]).toEqual([true, false]);
  expect(await unsealed(batchId)).not.toContain(account);
  expect(await intake.getBatch(platform, certifier, batchId)).toMatchObject({
    status: "accepted",
    result: { records: 30 },
  });
  expect(await intake.getWorksheet(platform, certifier, batchId)).toMatchObject({
    ready: false,
    waiting: false,
    corrections: 1,
  });
  expect((await intake.listCorrections(platform, certifier, batchId)).corrections).toMatchObject([
    { author: sender.name, changes: [] },
  ]);
  expect(await intake.getCertification(platform, certifier, batchId)).toMatchObject({
    mayReopen: false,
    receipts: [{ records: 30 }],
  });
  await expect(intake.reopenBatch(platform, certifier, { batchId, reason: "A late chart" })).rejects.toThrow(
    "retention rule",
  );
  const id = await intake.requestExtract(platform, systemActor, {
    kind: "records",
    specId: spec,
    ...sample.period!,
    format: "csv",
  });
  await intake.buildExtract(platform, systemActor, id);
  expect(await platform.db.extract.findUnique({ where: { id } })).toMatchObject({ status: "ready" });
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
