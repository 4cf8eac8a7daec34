import { buffer } from "node:stream/consumers";
import { addDays, type Period } from "@clearbatch/validation";
import ExcelJS from "exceljs";
import { beforeAll, expect, test } from "vitest";
import * as intake from "../src/index.ts";
import { setColumn } from "./support/delimited.ts";
import { packFor, type Sender, sampleFor, seedPerson, seedStaff, seedSubmitter, upload } from "./support/seed.ts";
import { useTestPlatform } from "./support/test-platform.ts";

const { systemActor } = intake;
const context = useTestPlatform();
const year = new Date().getFullYear() + 1;
const quarter = { from: `${year}-01-01`, to: `${year}-03-31` };
const terms = {
  reason: "The old system lacks it.",
  plan: "A new one is coming.",
  from: quarter.from,
  to: `${year}-12-31`,
};

let platform: intake.Platform;
let staff: intake.Actor;
beforeAll(async () => {
  platform = context.platform;
  staff = (await seedStaff(platform)).actor;
});

const setClock = (moment: string) => context.advanceClock(Date.parse(moment) - platform.clock.now().getTime());

/** A submitter that has owed data since the quarter began, on 20 April. */
async function joined(options: Parameters<typeof seedSubmitter>[1] = {}) {
  setClock(`${year}-04-20T15:00:00Z`);
  const sender = await seedSubmitter(platform, options);
  await intake.setReportingStart(platform, staff, { submitterId: sender.submitterId, startsOn: quarter.from });
  return sender;
}

const sample = (sender: Sender, options: Parameters<typeof sampleFor>[1] = {}) =>
  sampleFor(sender, { period: quarter, today: `${year}-04-20`, ...options });

const batchOf = (id: string) => intake.getBatch(platform, staff, id);

async function checked(id: string) {
  await intake.checkBatch(platform, systemActor, id);
  return batchOf(id);
}

const send = async (sender: Sender, file: { name: string; bytes: Buffer }, answers = {}) =>
  checked(await upload(platform, sender, await packFor(sender, file), answers));

async function owed({ actor, spec }: Sender, { to }: Period = quarter) {
  const { obligations } = await intake.listObligations(platform, actor, { from: to, to });
  return obligations.find((each) => each.spec.id === spec)!;
}

async function answer(actor: intake.Actor, id: string, move: intake.LineMove, more = {}) {
  const { lines } = await intake.getRequest(platform, actor, id);
  const text = "A message.";
  await intake.answerRequest(platform, actor, id, {
    text,
    lines: Object.fromEntries(lines.map((line) => [line.id, { move, ...more }])),
  });
}

test("a resubmission replaces a failure, but accepted data only with a reason, and a repeat changes nothing", async () => {
  const sender = await joined();
  const faulty = await send(sender, setColumn(sample(sender), "DD", 14, "?"));
  expect((await owed(sender)).state).toBe("failed");
  const first = await send(sender, sample(sender));
  expect(first).toMatchObject({ status: "accepted", replaces: [faulty.id] });
  expect(await batchOf(faulty.id)).toMatchObject({ status: "replaced", result: { outcome: "failed" } });
  expect(await send(sender, sample(sender))).toMatchObject({
    status: "passed",
    obstacle: "repeat",
    repeatOf: first.id,
  });

  const second = await send(sender, sample(sender, { seed: 2 }));
  expect(second).toMatchObject({ status: "passed", obstacle: "reason" });
  expect((await batchOf(first.id)).status).toBe("accepted");
  await intake.explainReplacement(platform, sender.actor, { batchId: second.id, reason: "A week was missing." });
  expect(await batchOf(first.id)).toMatchObject({ status: "replaced", replacedBy: second.id });
  expect((await send(sender, sample(sender, { seed: 3 }), { reason: "Another week." })).status).toBe("accepted");
  expect((await intake.getTrackRecord(platform, staff, sender.submitterId)).volumes).toMatchObject([
    { records: 40, errorRate: 0 },
  ]);
});

test("a file that gets its verdict after a later one does not displace it", async () => {
  const sender = await joined();
  const slow = await upload(platform, sender, await packFor(sender, sample(sender)));
  const quick = await send(sender, sample(sender, { seed: 2 }));
  expect(await checked(slow)).toMatchObject({ status: "replaced", replacedBy: quick.id });
  expect(await owed(sender)).toMatchObject({ state: "accepted", batchId: quick.id });
});

test("lateness goes by the time of receipt, in the agency's time zone", async () => {
  const [punctual, tardy] = [await joined(), await joined()];
  const packages = [await packFor(punctual, sample(punctual)), await packFor(tardy, sample(tardy))] as const;
  setClock(`${year}-07-01T04:55:00Z`);
  const inTime = await upload(platform, punctual, packages[0]);
  setClock(`${year}-07-01T05:00:01Z`);
  await intake.sendReminders(platform, systemActor);
  const told = async ({ actor }: Sender) => (await intake.listNotices(platform, actor, { topic: "overdue" })).total;
  expect([await told(punctual), await told(tardy)]).toEqual([0, 1]);
  await checked(inTime);
  await checked(await upload(platform, tardy, packages[1]));
  expect([(await owed(punctual)).metLate, (await owed(tardy)).metLate]).toEqual([false, true]);
});

