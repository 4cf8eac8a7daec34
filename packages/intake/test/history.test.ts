import { buffer, text } from "node:stream/consumers";
import { openPackage } from "@clearbatch/envelope";
import { loadSpec } from "@clearbatch/specs";
import { expect, test } from "vitest";
import * as intake from "../src/index.ts";
import { sendSample } from "./support/hospital.ts";
import { packFor, sampleFor, seedCollectionSubmitter, seedPerson, seedSubmitter, upload } from "./support/seed.ts";
import { useTestPlatform } from "./support/test-platform.ts";

const context = useTestPlatform();
const { systemActor } = intake;
const [first, second] = [
  { from: "2021-01-01", to: "2021-03-31" },
  { from: "2021-04-01", to: "2021-06-30" },
];

async function payer() {
  const { platform } = context;
  const sender = await seedSubmitter(platform);
  const { id: submitterId } = await platform.db.submitter.findFirstOrThrow({
    where: { organisationId: sender.organisationId },
  });
  const compare = () => intake.compareBatches(platform, systemActor, submitterId);
  async function send(type, options, { compared = true } = {}) {
    const as = { ...sender, spec: `ar-apcd/${type}` };
    const id = await upload(platform, as, await packFor(as, sampleFor(as, options)));
    await intake.checkBatch(platform, systemActor, id, { compareLater: true });
    if (compared) await compare();
    return id;
  }
  const batch = (id) => intake.getBatch(platform, sender.actor, id);
  const report = (id, options) => intake.getReport(platform, sender.actor, id, options);
  return { ...sender, submitterId, send, compare, batch, report };
}

async function extract(request, actor = systemActor) {
  const id = await intake.requestExtract(context.platform, systemActor, request);
  await intake.buildExtract(context.platform, systemActor, id);
  return text((await intake.downloadExtract(context.platform, actor, { id, part: "data" })).content);
}

test("an edit runs when its other file arrives, and again when that file is mended", async () => {
  const { send, batch, report, actor, compare } = await payer();
  const stranger = (number) => (number === 40 ? { "patient.id": "M0" } : undefined);
  const claims = await send("medical", { period: first, change: stranger });
  expect((await batch(claims)).status).toBe("accepted");
  expect((await report(claims)).notRun.map(({ rule }) => rule)).toContain("member-enrolled");

  await send("enrollment", { period: first });
  const { outcome, findings, notRun } = await report(claims);
  expect([(await batch(claims)).status, outcome]).toEqual(["failed", "failed"]);
  expect(findings.filter(({ rule }) => rule === "member-enrolled")).toMatchObject([
    { line: 45, field: "MC137", value: "M0" },
  ]);
  expect(notRun.map(({ rule }) => rule)).not.toContain("member-enrolled");
  expect((await report(claims, { alone: true })).outcome).toBe("passed");

  const mended = await send("enrollment", { period: first, change: stranger, today: "2021-05-01" });
  await intake.explainReplacement(context.platform, actor, { batchId: mended, reason: "A member was missing." });
  await compare();
  expect([(await batch(mended)).status, (await batch(claims)).status]).toEqual(["accepted", "accepted"]);
});

test("the verdict comes first, staff's limits decide the hold, and a replacement supersedes only its own period", async () => {
  const { platform } = context;
  const { send, batch, compare, actor } = await payer();
  await intake.setTrendLimits(platform, systemActor, {
    collectionId: "ar-apcd",
    volume: 30,
    amount: 1000,
    mix: 100,
    leastRecords: 20,
  });
  const kept = await send("dental", { period: first });
  const small = await send("dental", { period: second, records: 20 }, { compared: false });
  expect(await batch(small)).toMatchObject({ status: "passed", obstacle: "history", settled: true });
  await Promise.all([compare(), compare()]);
  expect((await batch(small)).status).toBe("held");
  await intake.explainChange(platform, actor, { batchId: small, explanation: "A group left." });
  await intake.reviewBatch(platform, systemActor, { batchId: small, decision: "accept", reason: "Agreed." });
  await compare();
  expect((await batch(small)).status).toBe("accepted");

  const whole = await send("dental", { period: second, today: "2021-08-01" });
  await intake.explainReplacement(platform, actor, { batchId: whole, reason: "Half was missing." });
  await intake.sweepWarehouse(platform, systemActor);
  const csv = await extract({
    kind: "records",
    specId: "ar-apcd/dental",
    from: first.from,
    to: second.to,
    format: "csv",
  });
  expect(
    new Set(
      csv
        .trim()
        .split("\n")
        .slice(1)
        .map((row) => row.split(",")[1]),
    ),
  ).toEqual(new Set([kept, whole]));
  expect(await platform.db.batchTable.count({ where: { batchId: small } })).toBe(0);
  expect(await platform.db.auditEntry.count({ where: { action: "extract.downloaded" } })).toBe(1);
});

