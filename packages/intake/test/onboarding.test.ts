import { generateKeyPair } from "@clearbatch/envelope";
import { schedulesFor } from "@clearbatch/validation";
import { afterAll, expect, test } from "vitest";
import { Gpg } from "../../envelope/test/gpg.ts";
import { contactsFor } from "../src/contacts/recipients.ts";
import * as intake from "../src/index.ts";
import { peopleIn } from "./support/people.ts";
import { packFor, type Sender, sampleFor, seedSubmitter, upload } from "./support/seed.ts";
import { useTestPlatform } from "./support/test-platform.ts";

const context = useTestPlatform();
const { nextCode, signedIn, staff, mailTo } = peopleIn(context);
const { systemActor, stranger, hours } = intake;
const gpg = new Gpg();
afterAll(() => gpg.close());

let sent = 0;

/** Sends a file under a name of its own, and gives its batch once checked. */
async function send(sender: Sender, options = {}) {
  const { platform } = context;
  const today = intake.dayIn("America/Chicago", new Date(Date.now() - hours(24 * sent++)));
  const batchId = await upload(platform, sender, await packFor(sender, sampleFor(sender, { today, ...options })));
  await intake.checkBatch(platform, systemActor, batchId);
  return intake.getBatch(platform, systemActor, batchId);
}

const isRejected = async (sender: Sender) => (await send(sender)).status === "rejected";

test("tests tick the checklist, and opening production early takes a reason", async () => {
  const { platform } = context;
  const payer = await seedSubmitter(platform, { production: false });
  const onboarding = async () =>
    (await intake.listEnrolments(platform, payer.actor, payer.organisationId)).enrolments[0]!.onboarding;
  expect((await send(payer)).rejection?.message).toContain("not yet cleared");
  await send(payer, { test: true });
  await send({ ...payer, spec: "ar-apcd/pharmacy" }, { test: true, errorRate: 0.5 });
  expect((await onboarding()).tests.filter(({ passed }) => passed).map(({ specId }) => specId)).toEqual([
    "ar-apcd/medical",
  ]);

  const { actor } = await staff("agencyReviewer");
  await expect(intake.openProduction(platform, actor, payer.submitterId)).rejects.toThrow("Say why");
  await intake.openProduction(platform, actor, payer.submitterId, "It has medical claims only.");
  expect(await onboarding()).toMatchObject({ productionOpen: true });
  expect(await isRejected(payer)).toBe(false);
});

test("an agent files with its own key while it is granted, and never manages its client", async () => {
  const { platform } = context;
  const payer = await seedSubmitter(platform);
  const { id: agentId } = await intake.addAgent(platform, systemActor, {
    agentName: "Vendor",
    name: "V",
    email: "v@test.example",
  });
  const vendor = await signedIn(agentId, ["submitterAdministrator", "certifier"]);
  const keys = await generateKeyPair({ name: "Vendor", bits: 2048 });
  await intake.addSubmitterKey(platform, systemActor, { organisationId: agentId, armored: keys.publicKey });
  const leave = { organisationId: payer.organisationId, agentId };
  const now = async () => (await intake.actorOfToken(platform, vendor.token))!;

  await intake.grantAgent(platform, systemActor, leave);
  const actor = await now();
  expect(await isRejected({ ...payer, actor, signingKey: keys.privateKey })).toBe(false);
  for (const permission of ["batches:certify", "people:manage", "keys:manage", "organisation:manage"] as const) {
    expect(intake.can(actor, permission, payer.organisationId), permission).toBe(false);
  }
  await intake.withdrawAgent(platform, systemActor, leave);
  expect((await intake.listBatches(platform, await now())).batches).toEqual([]);
  expect(await isRejected({ ...payer, signingKey: keys.privateKey })).toBe(true);
});

