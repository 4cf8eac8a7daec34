import { readFileSync } from "node:fs";
import { listBatches } from "@clearbatch/intake";
import { makeSshKey, sftp } from "../apps/worker/test/openssh.ts";
import {
  expect,
  expectAccessible,
  fillNextCode,
  packFor,
  sampleFor,
  saved,
  seedPerson,
  seedSubmitter,
  signIn,
  test,
  upload,
} from "./support/fixtures.ts";
import { clearbatch } from "./support/portal-process.ts";

test("status and report follow a batch, with the token in a file", async ({ platform }) => {
  const payer = await seedSubmitter(platform);
  const id = await upload(platform, payer, await packFor(payer, sampleFor(payer, { errorRate: 0.5 })));
  const tokenFile = saved({ name: "token", bytes: Buffer.from(`${payer.token}\n`) });
  const run = (...args: string[]) => clearbatch([...args, "--url", platform.settings.url, "--token-file", tokenFile]);

  expect(await run("status", id, "--wait")).toMatchObject({
    status: 1,
    stdout: expect.stringContaining("The file failed"),
  });
  expect(await run("status")).toMatchObject({ status: 0, stdout: expect.stringContaining(id) });
  const { findings } = JSON.parse((await run("report", id, "--json")).stdout);
  const out = test.info().outputPath("findings.csv");
  expect((await run("report", id, "--out", out)).status).toBe(1);
  expect(readFileSync(out, "utf8").trimEnd().split("\n")).toHaveLength(findings.length + 1);
  expect(await run("status", "../x")).toMatchObject({ status: 2, stderr: expect.stringContaining("no such batch") });
});

test("the API pages through obligations, and counts each token's requests", async ({ platform, request }) => {
  const [payer, other] = [await seedSubmitter(platform), await seedSubmitter(platform)];
  const get = (path: string, { token } = payer) =>
    request.get(`/api/v1${path}`, { headers: { Authorization: `Bearer ${token}` } });

  const [first, second] = [
    await (await get("/obligations?perPage=2")).json(),
    await (await get("/obligations?perPage=2&page=2")).json(),
  ];
  expect(first.obligations).toMatchObject([{ submitter: { code: payer.code } }, { submitter: { code: payer.code } }]);
  expect(second).toMatchObject({ page: 2, total: first.total, pages: Math.ceil(first.total / 2) });
  expect(second.obligations[0].id).not.toBe(first.obligations[0].id);
  expect(await (await get("/exceptions")).json()).toEqual({ exceptions: [], page: 1, pages: 1, total: 0 });

  const remaining = async (caller: typeof payer) => (await get("/batches", caller)).headers()["ratelimit-remaining"];
  expect(await remaining(other)).toBe("1199");
  expect(await remaining(other)).toBe("1198");
});

test("a key added in the portal sends a file by SFTP", async ({ page, platform }) => {
  const payer = await seedSubmitter(platform);
  const administrator = await seedPerson(platform, payer.organisationId, ["submitterAdministrator"]);
  await signIn(page, administrator, "/upload");
  await page.getByRole("link", { name: "SFTP" }).click();
  const key = makeSshKey();
  await page.getByLabel("Name of the key").fill("Nightly job");
  await page.getByLabel("Public key").fill(key.publicKey);
  await fillNextCode(page, administrator);
  await page.getByRole("button", { name: "Add this key" }).click();
  await expect(page.getByRole("row", { name: "Nightly job" })).toContainText("Never");
  await expectAccessible(page, "sftp");

  const fact = (name: string) => page.locator(`dt:text-is("${name}") + dd`).innerText();
  const login = { port: Number(await fact("Port")), user: await fact("User name"), key: key.path };
  const { output } = await sftp(login, [`put ${saved(await packFor(payer, sampleFor(payer)))} inbox/`], ["-v"]);
  expect(output).toContain(await fact("Server's key"));
  await expect.poll(async () => (await listBatches(platform, payer.actor)).batches[0]?.result?.outcome).toBe("passed");
  expect((await sftp(login, ["ls outbox"])).output).toContain(".passed.html");
});