test("a submitter gets its own audit file, signed and encrypted, and its return replaces no batch", async () => {
  const { send, batch, submitterId, organisationId, signingKey, agencyKey } = await payer();
  const twin = {
    "claim.id": "TWIN",
    "claim.line": "1",
    "claim.status": "O",
    "claim.version": "0",
    "patient.id": "M1",
    "subscriber.id": "S1",
  };
  const claims = await send("pharmacy", { period: first, change: (number) => (number >= 39 ? twin : undefined) });
  const viewer = await seedPerson(context.platform, organisationId, ["viewer"]);
  const request = { kind: "audit", specId: "ar-apcd/pharmacy", submitterId };
  const id = await intake.requestExtract(context.platform, systemActor, request);
  await intake.buildExtract(context.platform, systemActor, id);
  const { fileName, content } = await intake.downloadExtract(context.platform, viewer.actor, { id, part: "data" });
  const bytes = await buffer(content);
  const file = { size: bytes.length, read: async (at, length) => bytes.subarray(at, at + length) };
  const opened = await openPackage({
    ...{ name: fileName, file, packaging: loadSpec(request.specId).collection.package },
    ...{ agencyKeys: [signingKey], signerKeys: [{ armored: agencyKey }], receivedAt: new Date() },
  });
  expect(fileName).toMatch(/^DIA_.*\.dat\.zip$/);
  expect(await text(opened.content)).toMatch(/TWIN.*Duplicate Claim Line Number/);
  await expect(extract(request, (await payer()).actor)).rejects.toThrow("no such file");

  const answer = await send("pharmacy", { period: first, variant: "audit-return", today: "2021-06-01" });
  expect([(await batch(claims)).status, (await batch(answer)).status]).toEqual(["accepted", "accepted"]);
});

test("a full replacement that lacks an earlier claim fails, and the accepted one stands", async () => {
  const { send, batch, report, actor, compare } = await payer();
  const claims = (number) => ({ "claim.id": `C${number}`, "claim.line": "1", "claim.versioning": "6" });
  const accepted = await send("dental", { period: first, change: claims });
  const period = { from: first.from, to: "2021-12-31" };
  const short = await send("dental", { period, change: (number) => claims(number + 1) }, { compared: false });
  await intake.explainReplacement(context.platform, actor, { batchId: short, reason: "The quarterly refresh." });
  await compare();
  expect([(await batch(accepted)).status, (await batch(short)).status]).toEqual(["accepted", "failed"]);
  expect((await report(short)).findings.filter(({ severity }) => severity === "error")).toMatchObject([
    { rule: "replacement-complete", message: expect.stringContaining("lacks 1 claim line") },
  ]);
});

test("Massachusetts's claims are checked against the lists of members and providers, each within its category", async () => {
  const { platform } = context;
  const sender = await seedCollectionSubmitter(platform, "ma-apcd/dental");
  async function send(type, change?) {
    const as = { ...sender, spec: `ma-apcd/${type}` };
    const id = await sendSample(platform, as, sampleFor(as, { change }));
    await intake.checkBatch(platform, systemActor, id);
    await intake.compareBatches(platform, systemActor, sender.submitterId);
    return id;
  }
  const claims = await send("dental", (number) => [{ DC020: "1234567893" }, { DC056: "M0" }][number - 1]);
  async function state() {
    const { outcome, findings } = await intake.getReport(platform, sender.actor, claims);
    return [outcome, ...findings.filter(({ history }) => history).map(({ rule, line }) => `${rule} ${line}`)];
  }
  await send("provider");
  expect(await state()).toEqual(["passed", "npi-on-file 2"]);
  await send("enrollment");
  expect(await state()).toEqual(["failed", "npi-on-file 2", "member-on-file 3"]);
});
