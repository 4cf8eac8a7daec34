import { text } from "node:stream/consumers";
import { expect, test } from "vitest";
import { queueEmail } from "../src/email/queue-email.ts";
import * as intake from "../src/index.ts";
import { startMailServer } from "./support/mail-server.ts";
import { peopleIn } from "./support/people.ts";
import { seedPerson, seedStaff } from "./support/seed.ts";
import { useTestPlatform } from "./support/test-platform.ts";

const context = useTestPlatform();
const { nextCode, signedIn, staff, mailTo } = peopleIn(context);
const { systemActor, stranger, hours } = intake;
const password = "four unrelated invented words";

const newOrganisation = async (name = "Invented Plan") =>
  (await intake.createOrganisation(context.platform, systemActor, { name })).id;

test("email is sent once, waits out a mail server's refusal, and is not stored in the clear", async () => {
  const mail = await startMailServer();
  const platform = {
    ...context.platform,
    settings: { ...context.platform.settings, mail: { url: mail.url, from: "portal@test.example" } },
  };
  const message = {
    to: "one@test.example",
    subject: "Hello\r\nBcc: x@test.example",
    text: "A secret link",
    key: "greeting",
  };
  const queue = () => queueEmail(platform, { tx: platform.db, now: platform.clock.now() }, message);
  expect([await queue(), await queue()]).toEqual([1, 0]);
  expect(JSON.stringify(await platform.db.email.findMany())).not.toContain("secret link");

  mail.refusing = 451;
  await intake.sendEmails(platform, systemActor);
  mail.refusing = 0;
  await intake.sendEmails(platform, systemActor);
  expect(mail.received).toEqual([]);
  context.advanceClock(hours(1));
  await Promise.all([intake.sendEmails(platform, systemActor), intake.sendEmails(platform, systemActor)]);
  context.advanceClock(hours(5));
  await intake.sendEmails(platform, systemActor);
  await mail.stop();
  expect(mail.received).toMatchObject([{ to: "one@test.example", subject: "Hello Bcc: x@test.example" }]);
  await expect(intake.listOutbox(context.platform)).rejects.toMatchObject({ code: "not-found" });
});

test("an invitation makes an account once, and cannot take over one that exists", async () => {
  const { platform } = context;
  const email = "new@test.example";
  async function invite() {
    const organisationId = await newOrganisation();
    const { actor } = await signedIn(organisationId, ["submitterAdministrator"]);
    const person = { organisationId, name: "New", email };
    await expect(intake.invitePerson(platform, actor, { ...person, roles: ["agencyReviewer"] })).rejects.toThrow(
      "can have the role",
    );
    await intake.invitePerson(platform, actor, { ...person, roles: ["uploader"] });
    return (await mailTo(email))[0]!.secret;
  }
  const secret = await invite();
  const app = { totpSecret: (await intake.findInvitation(platform, secret))!.totp!.secret };
  await expect(
    intake.acceptInvitation(platform, stranger, { secret, password: "short", code: "1" }),
  ).rejects.toMatchObject({
    fields: { password: expect.any(String), code: expect.any(String) },
  });
  const { recoveryCodes } = await intake.acceptInvitation(platform, stranger, {
    secret,
    password,
    code: nextCode(app),
  });
  expect(await intake.findInvitation(platform, secret)).toBeUndefined();
  const recovery = { email, password, code: recoveryCodes![0]! };
  const session = await intake.signIn(platform, recovery);
  await expect(intake.signIn(platform, recovery)).rejects.toThrow("is not right");

  const second = { secret: await invite(), password: "another long password", code: "" };
  await expect(intake.acceptInvitation(platform, stranger, second)).rejects.toThrow("Sign in as");
  await intake.acceptInvitation(platform, (await intake.actorOfSession(platform, session))!, second);
  expect((await intake.actorOfSession(platform, session))!.grants).toHaveLength(2);

  const late = await invite();
  context.advanceClock(hours(24 * 7));
  expect(await intake.findInvitation(platform, late)).toBeUndefined();
});

test("the only administrator cannot go, and a removed person's tokens stay dead", async () => {
  const { platform } = context;
  const organisationId = await newOrganisation();
  const { id, actor } = await signedIn(organisationId, ["submitterAdministrator"]);
  const clerk = await seedPerson(platform, organisationId, ["uploader"]);
  await expect(intake.setRoles(platform, actor, { organisationId, personId: id, roles: ["viewer"] })).rejects.toThrow(
    "only administrator",
  );
  await intake.setRoles(platform, actor, { organisationId, personId: clerk.id, roles: [] });
  const back: Parameters<typeof intake.setRoles>[2] = { organisationId, personId: clerk.id, roles: ["uploader"] };
  await expect(intake.setRoles(platform, actor, back)).rejects.toThrow("Invite them");
  await intake.setRoles(platform, systemActor, back);
  expect(await intake.actorOfToken(platform, clerk.token)).toBeUndefined();
});

