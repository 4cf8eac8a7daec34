import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { addDays, daysBetween } from "@clearbatch/validation";
import { expect, onTestFinished, test } from "vitest";
import { getSpec } from "../src/agency/catalogue.ts";
import { catchUpBy } from "../src/agency/published.ts";
import { planObligations } from "../src/calendar/plan-obligations.ts";
import { draftLimits } from "../src/drafts/apart.ts";
import { localEnvironment, restoreBackup, startPostgres, writeBackup } from "../src/embedded/index.ts";
import * as intake from "../src/index.ts";
import { type Sender, seedPerson, seedStaff, upload } from "./support/seed.ts";
import { useTestPlatform } from "./support/test-platform.ts";

const context = useTestPlatform();
const { systemActor } = intake;
const [id, file] = ["clinics", "visits.yaml"];

const draft = async (of = id) => (await intake.getWorkspace(context.platform, systemActor, of)).draft!;

async function publish({ keepExceptions = true, version = "" } = {}) {
  const [seen, today] = [await draft(), await intake.agencyToday(context.platform)];
  const versions = intake
    .changedSpecs(seen)
    .map((each) => ({ ...intake.suggestVersion(each, today), ...(version && { version }) }));
  await intake.publishDraft(context.platform, systemActor, seen, { versions, keepExceptions, note: "" });
}

let clinic: Sender;
let sent = 0;

/** Half of its records give a sex. */
async function sendHalfFilled() {
  const bytes = Buffer.from(`A${++sent},F\nB${sent},\n`);
  const period = { from: "2024-01-01", to: "2024-01-31" };
  const batchId = await upload(
    context.platform,
    clinic,
    { name: "visits.csv", bytes },
    { spec: "clinics/visits", period },
  );
  await intake.checkBatch(context.platform, systemActor, batchId);
  return intake.getBatch(context.platform, systemActor, batchId);
}

test("a new version keeps approved exceptions unless told not to, and leaves earlier runs under theirs", async () => {
  const { platform } = context;
  const table = Buffer.from("Name,Threshold\nAccount,\nSex,90");
  const layout = { fileTitle: "Visits", format: "comma", headings: false, table };
  await intake.collectionFromTable(platform, systemActor, { id, title: "Clinics", kind: "hospital", ...layout });
  await intake.setDueDates(platform, systemActor, await draft(), { "0.every": "month", "0.0.daysAfter": "10" });
  await publish();
  await intake.enableCollection(platform, systemActor, id);
  const { id: organisationId } = await intake.createOrganisation(platform, systemActor, { name: "Invented Clinic" });
  const { id: submitterId } = await intake.addSubmitter(platform, systemActor, {
    organisationId,
    collectionId: id,
    code: "C1",
  });
  clinic = { ...(await seedPerson(platform, organisationId, ["uploader"])), submitterId } as Sender;
  const first = await sendHalfFilled();
  expect(first.result).toMatchObject({ outcome: "failed", spec: "clinics/visits@1" });

  const asked = { a: { kind: "threshold", subject: "sex", threshold: 50 } } as const;
  const terms = {
    reason: "Not recorded.",
    plan: "A new form.",
    from: "2024-01-01",
    to: addDays(await intake.agencyToday(platform), 30),
  };
  const request = await intake.requestException(
    platform,
    clinic.actor,
    { batchId: first.id },
    { ...terms, lines: asked },
  );
  const line = await platform.db.requestLine.findFirstOrThrow();
  await intake.answerRequest(platform, (await seedStaff(platform)).actor, request.id, {
    text: "",
    lines: { [line.id]: { move: "approve" } },
  });

  await intake.startDraft(platform, systemActor, id);
  await intake.setThresholds(platform, systemActor, await draft(), { file, values: { "threshold.sex": "95" } });
  await expect(publish({ version: "1" })).rejects.toThrow("already has a version 1, which never changes");
  await publish();
  expect((await sendHalfFilled()).result).toMatchObject({ outcome: "passed", spec: "clinics/visits@2" });

  await intake.startDraft(platform, systemActor, id);
  await intake.setThresholds(platform, systemActor, await draft(), { file, values: { "threshold.sex": "99" } });
  await publish({ keepExceptions: false });
  expect((await sendHalfFilled()).result).toMatchObject({ outcome: "failed", spec: "clinics/visits@3" });
  expect(await intake.getReport(platform, systemActor, first.id)).toMatchObject({ spec: "clinics/visits@1" });
  await expect(platform.db.specVersion.updateMany({ data: { definition: "{}" } })).rejects.toThrow("never changes");
  await expect(platform.db.publication.deleteMany()).rejects.toThrow("never changes");
});

test("new due dates move what is still ahead, and make no new version", async () => {
  const { platform } = context;
  async function daysAllowed() {
    await planObligations(platform, {});
    const { periodTo, dueOn } = await platform.db.obligation.findFirstOrThrow();
    return daysBetween(periodTo, dueOn);
  }
  expect(await daysAllowed()).toBe(10);
  await intake.startDraft(platform, systemActor, id);
  const stale = await draft();
  await expect(intake.setDueDates(platform, systemActor, stale, { "0.0.daysAfter": "-1" })).rejects.toThrow(
    "whole number",
  );
  await intake.setDueDates(platform, systemActor, stale, { "0.0.daysAfter": "25" });
  await expect(intake.setDueDates(platform, systemActor, stale, { "0.0.daysAfter": "5" })).rejects.toThrow(
    "has changed since",
  );
  await publish();
  expect(await daysAllowed()).toBe(25);
  expect(await platform.db.specVersion.count()).toBe(3);
});

