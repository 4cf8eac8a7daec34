import { readFileSync } from "node:fs";
import { listBatches } from "@clearbatch/intake";
import type { Page } from "@playwright/test";
import { faultyLine } from "./support/faulty-line.ts";
import {
  chooseFile,
  expect,
  expectAccessible,
  fillNextCode,
  heading,
  packFor,
  sampleFor,
  saved,
  seedCollectionSubmitter,
  seedPerson,
  seedSubmitter,
  setColumn,
  signIn,
  test,
} from "./support/fixtures.ts";

const button = (page: Page, name: string) => page.getByRole("button", { name, exact: true });

/** Every request from now on, of the page and of its workers, but those for the portal's own scripts and styles. */
function watchRequests(page: Page) {
  const requests: { line: string; body: string }[] = [];
  page.context().on("request", (request) => {
    const { pathname, search, protocol } = new URL(request.url());
    if (protocol === "blob:" || (request.method() === "GET" && pathname.startsWith("/_next/static/"))) return;
    const line = `${request.method()} ${pathname}${search.replace(/[?&]_rsc=[^&]*/, "")}`;
    requests.push({ line, body: request.postDataBuffer()?.toString("latin1") ?? "" });
  });
  return requests;
}

async function saveDownload(page: Page, name: string) {
  const started = page.waitForEvent("download");
  await button(page, name).click();
  return readFileSync(await (await started).path(), "utf8");
}

test("with no account, a file is recognised and checked, and no request carries any of it", async ({
  page,
  platform,
}) => {
  const secret = "PLANTED7";
  const sample = setColumn(sampleFor(await seedSubmitter(platform), { records: 150 }), "DD", 14, secret);
  await page.goto("/check", { waitUntil: "networkidle" });
  await expectAccessible(page, "check");
  const requests = watchRequests(page);
  const workerStarted = page.waitForEvent("worker");

  await chooseFile(page, saved({ ...sample, name: `${secret}.txt` }));
  const policy = (await page.request.get((await workerStarted).url())).headers()["content-security-policy"];
  expect(policy).toMatch(/^default-src 'none'; script-src [^;]*$/);
  await expect(heading(page, "Failed")).toBeVisible();
  await expect(page.getByRole("cell", { name: secret, exact: true }).first()).toBeVisible();
  const csv = await saveDownload(page, "Download all findings (CSV)");
  expect(csv.split("\n").filter((row) => row.includes(secret))).toHaveLength(150);

  const asksOnlyForRules =
    /^GET \/api\/v1\/(specs\?collection=[a-z0-9-]+|code-sets|code-sets\/table\?digest=[0-9a-f]{64})$/;
  expect(requests.length).toBeGreaterThan(0);
  expect(requests.filter(({ line, body }) => body || !asksOnlyForRules.test(line))).toEqual([]);
  await expectAccessible(page, "check-failed");

  await button(page, "Choose another file").click();
  await chooseFile(page, saved({ name: "letter.txt", bytes: Buffer.from("Dear Sir,\n") }));
  await expect(page.getByText("We could not tell what type of file this is")).toBeVisible();
  await expectAccessible(page, "check-asking");
});

test("a key is made in the browser, and a package made with it is accepted", async ({ page, platform }) => {
  const payer = await seedSubmitter(platform);
  const sample = sampleFor(payer);
  const administrator = await seedPerson(platform, payer.organisationId, ["submitterAdministrator"]);
  await signIn(page, administrator, "/upload");
  const requests = watchRequests(page);
  await chooseFile(page, saved({ ...sample, name: "claims.txt" }));
  await expect(page.getByText("It has not been sent yet")).toBeVisible();
  // Activity keeps the session alive, by a request with nothing in it.
  const keepsAlive = ({ line, body }: (typeof requests)[number]) => line === "POST /session" && body === "";
  expect(requests.filter((request) => !request.line.startsWith("GET ") && !keepsAlive(request))).toEqual([]);
  await expectAccessible(page, "upload-checked");

  await page.getByLabel("passphrase").fill("invented words");
  const privateKey = await saveDownload(page, "make a new key");
  await button(page, "Send this file").click();
  await expect(page.getByText("is not registered for your organization")).toBeVisible();
  await expectAccessible(page, "upload-new-key");
  await fillNextCode(page, administrator);
  await button(page, "Register the public key").click();
  await expect(page.getByText("Its public half is now registered")).toBeVisible();
  await page.getByLabel("passphrase").fill("other words");
  await button(page, "Send this file").click();
  await expect(page.getByText("The passphrase does not unlock")).toBeVisible();
  await page.getByLabel("passphrase").fill("invented words");
  await button(page, "Send this file").click();

  await expect(heading(page, "Details")).toBeVisible();
  await expect(page.getByRole("link", { name: "Read the edit report" })).toBeVisible();
  expect((await listBatches(platform, payer.actor)).batches).toMatchObject([
    { fileName: expect.stringMatching(/^ARAPCD_.*\.zip$/), period: sample.period, result: { outcome: "passed" } },
  ]);
  expect(privateKey).toContain("PRIVATE KEY");
  const sent = requests.map(({ body }) => body).join();
  expect(sent).toContain("PUBLIC KEY");
  expect(sent).not.toMatch(/PRIVATE KEY|invented words/);
});