test("guessing is throttled, side by side too, without locking the owner out elsewhere", async () => {
  const { platform } = context;
  const person = await seedStaff(platform);
  const from = (address: string, more = {}) =>
    intake.signIn(platform, { ...person, code: nextCode(person), address, ...more });
  const guesses = await Promise.all(
    Array.from({ length: 10 }, () => from("192.0.2.1", { password }).catch(({ code }) => code)),
  );
  expect(guesses.filter((code) => code === "too-many-requests")).toHaveLength(2);
  await expect(from("192.0.2.1")).rejects.toThrow("too many tries");
  await from("192.0.2.2");
  context.advanceClock(hours(0.25));
  await from("192.0.2.1");
});

test("a session ends when idle, and activity puts that off", async () => {
  const { platform, advanceClock } = context;
  const [idle, busy] = [await staff(), await staff()];
  advanceClock(hours(0.3));
  await intake.touchSession(platform, busy.session);
  advanceClock(hours(0.3));
  await intake.touchSession(platform, idle.session);
  expect(await intake.actorOfSession(platform, idle.session)).toBeUndefined();
  expect(await intake.actorOfSession(platform, busy.session)).toBeDefined();
});

test("a reset link works once and for an hour, and ends every session", async () => {
  const { platform } = context;
  await intake.askForPasswordReset(platform, { email: "no.one@test.example" });
  expect(await mailTo("no.one@test.example")).toEqual([]);
  const person = await staff();
  async function link() {
    await intake.askForPasswordReset(platform, person);
    return { secret: (await mailTo(person.email, "Choose"))[0]!.secret, password };
  }
  const reset = await link();
  await intake.resetPassword(platform, reset);
  expect(await intake.actorOfSession(platform, person.session)).toBeUndefined();
  await expect(intake.resetPassword(platform, reset)).rejects.toThrow("has been used");
  const late = await link();
  context.advanceClock(hours(1));
  await expect(intake.resetPassword(platform, late)).rejects.toThrow("expired");
});

test("a token keeps to its scopes, and cannot make another", async () => {
  const { platform } = context;
  const organisationId = await newOrganisation();
  const { actor } = await signedIn(organisationId, ["viewer"]);
  const token = { organisationId, name: "Job", scopes: ["batches:read"], days: 30 };
  await expect(intake.createToken(platform, actor, { ...token, scopes: ["batches:send"] })).rejects.toThrow(
    "does not allow",
  );
  const secret = await intake.createToken(platform, actor, token);
  const program = (await intake.actorOfToken(platform, secret))!;
  expect(program.grants).toEqual([{ organisationId, permissions: ["batches:read"] }]);
  await expect(intake.createToken(platform, program, token)).rejects.toMatchObject({ code: "forbidden" });
  await intake.revokeToken(platform, actor, program.tokenId!);
  expect(await intake.actorOfToken(platform, secret)).toBeUndefined();
});

test("the identity provider lets in only staff, by a verified address and then by its own id", async () => {
  const { platform } = context;
  const [official, clerk] = [
    await seedStaff(platform),
    await seedPerson(platform, await newOrganisation(), ["viewer"]),
  ];
  const as = (subject: string, email: string, emailVerified = true) =>
    intake.signInThroughProvider(platform, { subject, email, emailVerified });
  await expect(as("a", official.email, false)).rejects.toThrow("not one of");
  await expect(as("b", clerk.email)).rejects.toThrow("not one of");
  await as("a", official.email);
  await expect(as("c", official.email)).rejects.toThrow("not one of");
  expect(await intake.actorOfSession(platform, await as("a", "renamed@test.example"))).toMatchObject({
    personId: official.id,
  });

  await expect(intake.inviteAdministrator(platform, systemActor, official)).rejects.toThrow("--reset");
  const link = await intake.inviteAdministrator(platform, systemActor, { ...official, reset: true });
  expect((await intake.findInvitation(platform, link.split("/").at(-1)!))?.totp).toBeDefined();
  await expect(as("a", "renamed@test.example")).rejects.toThrow("not one of");
});

test("staff search the audit log by the agency's days, and export it safely", async () => {
  const { platform } = context;
  const { actor } = await staff("agencyReviewer");
  await newOrganisation("=SUM(1) 100% Invented");
  const day = (offset: number) =>
    intake.dayIn("America/Chicago", new Date(platform.clock.now().getTime() + hours(24 * offset)));
  const found = async (filter: object) =>
    (await intake.searchAudit(platform, actor, filter)).lines.map(({ action }) => action);
  expect(await found({ search: "%", from: day(0), to: day(0) })).toEqual(["organisation.created"]);
  expect(await found({ search: "%", to: day(-1) })).toEqual([]);
  const first = await intake.searchAudit(platform, actor, {});
  expect(Number((await intake.searchAudit(platform, actor, { before: first.older })).lines[0]!.id)).toBeLessThan(
    Number(first.lines.at(-1)!.id),
  );

  const csv = await text(await intake.exportAudit(platform, actor, {}));
  expect(csv).toContain(`"'=SUM(1) 100% Invented"`);
  expect(csv.trim().split("\r\n")).toHaveLength((await platform.db.auditEntry.count()) + 1);
  expect(await intake.listAuditActions(platform, actor)).toContain("audit.exported");
});
