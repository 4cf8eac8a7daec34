// Checks, packs and sends one large file in Chromium, against a demo portal of its own.
// Usage, after `npm run build`: npx tsx bench/browser.ts [RECORDS]. The default makes a file of about 2 GB.
import { readFileSync, statSync } from "node:fs";
import { join } from "node:path";
import { chromium } from "@playwright/test";
import { TOTP } from "otpauth";
import { clearbatch, portalProcess } from "../e2e/support/portal-process.ts";

import { findChromium } from "../scripts/setup/test-tools.mjs";

const records = process.argv[2] ?? "3000000";
const megabytes = (bytes: number): string => `${Math.round(bytes / 2 ** 20)} MB`;

const portal = await portalProcess();
await portal.start({ CLEARBATCH_GUIDE_SIZE_CAPS: "off" });
const { payer, accounts } = portal.demo();
const account = accounts.find(({ email }: { email: string }) => email === payer.email);
const file = join(portal.folder, "claims.txt");
await clearbatch([
  "sample",
  "--spec",
  "ar-apcd/medical",
  "--records",
  records,
  "--submitter",
  payer.code,
  "--out",
  file,
]);

// A private window would keep the package in memory.
const browser = await chromium.launchPersistentContext(join(portal.folder, "profile"), {
  executablePath: findChromium(),
});
try {
  const page = await browser.newPage();
  page.setDefaultTimeout(30 * 60_000);
  await page.goto(`${portal.url}/upload`);
  await page.getByLabel("Email address").fill(account.email);
  await page.getByLabel("Password").fill(account.password);
  await page.getByLabel("Six-digit code").fill(new TOTP({ secret: account.totpSecret }).generate());
  await page.getByRole("button", { name: "Sign in" }).click();
  await page.getByLabel("Choose a file").waitFor({ state: "attached" });
  await page.evaluate(`window.longest = 0;
    new PerformanceObserver((list) => list.getEntries().forEach(({ duration }) => (longest = Math.max(longest, duration))))
      .observe({ type: "longtask" })`);

  let started = performance.now();
  const lap = (name: string): void => {
    console.log(`${name}: ${((performance.now() - started) / 1000).toFixed(1)} s`);
    started = performance.now();
  };
  console.log(`File: ${megabytes(statSync(file).size)}`);
  await page.getByLabel("Choose a file").setInputFiles(file);
  await page.getByRole("heading", { name: "Passed" }).waitFor();
  lap("Recognised and checked");
  await page.getByLabel("Your private signing key").setInputFiles(payer.secretKey);
  await page.getByText("Signing with").waitFor();
  await page.getByRole("button", { name: "Send this file" }).click();
  await page.waitForURL("**/batches/*");
  lap("Packed and sent");
  await page.getByRole("link", { name: "Read the edit report" }).waitFor();
  lap(`The portal's verdict (${await page.getByRole("status").getByRole("heading").innerText()})`);

  console.log(`Longest task on the page's thread: ${await page.evaluate("longest")} ms`);
  const session = await browser.browser()?.newBrowserCDPSession();
  const { processInfo = [] } = (await session?.send("SystemInfo.getProcessInfo")) ?? {};
  const peakOf = (id: number): number => Number(/VmHWM:\s*(\d+)/.exec(readFileSync(`/proc/${id}/status`, "utf8"))?.[1]);
  console.log(
    `Peak memory of any browser process: ${megabytes(Math.max(...processInfo.map(({ id }) => peakOf(id))) * 1024)}`,
  );
} finally {
  await browser.close();
  await portal.remove();
}