test("a package made with a key from disk resumes after a new sign-in, without the key", async ({ page, platform }) => {
  const payer = await seedSubmitter(platform);
  const path = saved(sampleFor(payer, { records: 30_000 }));
  const line = await faultyLine(platform.settings.url, 600_000);
  const batches = async () => (await listBatches(platform, payer.actor)).batches;

  await signIn(page, payer, `${line.url}/upload`);
  await chooseFile(page, path);
  await page
    .getByLabel("Your private signing key")
    .setInputFiles(saved({ name: "key.asc", bytes: Buffer.from(payer.signingKey) }));
  await expect(page.getByText("Signing with")).toBeVisible();
  await button(page, "Send this file").click();
  await expect(page.getByText("The connection was lost")).toBeVisible();
  await expect.poll(async () => (await batches())[0]?.bytesReceived).toBeGreaterThan(0);
  const [unfinished] = await batches();
  expect(unfinished?.status).toBe("receiving");

  await page.goto("about:blank");
  await page.context().clearCookies();
  line.mend();
  await signIn(page, await seedPerson(platform, payer.organisationId, ["uploader"]), `${line.url}/upload`);
  await chooseFile(page, path);
  await expect(page.getByText("It is packed already")).toBeVisible();
  await button(page, "Send this file").click();
  await expect(page.getByRole("link", { name: "Read the edit report" })).toBeVisible();
  expect(await batches()).toMatchObject([{ id: unfinished?.id, result: { outcome: "passed", records: 30_000 } }]);
  const kept = await page.evaluate(async () => {
    const folder = await (await navigator.storage.getDirectory()).getDirectoryHandle("packages-1");
    return (await folder.keys().next()).value;
  });
  expect(kept).toBeUndefined();
  await page.goto("about:blank");
  await line.close();
});

test("of several files, plain ones are checked and hashed, and a package goes as it is", async ({ page, platform }) => {
  const payer = await seedCollectionSubmitter(platform, "vt-apcd/medical");
  const of = (type: string, more = {}) => sampleFor({ ...payer, spec: `vt-apcd/${type}` }, more);
  const [clear, faulty] = [
    of("medical", { variant: undefined }),
    of("enrollment", { variant: undefined, errorRate: 1 }),
  ];
  const ready = await packFor(payer, of("pharmacy"));
  const card = ({ name }: { name: string }) => page.getByRole("region", { name });
  await signIn(page, payer, "/upload");
  await page.getByLabel("Choose a file").setInputFiles([clear, faulty, ready].map(saved));

  await expect(card(ready)).toContainText("The portal has received it");
  await expect(card(faulty)).toContainText("The file failed");
  await expect(card(clear)).toContainText("hash its identifiers and zip it");
  await card(clear).getByRole("button", { name: "Send this file" }).click();
  await expect(card(clear)).toContainText("The portal has received it");
  await expectAccessible(page, "upload-several");
  await card(faulty).getByRole("button", { name: "Show the report" }).click();
  await expect(heading(page, "What to fix, most important first")).toBeVisible();

  // The portal passes only the hashed form.
  const outcomes = async () => (await listBatches(platform, payer.actor)).batches.map(({ result }) => result?.outcome);
  await expect.poll(outcomes).toEqual(["passed", "passed"]);
});

test("a check can be cancelled, which ends its worker", async ({ page, platform }) => {
  const { name, bytes } = sampleFor(await seedSubmitter(platform), { records: 2000 });
  await page.goto("/check");
  await chooseFile(page, saved({ name, bytes: Buffer.concat(Array(150).fill(bytes)) }));
  await expect(page.getByRole("progressbar")).toBeVisible();
  await button(page, "Cancel").click();
  await expect.poll(() => page.workers().length).toBe(0);
  await expect(page.getByRole("heading", { level: 2 })).toHaveCount(0);
});
