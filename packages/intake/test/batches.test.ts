import { text } from "node:stream/consumers";
import { loadSpec } from "@clearbatch/specs";
import { expect, test } from "vitest";
import * as intake from "../src/index.ts";
import { setColumn } from "./support/delimited.ts";
import { packFor, type Sender, sampleFor, seedStaff, seedSubmitter, upload } from "./support/seed.ts";
import { useTestPlatform } from "./support/test-platform.ts";

const context = useTestPlatform();
const { systemActor } = intake;

async function check(sender: Sender, batchId: string) {
  await intake.checkBatch(context.platform, systemActor, batchId);
  return intake.getBatch(context.platform, sender.actor, batchId);
}

const send = async (sender: Sender, file: { name: string; bytes: Buffer }, answers = {}) =>
  check(sender, await upload(context.platform, sender, await packFor(sender, file), answers));

test("a sound package passes through every stage, and its run names the spec's version", async () => {
  const sender = await seedSubmitter(context.platform);
  const file = sampleFor(sender);
  const batch = await send(sender, file);
  expect(batch.timeline.map(({ status }) => status)).toEqual([
    "receiving",
    "queued",
    "verifying",
    "validating",
    "passed",
    "accepted",
  ]);
  expect(batch).toMatchObject({ period: file.period, test: false, result: { records: 40, errors: 0 } });
  expect(batch.result?.spec).toBe(`ar-apcd/medical@${loadSpec(sender.spec).version}`);
});

test("checking a batch twice at once, and again later, records one run", async () => {
  const sender = await seedSubmitter(context.platform);
  const batchId = await upload(context.platform, sender, await packFor(sender, sampleFor(sender)));
  await Promise.all([check(sender, batchId), check(sender, batchId)]);
  expect((await check(sender, batchId)).status).toBe("accepted");
  expect(await context.platform.db.run.count({ where: { batchId } })).toBe(1);
});

test("findings are sealed, complete beyond the report's cap, and audited", async () => {
  const { platform } = context;
  const sender = await seedSubmitter(platform);
  const { id, status } = await send(sender, setColumn(sampleFor(sender, { records: 350 }), "DD", 14, "PLANTED"));
  expect(status).toBe("failed");

  const report = await intake.getReport(platform, sender.actor, id);
  expect(report.findings.filter(({ value }) => value === "PLANTED")).toHaveLength(100);
  // The download reads the package again, which a key revoked since must not prevent.
  await platform.db.submitterKey.updateMany({
    where: { organisationId: sender.organisationId },
    data: { revokedAt: platform.clock.now() },
  });
  const csv = await text(
    (await intake.downloadFindings(platform, sender.actor, { batchId: id, format: "csv" })).content,
  );
  expect(csv.split("\n").filter((line) => line.includes("PLANTED"))).toHaveLength(350);

  const [{ everything }] = await platform.db.$queryRaw<[{ everything: string }]>`
    SELECT schema_to_xml('public', true, false, '')::text || schema_to_xml('bullmq', true, false, '')::text AS everything`;
  expect(everything).toContain(id);
  expect(everything).not.toContain("PLANTED");
  const looks = await platform.db.auditEntry.findMany({
    where: { subjectId: id, action: { startsWith: "findings" } },
    orderBy: { id: "asc" },
  });
  expect(looks.map(({ action, personId }) => [action, personId])).toEqual([
    ["findings.viewed", sender.id],
    ["findings.downloaded", sender.id],
  ]);
  expect((await send(sender, sampleFor(sender))).rejection?.code).toBe("revoked-key");
});

test("a wrong name or too large a size is rejected before any byte is sent", async () => {
  const { platform } = context;
  const sender = await seedSubmitter(platform);
  const cases = [
    { fileName: "claims.dat.zip", size: 100, code: "wrong-name" },
    { fileName: `${sampleFor(sender).name}.zip`, size: 301 * 2 ** 20, code: "too-large" },
  ];
  for (const { code, ...file } of cases) {
    const error = await intake.startUpload(platform, sender.actor, file).catch((thrown) => thrown);
    const batch = await intake.getBatch(platform, sender.actor, error.details.batch);
    expect(batch).toMatchObject({ status: "rejected", rejection: { code, message: error.message } });
  }
});

test("an empty, cut-off or unwrapped upload is rejected, with no report", async () => {
  const sender = await seedSubmitter(context.platform);
  const plain = sampleFor(sender);
  const { name, bytes } = await packFor(sender, plain);
  const codes = [];
  for (const file of [{ name, bytes: Buffer.alloc(0) }, { name, bytes: bytes.subarray(0, 2000) }, plain]) {
    const batch = await check(sender, await upload(context.platform, sender, file));
    expect(batch.result).toBeUndefined();
    codes.push(batch.rejection?.code);
  }
  expect(codes).toEqual(["empty", "cut-off", "form-not-allowed"]);
});

