import { createHash } from "node:crypto";
import { buffer } from "node:stream/consumers";
import { loadSpec } from "@clearbatch/specs";
import { validate } from "@clearbatch/validation";
import { findField } from "@clearbatch/validation/corrections";
import { expect, test } from "vitest";
import * as intake from "../src/index.ts";
import { seedActor, seedHospital, sendSample } from "./support/hospital.ts";
import { sampleFor } from "./support/seed.ts";
import { useTestPlatform } from "./support/test-platform.ts";

const context = useTestPlatform();
const { systemActor } = intake;
const california = "ca-inpatient/discharges";
const reason = "Checked against the chart";

type Sample = NonNullable<Parameters<typeof sampleFor>[1]>;

const idOf = (spec: string, meaning: string) => findField(loadSpec(spec), meaning)!.field.id;
const broken = (values: Record<number, Record<string, string>>): Sample => ({
  records: 10,
  change: (number) => values[number],
});

async function hospital(spec: string) {
  const { platform } = context;
  const sender = await seedHospital(platform, spec);
  const clerk = await seedActor(platform, sender.organisationId, "uploader", "Invented Clerk");
  const certifier = await seedActor(platform, sender.organisationId, "certifier", "Invented Certifier");

  async function send(options: Sample, edit = (text: string) => text) {
    const sample = sampleFor(sender, options);
    sample.bytes = Buffer.from(edit(sample.bytes.toString("latin1")), "latin1");
    const batchId = await sendSample(platform, sender, sample);
    await intake.checkBatch(platform, systemActor, batchId);
    const status = async () => {
      await intake.checkWorksheet(platform, systemActor, batchId);
      return (await intake.getBatch(platform, clerk, batchId)).status;
    };
    await status();
    const open = (number: number, reveal = false) => intake.getRecord(platform, clerk, { batchId, number, reveal });
    const seen = async (number: number) => ({ batchId, number, reason, revision: (await open(number)).revision });
    return {
      ...{ batchId, sample, status, open, seen },
      progress: async () => (await intake.getWorksheet(platform, clerk, batchId))!.progress,
      fix: async (number: number, field: string, value: string) =>
        intake.correctRecord(platform, clerk, {
          ...(await seen(number)),
          fields: [{ row: 0, field: idOf(spec, field), value }],
        }),
      download: async (kind: intake.DataKind) =>
        buffer((await intake.downloadData(platform, clerk, { batchId, kind })).content),
      async certify(token?: string) {
        token ??= (await intake.getCertification(platform, certifier, batchId)).token;
        await intake.certifyBatch(platform, certifier, { batchId, token, title: "Director", attests: true });
      },
    };
  }
  return { platform, clerk, certifier, sender, send };
}

async function reviewer() {
  const { platform } = context;
  return seedActor(platform, (await intake.getAgency(platform)).organisationId, "agencyReviewer", "Invented Reviewer");
}