test("YAML that would strand stored files, or use up memory or time, is kept as a draft with a mistake", async () => {
  const { platform } = context;
  await intake.startDraft(platform, systemActor, id);
  const { files } = await draft();
  const save = async (name: string, more: string) =>
    intake.saveDraftFiles(platform, systemActor, await draft(), { ...files, [name]: files[name] + more });
  expect(await save("collection.yaml", "package: { forms: [pgp] }")).toMatchObject([
    { line: files["collection.yaml"]!.split("\n").length, message: expect.stringContaining("plain, zip must stay") },
  ]);

  const usual = { ...draftLimits };
  onTestFinished(() => void Object.assign(draftLimits, usual));
  const endless = "sample: { records: { one: { weight: 90000000 } } }";
  draftLimits.megabytes = 48;
  expect(await save(file, endless)).toMatchObject([{ message: expect.stringContaining("48 MB of memory") }]);
  Object.assign(draftLimits, usual, { seconds: 0.5 });
  expect(await save(file, endless)).toMatchObject([{ message: expect.stringContaining("0.5 seconds") }]);
  expect((await draft()).files[file]).toContain(endless);
  await expect(publish()).rejects.toThrow("The draft has mistakes");
});

test("a shipped collection's forms tell the guide's values from our defaults and the agency's", async () => {
  const { platform } = context;
  const [shipped, dental] = ["ma-apcd", "dental.yaml"];
  const settings = (groups: intake.SettingGroup[]) => groups.flatMap((group) => group.settings);
  await intake.startDraft(platform, systemActor, shipped);
  expect(intake.changedSpecs(await draft(shipped))).toEqual([]);
  expect(settings(intake.dueDateSettings(await draft(shipped)))[0]?.original).toEqual({
    value: "month",
    fromGuide: false,
  });

  const { name, value } = settings(intake.thresholdSettings(await draft(shipped), dental))[0]!;
  await intake.setThresholds(platform, systemActor, await draft(shipped), { file: dental, values: { [name]: "12.5" } });
  const setRule = async (values: Record<string, string>) =>
    intake.setPassRule(platform, systemActor, await draft(shipped), { file: dental, values });
  const rule = { edits: "allowance", allowance: "2" };
  await expect(setRule(rule)).rejects.toThrow("change its words too");
  await setRule({ ...rule, summary: "Each edit may fail on 2% of claims." });

  const changed = await draft(shipped);
  expect(settings(intake.thresholdSettings(changed, dental))[0]).toMatchObject({
    value: "12.5",
    original: { value, fromGuide: true },
  });
  expect(intake.changedSpecs(changed)[0]?.spec.pass).toMatchObject({
    ...{ setByAgency: true, edits: "allowance" },
    categories: { allowance: { effect: "allowance", percent: 2 } },
  });
  expect(getSpec("ma-apcd/dental").pass.setByAgency).toBeUndefined();
});

test("versions, drafts and the logo come back from a backup", async () => {
  const { platform } = context;
  const logo = Buffer.from("\x89PNG\r\n\x1a\n\0\xff", "latin1");
  const details = { name: "Invented Agency", timeZone: "America/Denver", contactEmail: "", contactPhone: "" };
  await expect(
    intake.setAgencyDetails(platform, systemActor, { ...details, logo: Buffer.from("<svg/>") }),
  ).rejects.toThrow("PNG");
  await intake.setAgencyDetails(platform, systemActor, { ...details, logo });
  const folder = mkdtempSync(join(tmpdir(), "clearbatch-test-"));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  const backup = join(folder, "backup");
  await writeBackup(platform, systemActor, { backup });
  onTestFinished((await startPostgres(folder)).stop);
  const fresh = intake.readSettings(localEnvironment(folder, { CLEARBATCH_LOG_LEVEL: "silent" }));
  const settings = { ...fresh, masterKeys: platform.settings.masterKeys };
  await restoreBackup(settings, backup);
  const restored = intake.openPlatform(settings);
  onTestFinished(restored.close);

  // As a process that has just started.
  await catchUpBy(async () => []);
  expect(() => getSpec("clinics/visits")).toThrow("There is no spec");
  await intake.catchUp(restored);
  const batch = await restored.db.batch.findFirstOrThrow({ orderBy: { createdAt: "asc" } });
  expect(await intake.getReport(restored, systemActor, batch.id)).toMatchObject({ spec: "clinics/visits@1" });
  expect(getSpec("clinics/visits").version).toBe("3");
  expect((await intake.getWorkspace(restored, systemActor, "ma-apcd")).draft).toEqual(await draft("ma-apcd"));
  expect(Buffer.from((await intake.findAgencyLogo(restored))!.bytes)).toEqual(logo);
});