test("a file in another submitter's name does not pass", async () => {
  const sender = await seedSubmitter(context.platform);
  expect((await send(sender, sampleFor(sender, { submitter: "11111" }))).status).toBe("failed");
});

test("production waits for clearance, and a production file cannot be sent as a test", async () => {
  const sender = await seedSubmitter(context.platform, { production: false });
  expect(await send(sender, sampleFor(sender, { test: true }))).toMatchObject({ status: "passed", test: true });
  expect((await send(sender, sampleFor(sender))).rejection?.code).toBe("production-closed");
  expect((await send(sender, sampleFor(sender), { test: true })).rejection?.code).toBe("not-a-test");
});

test("a delivery is complete when the latest file for each part has passed", async () => {
  const sender = await seedSubmitter(context.platform);
  function part(number: number) {
    const file = setColumn(setColumn(sampleFor(sender), "HD", 8, "2"), "HD", 9, String(number));
    return { ...file, name: file.name.replace(/_0?1_0?1_CLM/, `_0${number}_02_CLM`) };
  }
  const first = await send(sender, part(1));
  expect(first).toMatchObject({ status: "passed", part: { number: 1, of: 2 }, delivery: { complete: false } });
  expect((await send(sender, part(2))).delivery?.complete).toBe(true);
  const again = await send(sender, setColumn(part(1), "DD", 14, "?"));
  expect(again.delivery).toMatchObject({ complete: false, parts: [{ status: "failed" }, { status: "accepted" }] });
});

test("an upload is found again by its resume key, and takes no more than its size", async () => {
  const { platform } = context;
  const { actor, ...sender } = await seedSubmitter(platform);
  const file = { fileName: `${sampleFor({ actor, ...sender }).name}.zip`, size: 10, resumeKey: "a" };
  const { batchId } = await intake.startUpload(platform, actor, file);
  await intake.appendToUpload(platform, actor, { batchId, offset: 0, content: [Buffer.alloc(4)] });

  expect(await intake.startUpload(platform, actor, file)).toEqual({ batchId });
  expect(await intake.startUpload(platform, actor, { ...file, resumeKey: "b" })).not.toEqual({ batchId });
  const append = (offset: number, length: number) =>
    intake.appendToUpload(platform, actor, { batchId, offset, content: [Buffer.alloc(length)] });
  await expect(append(4, 7)).rejects.toMatchObject({ code: "invalid-input" });
  await expect(append(2, 2)).rejects.toMatchObject({ code: "conflict" });
  expect(await append(4, 6)).toBe(10);
  await expect(intake.cancelUpload(platform, actor, batchId)).rejects.toMatchObject({ code: "conflict" });
});

test("our own fault sets a batch aside, never rejects it, and staff can try again", async () => {
  const { platform } = context;
  const sender = await seedSubmitter(platform);
  const batchId = await upload(platform, sender, await packFor(sender, sampleFor(sender)));
  const unreadable = async (id: string) => ({
    ...(await platform.store.open(id)),
    read: () => Promise.reject(new Error("disk fault")),
  });
  const faulty = { ...platform, store: { ...platform.store, open: unreadable } };
  for (let tries = 0; tries < 5; tries++)
    await expect(intake.checkBatch(faulty, systemActor, batchId)).rejects.toThrow("disk fault");

  const stalled = await check(sender, batchId);
  expect(stalled.status).toBe("stalled");
  expect(stalled.rejection).toBeUndefined();
  await expect(intake.retryBatch(platform, sender.actor, batchId)).rejects.toMatchObject({ code: "forbidden" });
  await intake.retryBatch(platform, (await seedStaff(platform)).actor, batchId);
  expect(await check(sender, batchId)).toMatchObject({ status: "accepted", receivedAt: stalled.receivedAt });
});

test("the sweep queues a batch whose job was lost, and finishes an upload whose last step was", async () => {
  const { platform } = context;
  const sender = await seedSubmitter(platform);
  const file = await packFor(sender, sampleFor(sender));
  const queueDown = { ...platform, jobs: { ...platform.jobs, add: () => Promise.reject(new Error("queue down")) } };
  const lost = await upload(queueDown, sender, file);
  const unfinished = (
    await intake.startUpload(platform, sender.actor, { fileName: file.name, size: file.bytes.length })
  ).batchId;
  const { objectId } = await platform.db.batch.findUniqueOrThrow({ where: { id: unfinished } });
  await platform.store.append(objectId!, 0, [file.bytes]);

  await intake.sweepBatches(platform, systemActor);
  const worker = intake.openPlatform(platform.settings);
  worker.jobs.work("check-small", 1, ({ batchId }) => intake.checkBatch(platform, systemActor, batchId));
  const statuses = () =>
    Promise.all([lost, unfinished].map(async (id) => (await intake.getBatch(platform, sender.actor, id)).status));
  await expect.poll(statuses, { timeout: 60_000 }).toEqual(["accepted", "passed"]);
  await worker.close();
});
