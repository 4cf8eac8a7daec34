import { randomBytes } from "node:crypto";
import { mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import * as intake from "@clearbatch/intake";
import { collectInboxes } from "@clearbatch/intake/sftp";
import { afterAll, beforeAll, expect, test } from "vitest";
import { faultyLine } from "../../../e2e/support/faulty-line.ts";
import { packFor, sampleFor, seedSubmitter } from "../../../packages/intake/test/support/seed.ts";
import { useTestPlatform } from "../../../packages/intake/test/support/test-platform.ts";
import { startSftp } from "../src/sftp/server.ts";
import { makeSshKey, sftp } from "./openssh.ts";

const { systemActor } = intake;
const context = useTestPlatform();
const scratch = mkdtempSync(join(tmpdir(), "clearbatch-sftp-"));
let server: Awaited<ReturnType<typeof startSftp>>;

beforeAll(async () => {
  server = await startSftp(context.platform, 0);
});
afterAll(() => {
  server.close();
  rmSync(scratch, { recursive: true });
});

async function seedUser(spec?: string, keyType?: string) {
  const { platform } = context;
  const sender = await seedSubmitter(platform, { spec });
  const { submitterId, userName } = (await intake.describeSftp(platform, sender.actor)).accounts[0]!;
  const { path, publicKey } = makeSshKey(keyType);
  const key = await intake.addSshKey(platform, systemActor, { submitterId, name: "Nightly job", publicKey });
  const login = { port: server.port, user: userName, key: path };
  return { ...sender, submitterId, keyId: key.id, login, run: (...commands: string[]) => sftp(login, commands) };
}

type User = Awaited<ReturnType<typeof seedUser>>;

function saved({ name, bytes }: { name: string; bytes: Buffer }) {
  writeFileSync(join(scratch, name), bytes);
  return join(scratch, name);
}

/** Lets the inboxes be collected and the batches be checked, and gives the user's. */
async function settle({ actor }: User) {
  const { platform } = context;
  context.advanceClock(10_000);
  await collectInboxes(platform, systemActor);
  for (const { id } of (await intake.listBatches(platform, actor)).batches)
    await intake.checkBatch(platform, systemActor, id);
  return (await intake.listBatches(platform, actor)).batches;
}

/** Each file's text, by what follows the batch's id in its name. */
async function outboxOf(user: User) {
  const folder = mkdtempSync(join(scratch, "outbox-"));
  expect(await user.run(`get -R outbox ${folder}`)).toMatchObject({ status: 0 });
  const read = (name: string) => readFileSync(join(folder, "outbox", name), "utf8");
  return Object.fromEntries(
    readdirSync(join(folder, "outbox")).map((name) => [name.split(".").slice(-2).join("."), read(name)]),
  );
}

test("a finished file becomes one batch, whose acknowledgement and report only its submitter sees", async () => {
  const [user, other] = [await seedUser(undefined, "rsa"), await seedUser()];
  const file = await packFor(user, sampleFor(user, { records: 3000 }));
  expect(await user.run(`put -p ${saved(file)} inbox/`, "ls -l inbox")).toMatchObject({ status: 0 });
  expect((await other.run("ls inbox")).output).not.toContain(file.name);

  await settle(user);
  const batches = await settle(user);
  expect(batches).toMatchObject([{ fileName: file.name, size: file.bytes.length, result: { outcome: "passed" } }]);
  const outbox = await outboxOf(user);
  expect(outbox["received.txt"]).toContain(batches[0]!.id);
  expect(JSON.parse(outbox["passed.json"]!)).toEqual(
    await intake.getReport(context.platform, user.actor, batches[0]!.id),
  );
  expect(outbox["passed.html"]).toContain("3,000");
  expect((await user.run("ls inbox")).output).not.toContain(file.name);

  expect(await outboxOf(other)).toEqual({});
  const report = `outbox/${file.name}.${batches[0]!.id.slice(-8)}.passed.json`;
  expect((await user.run(`get ${report} ${scratch}/own`)).status).toBe(0);
  expect((await other.run(`get ${report} ${scratch}/other`)).status).toBe(1);
  expect((await other.run("cd ../..", "ls -1")).output).toMatch(/ls -1\ninbox\noutbox\n$/);
  expect((await other.run(`put ${saved(file)} outbox/`)).output).toContain("Permission denied");
});

test("a file under a temporary name waits for its real one", async () => {
  const user = await seedUser();
  const file = await packFor(user, sampleFor(user));
  await user.run(`put ${saved(file)} inbox/${file.name}.filepart`);
  expect(await settle(user)).toEqual([]);
  expect((await user.run(`rename inbox/${file.name}.filepart inbox/${file.name}`)).status).toBe(0);
  expect((await settle(user)).map(({ result }) => result?.outcome)).toEqual(["passed"]);

  await user.run(`put ${saved(file)} inbox/any-name`, `rename inbox/any-name inbox/${file.name}`);
  expect((await settle(user)).map(({ fileName }) => fileName)).toEqual([file.name, file.name]);
});

test("a broken transfer leaves no batch and no bytes, and a whole one of many chunks arrives intact", async () => {
  const { db, store } = context.platform;
  const user = await seedUser();
  const { name } = await packFor(user, sampleFor(user));
  const bytes = randomBytes(12 * 2 ** 20);
  const put = `put ${saved({ name, bytes })} inbox/`;
  const objects = await db.storedObject.count();
  const line = await faultyLine(`http://127.0.0.1:${server.port}`, bytes.length / 2);
  expect((await sftp({ ...user.login, port: Number(new URL(line.url).port) }, [put])).status).not.toBe(0);
  await line.close();
  await expect.poll(() => db.storedObject.count(), { timeout: 30_000 }).toBe(objects);
  expect(await settle(user)).toEqual([]);

  await user.run(put);
  const { objectId } = await db.batch.findUniqueOrThrow({ where: { id: (await settle(user))[0]!.id } });
  expect(bytes.equals(await (await store.open(objectId!)).read(0, bytes.length + 1))).toBe(true);
  expect((await outboxOf(user))["rejected.txt"]).toContain("not a zip");
});

test("folders state what a name does not, and the outbox says when they are needed", async () => {
  const user = await seedUser("ca-inpatient/discharges");
  const { period, ...file } = sampleFor(user);
  await user.run(`put ${saved(file)} inbox/`);
  expect(await settle(user)).toEqual([]);
  expect((await outboxOf(user))["rejected.txt"]).toContain("inbox/discharges/");

  await user.run(`put ${saved(file)} inbox/test/${period.from}..${period.to}/`);
  expect(await settle(user)).toMatchObject([{ period, test: true, result: { outcome: "passed" } }]);
});

test("an X12 file gets its 999", async () => {
  const user = await seedUser("wv-discharge/837i");
  const { period, ...file } = sampleFor(user);
  await user.run(`put ${saved(file)} inbox/837i/${period.from}..${period.to}/`);
  await settle(user);
  expect((await outboxOf(user))["ack.999"]).toContain("ST*999");
});

test("only a registered key signs in, as its own submitter, until it is removed", async () => {
  const { platform } = context;
  const [user, other] = [await seedUser(), await seedUser()];
  const refused = { status: 255, output: expect.stringContaining("Permission denied") };
  expect(await sftp({ ...user.login, key: other.login.key }, ["ls"])).toMatchObject(refused);
  expect((await user.run("ls")).status).toBe(0);
  await intake.removeSshKey(platform, systemActor, user.keyId);
  expect(await user.run("ls")).toMatchObject(refused);

  const add = (publicKey: string) =>
    intake.addSshKey(platform, systemActor, { submitterId: user.submitterId, name: "Another", publicKey });
  await expect(add(readFileSync(user.login.key, "utf8"))).rejects.toThrow("private key");
  await expect(add("hello")).rejects.toThrow("not an SSH public key");
  await expect(add(makeSshKey("rsa", "-b", "1024").publicKey)).rejects.toThrow("too weak");
});
