import { TOTP } from "otpauth";
import pg from "pg";
import { expect, test } from "vitest";
import { runPrisma } from "../src/embedded/index.ts";
import * as intake from "../src/index.ts";
import { packFor, sampleFor, seedPerson, seedStaff, seedSubmitter, upload } from "./support/seed.ts";
import { useTestPlatform } from "./support/test-platform.ts";

const context = useTestPlatform();
const { systemActor } = intake;

function credentialsOf({ email, password, totpSecret }: { email: string; password: string; totpSecret: string }) {
  const code = new TOTP({ secret: totpSecret }).generate({ timestamp: context.platform.clock.now().getTime() });
  return { email, password, code };
}

test("sign-in needs the password and an unused code, and each try is audited", async () => {
  const { platform } = context;
  const person = await seedStaff(platform);
  const right = credentialsOf(person);
  for (const wrong of [
    { password: "not the password" },
    { code: "12345" },
    { email: "no.one@test.example" },
    { email: "\0" },
  ]) {
    await expect(intake.signIn(platform, { ...right, ...wrong })).rejects.toThrow("is not right");
  }
  const secret = await intake.signIn(platform, { ...right, email: ` ${right.email.toUpperCase()}` });
  expect(await intake.actorOfSession(platform, secret)).toMatchObject({ personId: person.id });
  await expect(intake.signIn(platform, right)).rejects.toThrow("used already");

  const entries = await platform.db.auditEntry.findMany({
    where: { subjectId: person.id, action: { startsWith: "person.sign" } },
    orderBy: { id: "asc" },
  });
  const [failed, signedIn] = ["person.sign-in-failed", "person.signed-in"];
  expect(entries.map(({ action }) => action)).toEqual([failed, failed, signedIn, failed]);
});

test("no password, second factor, session or token is stored as it is", async () => {
  const { platform } = context;
  const person = await seedStaff(platform);
  const session = await intake.signIn(platform, credentialsOf(person));
  const row = await platform.db.person.findUniqueOrThrow({
    where: { id: person.id },
    include: { sessions: true, apiTokens: true },
  });
  expect(row.passwordHash).toMatch(/^\$argon2id\$/);
  for (const secret of [person.password, person.totpSecret, person.token, session])
    expect(JSON.stringify(row)).not.toContain(secret);
});

test("a session ends on sign-out and with time, and a token expires", async () => {
  const { platform, advanceClock } = context;
  const [leaver, stayer] = [await seedStaff(platform), await seedStaff(platform)];
  const left = await intake.signIn(platform, credentialsOf(leaver));
  const stayed = await intake.signIn(platform, credentialsOf(stayer));
  await intake.signOut(platform, leaver.actor, left);
  expect(await intake.actorOfSession(platform, left)).toBeUndefined();
  expect(await intake.actorOfSession(platform, stayed)).toBeDefined();

  advanceClock(intake.hours(13));
  expect(await intake.actorOfSession(platform, stayed)).toBeUndefined();
  expect(await intake.actorOfToken(platform, stayer.token)).toBeDefined();
  advanceClock(intake.hours(24 * 30));
  expect(await intake.actorOfToken(platform, stayer.token)).toBeUndefined();
});

test("a change of roles reaches open sessions and tokens at once", async () => {
  const { platform } = context;
  const sender = await seedSubmitter(platform);
  const session = await intake.signIn(platform, credentialsOf(sender));
  const actors = () =>
    Promise.all([intake.actorOfSession(platform, session), intake.actorOfToken(platform, sender.token)]);
  const give = (roles: intake.Role[]) =>
    intake.setRoles(platform, systemActor, { personId: sender.id, organisationId: sender.organisationId, roles });

  expect((await actors()).map((actor) => intake.canSomewhere(actor!, "batches:send"))).toEqual([true, true]);
  await give(["viewer"]);
  expect((await actors()).map((actor) => intake.canSomewhere(actor!, "batches:send"))).toEqual([false, false]);
  await give([]);
  expect(await actors()).toEqual([undefined, undefined]);
  await expect(give(["agencyAdministrator"])).rejects.toMatchObject({ code: "invalid-input" });
});

test("a batch is open only to its own organisation and to staff, and its upload only to its senders", async () => {
  const { platform } = context;
  const owner = await seedSubmitter(platform);
  const file = await packFor(owner, sampleFor(owner));
  const checked = await upload(platform, owner, file);
  await intake.checkBatch(platform, systemActor, checked);
  const { batchId } = await intake.startUpload(platform, owner.actor, { fileName: file.name, size: 10 });

  const attempts: Record<string, (actor: intake.Actor) => Promise<unknown>> = {
    see: (actor) => intake.getBatch(platform, actor, checked),
    list: async (actor) =>
      expect((await intake.listBatches(platform, actor)).batches.map(({ id }) => id)).toContain(checked),
    report: (actor) => intake.getReport(platform, actor, checked),
    download: (actor) => intake.downloadFindings(platform, actor, { batchId: checked, format: "csv" }),
    start: (actor) => intake.startUpload(platform, actor, { fileName: file.name, size: 10, submitter: owner.code }),
    resume: (actor) => intake.getUpload(platform, actor, batchId),
    append: (actor) => intake.appendToUpload(platform, actor, { batchId, offset: 0, content: [Buffer.from("x")] }),
    cancel: (actor) => intake.cancelUpload(platform, actor, batchId),
    check: (actor) => intake.checkBatch(platform, actor, checked),
  };
  async function allowedTo(actor: intake.Actor) {
    const allowed = [];
    for (const [name, attempt] of Object.entries(attempts))
      allowed.push(
        await attempt(actor).then(
          () => name,
          () => "",
        ),
      );
    return allowed.filter(Boolean).join(" ");
  }

  const reading = "see list report download";
  expect(await allowedTo(intake.stranger)).toBe("");
  expect(await allowedTo((await seedSubmitter(platform)).actor)).toBe("");
  expect(await allowedTo((await seedStaff(platform)).actor)).toBe(reading);
  expect(await allowedTo((await seedPerson(platform, owner.organisationId, ["viewer"])).actor)).toBe(reading);
  expect(await allowedTo(owner.actor)).toBe(`${reading} start resume append cancel`);
});

test("the audit log cannot be changed", async () => {
  const { db } = context.platform;
  await expect(db.auditEntry.deleteMany()).rejects.toThrow("append-only");
  await expect(db.auditEntry.updateMany({ data: { actorName: "x" } })).rejects.toThrow("append-only");
});

test("the embedded database refuses a wrong password", async () => {
  const url = new URL(context.platform.settings.databaseUrl);
  url.password = "wrong";
  await expect(new pg.Client({ connectionString: url.href }).connect()).rejects.toThrow(
    "password authentication failed",
  );
});

test("the migrations give exactly the schema", async () => {
  const diff = ["migrate", "diff", "--from-config-datasource", "--to-schema=prisma/schema"];
  expect(await runPrisma(context.platform.settings, diff)).toContain("No difference");
});

test("outside the demo, no one's code is shown", async () => {
  const { platform } = context;
  const { organisationId } = await intake.getAgency(platform);
  const person = { name: "Not a demo", email: `someone@${intake.demoDomain}`, password: "long enough password" };
  await intake.createPerson(platform, systemActor, { ...person, organisationId, roles: ["agencyReviewer"] });
  expect(await intake.listDemoCodes(platform)).toEqual([]);
});