test("an extra code has the stored file read again, and serves only its own submitter and dates", async () => {
  const [sender, other] = [await joined(), await joined()];
  const odd = (who: Sender, period = quarter) => setColumn(sample(who, { period }), "DD", 14, "X");
  const { id: batchId, status } = await send(sender, odd(sender));
  expect(status).toBe("failed");
  const { id } = await intake.requestException(
    platform,
    sender.actor,
    { batchId },
    { ...terms, lines: { a: { kind: "code", subject: "MC012", code: "X" } } },
  );
  await expect(answer(sender.actor, id, "approve")).rejects.toMatchObject({ code: "conflict" });
  await answer(staff, id, "question");
  await answer(sender.actor, id, "reply");
  await answer(staff, id, "approve");
  expect(await checked(batchId)).toMatchObject({ status: "accepted", earlierVerdicts: [{ outcome: "failed" }] });
  expect((await intake.getReport(platform, staff, batchId)).extraCodes).toEqual([{ field: "MC012", code: "X" }]);

  expect((await send(other, odd(other))).status).toBe("failed");
  expect((await send(sender, odd(sender, { from: `${year - 1}-10-01`, to: `${year - 1}-12-31` }))).status).toBe(
    "failed",
  );
  const edits = await intake.listFailingEdits(platform, staff, { collectionId: "ar-apcd", span: quarter });
  expect(edits.find(({ rule }) => rule === "MC012.code")).toMatchObject({ submitters: 3, errors: 120 });

  const inForce = () =>
    intake.getExceptionsInForce(platform, sender.actor, { submitterId: sender.submitterId, specId: sender.spec });
  expect(await inForce()).toHaveLength(1);
  await platform.db.requestLine.updateMany({ where: { requestId: id }, data: { version: "an earlier one" } });
  expect(await inForce()).toEqual([]);
  expect((await intake.listExceptions(platform, sender.actor)).exceptions).toMatchObject([{ status: "lapsed" }]);
});

test("the suggested lines mend a file, and a request that makes no sense is refused in words", async () => {
  const sender = await joined();
  const { id: batchId } = await send(sender, sample(sender, { change: () => ({ MC013: `${year}0419` }) }));
  const ask = (lines: intake.NewException["lines"], more = {}) =>
    intake.requestException(platform, sender.actor, { batchId }, { ...terms, lines, ...more });
  await expect(ask({})).rejects.toThrow("Choose at least one");
  await expect(ask({ a: { kind: "edit", subject: "file.rejected" } })).rejects.toThrow("not open to this kind");
  await expect(ask({ a: { kind: "fileType" } }, { to: quarter.to })).rejects.toThrow("in the past");

  const { suggested } = await intake.draftException(platform, sender.actor, { batchId });
  expect(suggested.length).toBeGreaterThan(0);
  const lines = Object.fromEntries(suggested.entries()) as intake.NewException["lines"];
  const { id } = await ask(lines);
  await expect(ask(lines)).rejects.toThrow("already asks about");
  await answer(staff, id, "approve");
  expect((await batchOf(batchId)).status).toBe("accepted");
});

test("an edit that is excused no longer fails the file, and its findings stay", async () => {
  const sender = await joined({ spec: "ut-ed/encounters" });
  const { id: batchId, result } = await send(sender, sample(sender, { errorRate: 0.1 }), { period: quarter });
  const { suggested } = await intake.draftException(platform, sender.actor, { batchId });
  expect(new Set(suggested.map(({ kind }) => kind))).toEqual(new Set(["edit"]));
  const lines = Object.fromEntries(suggested.entries()) as intake.NewException["lines"];
  const { id } = await intake.requestException(platform, sender.actor, { batchId }, { ...terms, lines });
  const [evidence] = Object.values(await intake.getEvidence(platform, staff, id));
  expect(evidence?.history[0]?.rate).toBeLessThan(100);
  await answer(staff, id, "approve");
  expect((await batchOf(batchId)).result).toMatchObject({ outcome: "passed", errors: result?.errors });
});

