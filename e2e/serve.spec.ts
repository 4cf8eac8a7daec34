import { existsSync, statSync } from "node:fs";
import { join } from "node:path";
import { test as base, expect } from "@playwright/test";
import { faultyLine } from "./support/faulty-line.ts";
import { clearbatch, portalProcess } from "./support/portal-process.ts";

const test = base.extend<{ portal: Awaited<ReturnType<typeof portalProcess>> }>({
  // biome-ignore lint/correctness/noEmptyPattern: Playwright reads a fixture's needs from this pattern
  async portal({}, use) {
    const portal = await portalProcess();
    await use(portal);
    await portal.remove();
  },
});

const answers = (url: string) =>
  fetch(`${url}/api/health`).then(
    ({ ok }) => ok,
    () => false,
  );

test("the demo starts, refuses a second start, and loses nothing to Ctrl-C or kill -9", async ({ portal }) => {
  test.slow();
  const printed = await portal.start();
  const { url, accounts, payer, packages } = portal.demo();
  expect(url).toBe(portal.url);
  expect(printed).toContain(accounts[0].password);
  expect(statSync(join(portal.folder, "demo.json")).mode & 0o077).toBe(0);
  const submit = (file: string, to = url) => clearbatch(["submit", "--url", to, "--token", payer.token, file]);
  async function statuses() {
    const response = await fetch(`${url}/api/v1/batches`, { headers: { Authorization: `Bearer ${payer.token}` } });
    return (await response.json()).batches.map(({ status }: { status: string }) => status);
  }
  expect(await statuses()).toEqual([]);
  expect((await submit(packages.faulty)).status).toBe(1);
  expect(await clearbatch(["serve"], portal.environment)).toMatchObject({
    status: 2,
    stderr: expect.stringContaining("already running"),
  });

  // The portal dies in the middle of an upload, and `submit` carries on when it is back.
  const line = await faultyLine(url, statSync(packages.good).size / 2);
  const submitting = submit(packages.good, line.url);
  await expect.poll(() => line.dead).toBe(true);
  await portal.stop("SIGKILL");
  line.mend();
  await portal.start();
  expect((await submitting).status).toBe(0);
  await line.close();

  // Killed alone, it leaves its database running.
  await portal.stop("SIGKILL", { alone: true });
  await portal.start();
  await portal.stop("SIGINT");
  expect(await answers(url)).toBe(false);
  expect(existsSync(join(portal.folder, "postgres/cluster/postmaster.pid"))).toBe(false);

  const production = await clearbatch(["serve", "--production"], portal.environment);
  expect(production).toMatchObject({ status: 2, stderr: expect.stringContaining("holds the demo") });
  await portal.start();
  expect(await statuses()).toEqual(["accepted", "replaced"]);
});

test("a production start makes no demo", async ({ portal }) => {
  await portal.start({ NODE_ENV: "production" });
  expect(await answers(portal.url)).toBe(true);
  expect(existsSync(join(portal.folder, "demo.json"))).toBe(false);
  expect(await (await fetch(`${portal.url}/sign-in`)).text()).not.toContain("demo.example");
});

test("a production start refuses a controlled clock", async ({ portal }) => {
  const started = await clearbatch(["serve", "--production"], {
    ...portal.environment,
    CLEARBATCH_CLOCK_FILE: "clock",
  });
  expect(started).toMatchObject({ status: 2, stderr: expect.stringContaining("for the demo alone") });
});