test("fixes move the verdict at once, lie over the original, and are certified, locked and reopened", async () => {
  const { platform, clerk, certifier, send } = await hospital(california);
  const bad = { "patient.sex": "Q" };
  const batch = await send(broken({ 2: bad, 3: bad, 5: bad, 7: { "patient.sex": "Z" } }));
  const { batchId } = batch;
  const list = await intake.listRecords(platform, clerk, batchId);
  expect(list.records.map(({ number }) => number)).toEqual([2, 3, 5, 7]);
  expect((await intake.listRecords(platform, clerk, batchId, { show: `edit:${list.edits[0]!.rule}` })).total).toBe(4);
  await expect(batch.certify()).rejects.toThrow("must pass first");

  await batch.fix(7, "patient.sex", "F");
  expect(await batch.progress()).toMatchObject({ outcome: "failed", recordsInError: 3, checked: false });
  const fix = { batchId, number: 2, row: 0, field: idOf(california, "patient.sex"), value: "F" };
  const preview = await intake.previewFixAll(platform, clerk, fix);
  expect(preview).toMatchObject({ records: 3, mended: 3, after: { outcome: "passed" } });
  await intake.fixAll(platform, clerk, { ...fix, token: preview.token, reason });
  await expect(batch.certify()).rejects.toThrow("still being checked");
  expect(await batch.status()).toBe("passed");
  const stale = (await intake.getCertification(platform, certifier, batchId)).token;

  await intake.undoCorrection(platform, clerk, { batchId, revision: 2 });
  expect(await batch.progress()).toMatchObject({ outcome: "failed", recordsInError: 3 });
  expect(await batch.status()).toBe("failed");
  await intake.deleteRecord(platform, clerk, await batch.seen(5));
  await expect(intake.fixAll(platform, clerk, { ...fix, token: preview.token, reason })).rejects.toThrow(
    "Preview it again",
  );
  await intake.fixAll(platform, clerk, {
    ...fix,
    token: (await intake.previewFixAll(platform, clerk, fix)).token,
    reason,
  });
  const followed = await batch.progress();
  expect(await batch.status()).toBe("passed");
  expect(await batch.progress()).toEqual({ ...followed, records: 9, checked: true });

  const corrected = await batch.download("corrected");
  expect(await batch.download("original")).toEqual(batch.sample.bytes);
  expect(await validate(loadSpec(california), [corrected], { today: "2030-01-01" })).toMatchObject({
    outcome: "passed",
    records: 9,
  });
  const { corrections } = await intake.listCorrections(platform, clerk, batchId);
  expect(corrections.at(-1)).toMatchObject({ author: "Invented Clerk", reason, changes: [{ from: "Z", to: "F" }] });

  await expect(batch.certify(stale)).rejects.toThrow("has changed");
  await batch.certify();
  expect(await batch.status()).toBe("accepted");
  const [receipt] = (await intake.getCertification(platform, clerk, batchId)).receipts;
  expect(receipt).toMatchObject({
    name: "Invented Certifier",
    corrections: 3,
    digest: createHash("sha256").update(corrected).digest("hex"),
  });
  await expect(batch.fix(1, "patient.sex", "U")).rejects.toThrow("locked");

  await intake.reopenBatch(platform, certifier, { batchId, reason: "A late chart" });
  expect((await intake.getCertification(platform, clerk, batchId)).receipts[0]!.voided).toMatchObject({
    reason: "A late chart",
  });
  await batch.fix(1, "patient.sex", "U");
  expect(await batch.status()).toBe("passed");
});

test("two people never overwrite each other, and undoing everything gives back the original", async () => {
  const { platform, clerk, send } = await hospital(california);
  const batch = await send(broken({ 2: { "patient.sex": "Q" } }));
  const seen = await batch.seen(2);
  const field = idOf(california, "patient.sex");
  const save = (value: string) =>
    intake.correctRecord(platform, clerk, { ...seen, fields: [{ row: 0, field, value }] });
  const results = await Promise.allSettled([save("F"), save("M")]);
  expect(results.flatMap((one) => (one.status === "rejected" ? one.reason.message : []))).toEqual([
    expect.stringContaining("Invented Clerk changed record 2"),
  ]);

  await batch.fix(2, "patient.sex", "U");
  const undo = (revision: number) => intake.undoCorrection(platform, clerk, { batchId: batch.batchId, revision });
  await expect(undo(1)).rejects.toThrow("changed again");
  await undo(2);
  await undo(1);
  expect(await batch.status()).toBe("failed");
  expect(await batch.download("corrected")).toEqual(batch.sample.bytes);
});

test("identifiers are masked until a reveal, which is audited, and none rests in the database", async () => {
  const { platform, clerk, send } = await hospital(california);
  const batch = await send(broken({ 4: { "patient.birthDate": "19651399", abstractNumber: "ACCT7654321" } }));
  const masked = await batch.open(4);
  expect(masked.findings[0]!.message).toContain("•");
  expect(JSON.stringify(masked)).not.toMatch(/19651399|ACCT7654321/);
  expect(JSON.stringify(await batch.open(4, true))).toContain("19651399");
  expect(await platform.db.auditEntry.count({ where: { action: "record.revealed", subjectId: batch.batchId } })).toBe(
    1,
  );
  expect((await intake.findRecords(platform, clerk, { batchId: batch.batchId, text: " acct7654321" })).numbers).toEqual(
    [4],
  );

  await batch.fix(4, "patient.birthDate", "19650301");
  await batch.status();
  expect(JSON.stringify(await batch.open(4))).not.toMatch(/19651399|19650301/);
  const { db } = platform;
  const tables = [
    db.worksheet.findMany(),
    db.worksheetRecord.findMany(),
    db.correction.findMany(),
    db.correctedRecord.findMany(),
  ];
  expect(JSON.stringify(await Promise.all(tables))).not.toMatch(/19651399|19650301|ACCT7654321|against the chart/);
});