test("an exemption or a whole file type releases its periods, until it is taken back", async () => {
  const sender = await joined();
  const { id } = await intake.requestExemption(platform, sender.actor, {
    obligationIds: [(await owed(sender)).id],
    to: `${year}-09-30`,
    reason: "None.",
  });
  await answer(staff, id, "approve");
  const source = { submitterId: sender.submitterId, specId: "ar-apcd/dental" };
  await answer(
    staff,
    (await intake.requestException(platform, sender.actor, source, { ...terms, lines: { a: { kind: "fileType" } } }))
      .id,
    "approve",
  );
  setClock(`${year}-11-01T15:00:00Z`);
  const states = async (spec: string) =>
    (
      await intake.getGrid(platform, staff, { collection: "ar-apcd", spec, search: sender.code })
    ).rows[0]?.fileTypes[0]?.cells.map((cell) => cell?.state);
  expect(await states(sender.spec)).toEqual(["exempt", "exempt", "exempt", "upcoming"]);
  expect(await states("ar-apcd/dental")).toEqual(["exempt", "exempt", "exempt", "exempt"]);
  await answer(staff, id, "revoke");
  expect(await states(sender.spec)).toEqual(["late", "late", "due", "upcoming"]);
});

test("staff hold, accept and reject, and a locked period takes nothing", async () => {
  const sender = await joined();
  const { id: batchId } = await send(sender, setColumn(sample(sender), "DD", 14, "?"));
  async function decide(decision: intake.BatchDecision) {
    await intake.reviewBatch(platform, staff, { batchId, decision, reason: "A reason." });
    return (await owed(sender)).state;
  }
  expect([await decide("accept"), await decide("hold")]).toEqual(["accepted", "held"]);
  expect((await intake.getOverview(platform, staff)).queue).toContainEqual(expect.objectContaining({ id: batchId }));

  await intake.lockPeriod(platform, staff, { collectionId: "ar-apcd", ...quarter, reason: "Published." });
  await expect(decide("accept")).rejects.toThrow("locked");
  expect((await send(sender, sample(sender))).rejection?.code).toBe("period-locked");
  expect((await send(sender, sample(sender, { test: true }))).status).toBe("passed");
  await intake.unlockPeriod(platform, staff, (await intake.listLocks(platform, staff))[0]!.id);
  expect(await decide("reject")).toBe("failed");
});

test("each notice goes once to those who chose its topic, and lateness escalates by the collection's steps", async () => {
  const sender = await joined({ spec: "az-discharge/inpatient", code: "MED77" });
  const { submitterId, organisationId } = sender;
  const administrator = await seedPerson(platform, organisationId, ["submitterAdministrator"]);
  const contact = {
    submitterId,
    name: "Clerk",
    email: "clerk@test.example",
    phone: "",
    topics: [],
    notices: ["due-soon"],
  };
  await platform.db.contact.create({ data: contact });
  const half = { from: quarter.from, to: `${year}-06-30` };
  const { id: obligationId, dueOn } = await owed(sender, half);
  const step = (number: number) => intake.sendLateNotice(platform, staff, { obligationId, step: number });
  await expect(step(1)).rejects.toThrow("Nothing is overdue");

  for (const days of [-8, -7, -6, 1, 2]) {
    setClock(`${addDays(dueOn, days)}T15:00:00Z`);
    await Promise.all([intake.sendReminders(platform, systemActor), intake.sendReminders(platform, systemActor)]);
  }
  await expect(step(2)).rejects.toThrow("not the next step");
  await step(1);
  await step(2);
  await expect(step(3)).rejects.toThrow("not the next step");
  const subjects = async (to: string) =>
    (await platform.db.email.findMany({ where: { to }, orderBy: { createdAt: "asc" } })).map(
      ({ subject }) => subject.split(":")[0],
    );
  expect(await subjects(contact.email)).toEqual(["Due soon"]);
  expect(await subjects(administrator.email)).toEqual(["Overdue", "Warning letter", "Referral to enforcement"]);

  const { content } = await intake.downloadComplianceReport(platform, staff, { collection: "az-discharge" });
  const book = await new ExcelJS.Workbook().xlsx.load((await buffer(content)) as never);
  expect(book.getWorksheet("Obligations")?.getRow(2).values).toEqual(
    expect.arrayContaining(["MED77", dueOn, "Late", 2]),
  );
});

test("new answers to the registration change the periods to come, and leave those that have ended", async () => {
  const sender = await joined({ spec: "vt-apcd/medical", code: "VTC123" });
  async function periodsWith(members: number) {
    await platform.db.submitter.update({ where: { id: sender.submitterId }, data: { attributes: { members } } });
    const { obligations } = await intake.listObligations(platform, sender.actor, { perPage: 200 });
    return obligations
      .filter(({ spec }) => spec.id === sender.spec)
      .map(({ period }) => `${period.from.slice(5, 7)}-${period.to.slice(5, 7)}`);
  }
  expect(await periodsWith(5000)).toEqual(["04-04"]);
  setClock(`${year}-07-10T15:00:00Z`);
  const ended = ["06-06", "05-05", "04-04"];
  expect(await periodsWith(5000)).toEqual(["07-07", ...ended]);
  expect(await periodsWith(600)).toEqual(["07-09", ...ended]);
  expect(await periodsWith(10)).toEqual(ended);
  setClock(`${year}-11-10T15:00:00Z`);
  await periodsWith(10);
  expect(await periodsWith(5000)).toEqual(["11-11", ...ended]);
});