test("gpg opens the encrypted report and finds the agency's signature good", async () => {
  const { platform } = context;
  const payer = await seedSubmitter(platform);
  const { id } = await send(payer, { errorRate: 0.2 });
  const { bytes } = await intake.getEncryptedReport(platform, payer.actor, id);
  gpg.run(["--import"], `${payer.signingKey}\n${payer.agencyKey}`);
  const opened = gpg.run(["--status-fd", "1", "--decrypt"], bytes).toString();
  expect(opened).toContain("<!doctype html>");
  expect(opened).toMatch(new RegExp(`VALIDSIG .*${(await intake.findAgencyKey(platform))!.fingerprint}`));
});

test("the agency's old key works through the overlap, and not after it", async () => {
  const { platform } = context;
  const payer = await seedSubmitter(platform);
  const { email } = await signedIn(payer.organisationId, ["submitterAdministrator"]);
  const { publicKey: agencyKey, fingerprint } = await intake.addAgencyKey(platform, systemActor, { overlapDays: 2 });
  expect((await mailTo(email, "new PGP key"))[0]!.text).toContain(fingerprint);
  expect(await isRejected(payer)).toBe(false);
  context.advanceClock(hours(49));
  expect([await isRejected(payer), await isRejected({ ...payer, agencyKey })]).toEqual([true, false]);
});

test("a key needs the second factor, can replace another, warns before it expires, and can be revoked", async () => {
  const { platform, advanceClock } = context;
  const payer = await seedSubmitter(platform);
  const { organisationId } = payer;
  const [adder, other] = [
    await signedIn(organisationId, ["submitterAdministrator"]),
    await signedIn(organisationId, ["submitterAdministrator"]),
  ];
  const keys = await generateKeyPair({ name: "Next", bits: 2048, expiresInDays: 40 });
  const list = () => intake.listSubmitterKeys(platform, adder.actor, organisationId);
  const key = { organisationId, armored: keys.publicKey, replaces: (await list())[0]!.id };
  await expect(intake.addSubmitterKey(platform, adder.actor, { ...key, code: "000" })).rejects.toThrow("not right");
  await intake.addSubmitterKey(platform, adder.actor, { ...key, code: nextCode(adder) });
  expect(await mailTo(other.email, "key was added")).toHaveLength(1);
  expect(await isRejected(payer)).toBe(false);

  advanceClock(hours(24 * 15));
  expect((await list()).map(({ status }) => status)).toEqual(["expiring", "revoked"]);
  await intake.warnOfExpiringKeys(platform, systemActor);
  await intake.warnOfExpiringKeys(platform, systemActor);
  expect(await mailTo(other.email, "expires on")).toHaveLength(1);
  const renewed = { ...payer, signingKey: keys.privateKey };
  expect([await isRejected(payer), await isRejected(renewed)]).toEqual([true, false]);
  await intake.revokeSubmitterKey(platform, adder.actor, { organisationId, id: (await list())[0]!.id });
  expect(await isRejected(renewed)).toBe(true);
});

test("a DSA key is taken only where the collection's policy allows it", async () => {
  const { platform } = context;
  gpg.run(["--passphrase", "", "--quick-generate-key", "Old <old@test.example>", "dsa2048", "sign", "never"]);
  const armored = gpg.run(["--armor", "--export", "old@test.example"]).toString();
  const { id } = await intake.createOrganisation(platform, systemActor, { name: "In no collection" });
  await expect(intake.addSubmitterKey(platform, systemActor, { organisationId: id, armored })).rejects.toThrow(
    "is a DSA key",
  );
  const { organisationId } = await seedSubmitter(platform);
  await intake.addSubmitterKey(platform, systemActor, { organisationId, armored });
  expect((await intake.listSubmitterKeys(platform, systemActor, organisationId))[0]).toMatchObject({
    algorithm: "DSA 2048",
  });
});