test("a record is keyed in, and the profile stands beside an earlier period's", async () => {
  const { platform, clerk, send } = await hospital(california);
  await send({ records: 6, period: { from: "2024-01-01", to: "2024-06-30" } });
  const batch = await send({ records: 3, period: { from: "2024-07-01", to: "2024-12-31" } });
  const { batchId } = batch;
  const fields = (await batch.open(3, true)).rows[0]!.fields.map(({ id, value }) => ({ row: 0, field: id, value }));
  await intake.deleteRecord(platform, clerk, await batch.seen(3));
  expect(await intake.addRecord(platform, clerk, { batchId, reason, fields })).toBe(4);
  expect(await batch.status()).toBe("passed");
  expect(await batch.download("corrected")).toEqual(batch.sample.bytes);

  const { own, earlier } = await intake.getProfile(platform, clerk, batchId);
  expect(earlier.map(({ records }) => records)).toEqual([6]);
  expect(Object.keys(own!.profile)).toEqual([
    "month",
    "age",
    "sex",
    "payer",
    "admissionType",
    "dischargeStatus",
    "diagnosis",
  ]);
  for (const counts of Object.values(own!.profile)) expect(Object.values(counts).reduce((a, b) => a + b)).toBe(3);
});

test("a repeat that only the whole file shows comes and goes with the whole check", async () => {
  const { platform, clerk, send } = await hospital("wi-asc/837p");
  const batch = await send(broken({ 2: { "patient.sex": "Q" }, 3: { CLM01: "TWIN1" } }));
  expect(await batch.status()).toBe("passed");
  await expect(batch.certify()).rejects.toThrow("Errors remain in 1");
  await batch.fix(2, "patient.sex", "F");
  await batch.fix(5, "CLM01", "TWIN1");
  expect(await batch.status()).toBe("failed");
  expect((await intake.listRecords(platform, clerk, batch.batchId)).records.map(({ number }) => number)).toEqual([5]);
  await batch.fix(3, "CLM01", "SINGLE");
  expect(await batch.status()).toBe("passed");
  expect((await batch.open(5)).findings).toEqual([]);
  await batch.certify();
  expect(
    (await intake.downloadAcknowledgement(platform, clerk, { batchId: batch.batchId, kind: "999" })).text,
  ).toContain("AK9*A");
  await expect(
    intake.downloadAcknowledgement(platform, clerk, { batchId: batch.batchId, kind: "ta1" }),
  ).rejects.toThrow("ISA14");
});

test("where files are sent again, staff rule on an explanation, and the forms must be in", async () => {
  const { platform, clerk, send } = await hospital("az-discharge/inpatient");
  const staff = await reviewer();
  const batch = await send(broken({ 2: { "patient.sex": "Q" } }));
  const { batchId } = batch;
  await expect(batch.fix(2, "patient.sex", "F")).rejects.toThrow("send it again");
  async function explain(accept: boolean) {
    for (const rule of new Set((await batch.open(2)).findings.map((one) => one.rule))) {
      await intake.explainFinding(platform, clerk, { ...(await batch.seen(2)), rule, text: "As the chart has it" });
      const { id } = (await intake.listPendingExplanations(platform, staff)).explanations[0]!;
      await intake.ruleOnExplanation(platform, staff, { id, accept, answer: "Seen" });
    }
  }
  await explain(false);
  expect(await batch.status()).toBe("failed");
  await explain(true);
  expect((await batch.progress()).outcome).toBe("passed");
  expect(await batch.status()).not.toBe("failed");
  expect((await intake.getReport(platform, clerk, batchId)).errors).toBe(0);

  const { forms, obstacles } = await intake.getCertification(platform, clerk, batchId);
  expect(obstacles).toContain("A form is missing: Contact form.");
  const attach = (name: string, text: string) =>
    intake.attachForm(platform, clerk, { batchId, name, fileName: "scan.pdf", bytes: Buffer.from(text) });
  await expect(attach("Contact form", "words")).rejects.toThrow("PDF");
  for (const { name } of forms) await attach(name, "%PDF-1.4");
  expect((await intake.getCertification(platform, clerk, batchId)).obstacles.join()).not.toContain("form");
  expect((await intake.downloadForm(platform, clerk, { batchId, place: 1 })).fileName).toMatch(
    /_contact_\d{4}0[12]\.pdf$/,
  );
});

