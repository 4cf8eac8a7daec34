import { text } from "node:stream/consumers";
import { loadSpec } from "@clearbatch/specs";
import { validate } from "@clearbatch/validation";
import { expect, test } from "vitest";
import * as intake from "../src/index.ts";
import { seedActor, seedHospital, sendSample } from "./support/hospital.ts";
import { sampleFor, seedCollectionSubmitter, seedStaff } from "./support/seed.ts";
import { useTestPlatform } from "./support/test-platform.ts";

const context = useTestPlatform();
const { systemActor } = intake;

async function extract(request) {
  const { platform } = context;
  const id = await intake.requestExtract(platform, systemActor, request);
  await intake.buildExtract(platform, systemActor, id);
  const made = (await intake.listExtracts(platform, systemActor)).find((one) => one.id === id);
  expect(made, made.notes.join(" ")).toMatchObject({ status: "ready" });
  return text((await intake.downloadExtract(platform, systemActor, { id, part: "data" })).content);
}

function column(csv, name) {
  const [names, ...rows] = csv
    .trimEnd()
    .split(/\r?\n/)
    .map((line) => line.split(","));
  return rows.map((row) => row[names.indexOf(name)]);
}

/** Sends a hospital's file, lets `mend` work on it, and certifies it. */
async function accept(specId, options, mend?) {
  const { platform } = context;
  const sender = await seedHospital(platform, specId);
  const batchId = await sendSample(platform, sender, sampleFor(sender, options));
  await intake.checkBatch(platform, systemActor, batchId);
  await intake.checkWorksheet(platform, systemActor, batchId);
  await mend?.(batchId, await seedActor(platform, sender.organisationId, "uploader", "Invented Clerk"));
  await intake.checkWorksheet(platform, systemActor, batchId);
  const certifier = await seedActor(platform, sender.organisationId, "certifier", "Invented Certifier");
  const { token } = await intake.getCertification(platform, certifier, batchId);
  await intake.certifyBatch(platform, certifier, { batchId, token, title: "Director", attests: true });
  expect((await intake.getBatch(platform, systemActor, batchId)).status).toBe("accepted");
}

test("a corrected file is loaded as it was corrected, and North Carolina's research file is built from it", async () => {
  const { platform } = context;
  const [specId, period] = ["wv-discharge/837i", { from: "2016-10-01", to: "2016-12-31" }];
  const change = (number) => ({ SEX: number === 2 ? "Q" : "M", DIAG1: "J189", diagnosis: [], cause: [] });
  await accept(specId, { records: 4, period, change, kind: kindOf(specId) }, async (batchId, clerk) => {
    const seen = async (number) => {
      const { revision } = await intake.getRecord(platform, clerk, { batchId, number });
      return { batchId, number, revision, reason: "Checked against the chart" };
    };
    await intake.correctRecord(platform, clerk, { ...(await seen(2)), fields: [{ row: 0, field: "SEX", value: "F" }] });
    await intake.deleteRecord(platform, clerk, await seen(4));
  });
  expect(column(await extract({ kind: "records", specId, ...period, format: "csv" }), "SEX")).toEqual(["M", "F", "M"]);

  const releaseId = "nc-outpatient/research";
  const released = await extract({ kind: "release", specId, ...period, releaseId, suppress: "ptzip" });
  expect([column(released, "sex").sort(), column(released, "ptzip")]).toEqual([
    ["F", "M", "M"],
    ["", "", ""],
  ]);
  expect(await verdictOn(releaseId, released)).toMatchObject({ outcome: "passed", records: 3 });
});

test("Virginia's patient level file and readmissions are built from accepted stays", async () => {
  const { platform } = context;
  const [specId, period] = ["wv-discharge/837i", { from: "2014-01-01", to: "2014-03-31" }];
  const patient = { SSN: "666010001", DOB: "19500601", SEX: "M", DIAG1: "486", diagnosis: [], cause: [] };
  const stay = (from, to) => ({ ...patient, ADMIT: `${from}0800`, SDATE: from, EDATE: to });
  const stays = [stay("20140105", "20140107"), stay("20140117", "20140120")];
  const sender = await seedHospital(platform, specId);
  const file = sampleFor(sender, { records: 2, period, change: (number) => stays[number - 1], kind: kindOf(specId) });
  const batchId = await sendSample(platform, sender, file);
  await intake.checkBatch(platform, systemActor, batchId);
  // Virginia's layout is for ICD-9-CM, which this collection refuses, so staff must let the batch in.
  await intake.reviewBatch(platform, systemActor, { batchId, decision: "accept", reason: "Coded before ICD-10." });

  for (const releaseId of ["va-pld/patient-level", "va-pld/readmissions"]) {
    const released = await extract({ kind: "release", specId, ...period, releaseId });
    expect(await verdictOn(releaseId, released)).toMatchObject({ outcome: "passed", records: 2 });
    expect(released).toMatch(/0114000001[\s\S]*0114000002/);
    expect(released).not.toMatch(/666010001|19500601/);
  }
});