async function apply(email: string, members: string) {
  const { platform } = context;
  await intake.enableCollection(platform, systemActor, "vt-apcd");
  const application = { collectionId: "vt-apcd", organisationName: "Invented Plan", applicantName: "A", email };
  await intake.startRegistration(platform, application);
  await intake.startRegistration(platform, application);
  const [again, first] = await mailTo(email);
  expect(again!.secret).toBe(first!.secret);
  const { secret } = first!;
  const { id, entries } = await intake.getRegistration(platform, stranger, secret);
  await expect(intake.getRegistration(platform, systemActor, id)).rejects.toMatchObject({ code: "not-found" });
  const form = {
    ...entries,
    organisationName: ["Invented Plan"],
    "answer-address": ["1 Invented Way"],
    "answer-adjustments": ["Versions"],
  };
  await expect(
    intake.submitRegistration(platform, stranger, secret, { ...form, "contact-0-topics": [] }),
  ).rejects.toMatchObject({
    fields: { "answer-members": expect.any(String), "contact-0-topics": expect.stringContaining("Eligibility") },
  });
  await intake.submitRegistration(platform, stranger, secret, { ...form, "answer-members": [members] });
  await expect(intake.saveRegistration(platform, stranger, secret, form)).rejects.toMatchObject({ code: "conflict" });
  return id;
}

test("a refused approval leaves nothing behind, and a declined registration makes no one", async () => {
  const { platform } = context;
  const id = await apply("declined@test.example", "100");
  const before = await platform.db.organisation.count();
  await expect(
    intake.decideRegistration(platform, systemActor, id, { decision: "approved", code: "nonsense" }),
  ).rejects.toThrow("VTC");
  await expect(intake.decideRegistration(platform, systemActor, id, { decision: "declined" })).rejects.toThrow(
    "reason",
  );
  await intake.decideRegistration(platform, systemActor, id, { decision: "declined", note: "Not an insurer." });
  expect(await platform.db.organisation.count()).toBe(before);
  expect((await mailTo("declined@test.example"))[0]!.subject).toContain("declined");
  await expect(
    intake.decideRegistration(platform, systemActor, id, { decision: "approved", code: "VTC001" }),
  ).rejects.toThrow("moved on");
});

test("the answers decide what is owed, and next year's registration starts from them", async () => {
  const { platform, advanceClock } = context;
  const id = await apply("approved@test.example", "2,500");
  await intake.decideRegistration(platform, systemActor, id, { decision: "approved", code: "VTC002" });
  const { organisationId, submitterId } = await intake.getRegistration(platform, systemActor, id);
  const enrolment = async () => (await intake.listEnrolments(platform, systemActor, organisationId!)).enrolments[0]!;
  const owed = async () =>
    enrolment().then(({ collection, answers }) => schedulesFor(collection, answers).map(({ every }) => every));
  expect(await owed()).toEqual(["month"]);
  expect(await contactsFor(platform.db, submitterId!, "outcome")).toEqual(["approved@test.example"]);

  const { dueOn } = (await enrolment()).renewal!;
  advanceClock(Date.parse(dueOn) - hours(24 * 10) - platform.clock.now().getTime());
  await intake.remindOfRenewals(platform, systemActor);
  await intake.remindOfRenewals(platform, systemActor);
  expect(await mailTo("approved@test.example", "yearly registration")).toHaveLength(1);

  const { actor } = await signedIn(organisationId!, ["submitterAdministrator"]);
  const renewal = await intake.renewRegistration(platform, actor, submitterId!);
  const { entries } = await intake.getRegistration(platform, actor, renewal);
  expect(entries["answer-members"]).toEqual(["2500"]);
  await intake.submitRegistration(platform, actor, renewal, { ...entries, "answer-members": ["900"] });
  expect(await owed()).toEqual(["month"]);
  await intake.decideRegistration(platform, systemActor, renewal, { decision: "approved" });
  expect(await owed()).toEqual(["quarter"]);
  expect((await enrolment()).renewal).toEqual({ dueOn: `${Number(dueOn.slice(0, 4)) + 1}-12-31`, status: "later" });
});