test("sound bills load, the rest download, and the acknowledgement answers each", async () => {
  const { platform, clerk, sender, send } = await hospital("nm-wc/inpatient");
  const batch = await send(broken({ 2: { drg: "" }, 6: { admissionType: "Z", insurerName: "" } }));
  const { batchId } = batch;
  expect(await batch.status()).toBe("accepted");
  const rows = (bytes: Buffer) => bytes.toString().trimEnd().split("\r\n");
  const sent = rows(batch.sample.bytes);
  expect(rows(await batch.download("rejected"))).toEqual([
    sent[0],
    sent[2],
    sent[6],
    expect.stringMatching(/^TRP *0*2$/),
  ]);
  const { loadedId } = await platform.db.worksheet.findUniqueOrThrow({ where: { batchId } });
  expect(
    await validate(loadSpec(sender.spec), await platform.store.open(loadedId!), { today: "2030-01-01" }),
  ).toMatchObject({
    outcome: "passed",
    records: 8,
  });

  const answer = async (id: string) =>
    (await intake.downloadAcknowledgement(platform, clerk, { batchId: id, kind: "txt" })).text.split("\r\n");
  const answers = await answer(batchId);
  expect(answers[0]).toMatch(new RegExp(`^HIP ${sender.code}  \\d{8}  \\d{8}  P  AK1$`));
  expect(answers[2]).toMatch(/^INP 000000002 {2}\d{6} {2}\d{9} {2}.{25} {2}TR {2}01 {2}0004$/);
  expect([1, 6].map((at) => answers[at]!.slice(61).trimEnd())).toEqual([
    "TA  00",
    expect.stringMatching(/^TR {2}02 {2}(00320000|00000032)$/),
  ]);
  expect(answers[11]).toBe("TRP000000010");

  const miscounted = await send({ records: 3, seed: 2 }, (text) => text.replace(/TRP.*/, "TRP009"));
  expect(await miscounted.status()).toBe("failed");
  expect((await answer(miscounted.batchId)).filter((line) => line.endsWith("TR  01  0047"))).toHaveLength(3);
});

test("an 837's sound claims load, and the rejected ones make an 837 of their own", async () => {
  const { sender, send } = await hospital("ny-sparcs/inpatient");
  const batch = await send(broken({ 4: { "patient.sex": "Q" } }));
  expect(await batch.status()).toBe("accepted");
  const report = await validate(loadSpec(sender.spec), [await batch.download("rejected")], { today: "2030-01-01" });
  expect(report).toMatchObject({ records: 1, recordsInError: 1 });
  expect(report.rules.filter(({ entry }) => entry === "format")).toEqual([]);
});

test("a confirmed warning leaves the list until its record changes, and an error cannot be confirmed", async () => {
  const { platform, clerk, send } = await hospital("wi-asc/837p");
  const batch = await send(broken({ 2: { N402: "ZZ" }, 3: { "patient.sex": "Q" } }));
  const confirm = async (number: number) => {
    const { rule } = (await batch.open(number)).findings[0]!;
    await intake.explainFinding(platform, clerk, { ...(await batch.seen(number)), rule, text: "" });
  };
  const isListed = async () =>
    (await intake.listRecords(platform, clerk, batch.batchId, { show: "warnings" })).records.some(
      ({ number }) => number === 2,
    );
  await expect(confirm(3)).rejects.toThrow("must be corrected");
  expect(await isListed()).toBe(true);
  await confirm(2);
  await batch.status();
  expect(await isListed()).toBe(false);
  await batch.fix(2, "N402", "QQ");
  expect(await isListed()).toBe(true);
});

test("silence approves a batch when its review window closes, and not before", async () => {
  const { platform, clerk, certifier, send } = await hospital("ut-ed/encounters");
  const batch = await send({ records: 5 });
  const after = async (days: number) => {
    context.advanceClock(intake.hours(24 * days));
    await intake.sweepWorksheets(platform, systemActor);
    return batch.status();
  };
  expect(await after(34)).toBe("passed");
  expect(await after(2)).toBe("accepted");
  expect((await intake.getCertification(platform, clerk, batch.batchId)).receipts).toMatchObject([{ name: null }]);
  await expect(intake.reopenBatch(platform, certifier, { batchId: batch.batchId, reason })).rejects.toThrow(
    "Ask the agency",
  );
});