const kindOf = (specId) => Object.keys(loadSpec(specId).sample.records)[0];
const verdictOn = (specId, file) => validate(loadSpec(specId), [Buffer.from(file)], { today: "2026-01-01" });

async function threeMonthsWithOneShort() {
  const { platform } = context;
  const specId = "vt-apcd/enrollment";
  const sender = await seedCollectionSubmitter(platform, specId);
  const { submitterId, actor } = sender;
  const year = platform.clock.now().getFullYear() - 1;
  const quarter = { from: `${year}-04-01`, to: `${year}-06-30` };
  await platform.db.submitter.update({ where: { id: submitterId }, data: { attributes: { members: 5000 } } });
  await intake.setReportingStart(platform, systemActor, { submitterId, startsOn: quarter.from });
  async function checkAll() {
    for (const { id } of await platform.db.batch.findMany({ where: { submitterId, status: "queued" } }))
      await intake.checkBatch(platform, systemActor, id);
  }
  async function send(options) {
    const batchId = await sendSample(platform, sender, sampleFor(sender, options));
    await checkAll();
    await checkAll();
    return batchId;
  }
  async function states() {
    const { obligations } = await intake.listObligations(platform, actor, { submitter: submitterId, ...quarter });
    return obligations
      .filter(({ spec }) => spec.id === specId)
      .map(({ state }) => state)
      .reverse();
  }
  // Five records at a time go to each month, so the seventh is May's.
  const whole = await send({
    records: 30,
    period: quarter,
    change: (number) => (number === 7 ? { ME013: "" } : undefined),
  });
  return { ...sender, specId, year, quarter, whole, send, states, checkAll };
}

test("the months that pass in a failed file count, and only the other is sent again", async () => {
  const { platform } = context;
  const { specId, actor, year, quarter, whole, send, states } = await threeMonthsWithOneShort();
  const { status, months, receivedAt } = await intake.getBatch(platform, actor, whole);
  expect([status, ...(await states())]).toEqual(["failed", "accepted", "failed", "accepted"]);
  expect(await intake.getBatch(platform, actor, months[1].batchId)).toMatchObject({
    ...{ cutFrom: whole, receivedAt, result: { records: 10, errors: 0 } },
    period: { from: `${year}-06-01`, to: quarter.to },
  });
  const monthsHeld = async () =>
    column(await extract({ kind: "records", specId, ...quarter, format: "csv" }), "ME005")
      .map(Number)
      .sort()
      .join("");
  const toMend = async () => (await intake.getToDo(platform, actor)).failed.map(({ id }) => id);
  expect([await monthsHeld(), await toMend()]).toEqual(["4".repeat(10) + "6".repeat(10), [whole]]);

  await send({ records: 10, period: { from: `${year}-05-01`, to: `${year}-05-31` } });
  expect(await states()).toEqual(["accepted", "accepted", "accepted"]);
  expect([await monthsHeld(), await toMend()]).toEqual([[..."456"].map((month) => month.repeat(10)).join(""), []]);
});

test("one month does not count beside an accepted file of its quarter", async () => {
  const { platform } = context;
  const { actor, year, quarter, send } = await threeMonthsWithOneShort();
  const whole = await send({ records: 30, period: quarter, seed: 2 });
  await intake.reviewBatch(platform, (await seedStaff(platform)).actor, {
    batchId: whole,
    decision: "accept",
    reason: "It is whole.",
  });
  expect((await intake.getBatch(platform, actor, whole)).status).toBe("accepted");
  const month = await send({ records: 10, period: { from: `${year}-05-01`, to: `${year}-05-31` } });
  expect(await intake.getBatch(platform, actor, month)).toMatchObject({ status: "passed", obstacle: "within" });
});

test("an exception lets the failed month follow, and no month counts twice", async () => {
  const { platform } = context;
  const { actor, submitterId, year, quarter, whole, states, checkAll } = await threeMonthsWithOneShort();
  const terms = {
    reason: "The old system lacks it.",
    plan: "A new one is coming.",
    from: quarter.from,
    to: `${year + 2}-01-31`,
  };
  const { suggested } = await intake.draftException(platform, actor, { batchId: whole });
  const { id } = await intake.requestException(
    platform,
    actor,
    { batchId: whole },
    { ...terms, lines: { a: { ...suggested[0], threshold: 80 } } },
  );
  const staff = (await seedStaff(platform)).actor;
  const [line] = (await intake.getRequest(platform, staff, id)).lines;
  await intake.answerRequest(platform, staff, id, { text: "Agreed.", lines: { [line.id]: { move: "approve" } } });
  await checkAll();
  expect(await states()).toEqual(["accepted", "accepted", "accepted"]);
  const accepted = await platform.db.batch.findMany({ where: { submitterId, status: "accepted" } });
  expect(accepted.map(({ cutFromId }) => cutFromId)).toEqual([whole, whole, whole]);
});
