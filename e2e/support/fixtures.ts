import { mkdirSync, writeFileSync } from "node:fs";
import { dirname } from "node:path";
import AxeBuilder from "@axe-core/playwright";
import { openPlatform, type Platform, readSettings } from "@clearbatch/intake";
import { localEnvironment } from "@clearbatch/intake/embedded";
import { test as base, expect, type Page } from "@playwright/test";
import { TOTP } from "otpauth";

export * from "../../packages/intake/test/support/delimited.ts";
export * from "../../packages/intake/test/support/seed.ts";
export { expect };

export const test = base.extend<object, { platform: Platform }>({
  baseURL: ({ platform }, use) => use(platform.settings.url),
  platform: [
    // biome-ignore lint/correctness/noEmptyPattern: Playwright reads a fixture's needs from this pattern
    async ({}, use) => {
      const environment = localEnvironment(process.env.E2E_DATA_DIR!, { CLEARBATCH_URL: process.env.E2E_URL });
      const platform = openPlatform(readSettings(environment));
      await use(platform);
      await platform.close();
    },
    { scope: "worker" },
  ],
  // Any test fails if its page throws, or breaks the content security policy.
  async page({ page }, use) {
    const faults: string[] = [];
    page.on("pageerror", (error) => faults.push(error.message));
    page.on("console", (message) => /Content.Security.Policy/i.test(message.text()) && faults.push(message.text()));
    await use(page);
    expect(faults).toEqual([]);
  },
});

export async function fillSignIn(
  page: Page,
  person: { email: string; password: string; totpSecret: string },
  timestamp?: number,
) {
  await page.getByLabel("Email address").fill(person.email);
  await page.getByLabel("Password").fill(person.password);
  await page.getByLabel("Six-digit code").fill(new TOTP({ secret: person.totpSecret }).generate({ timestamp }));
  await page.getByRole("button", { name: "Sign in" }).click();
}

/** Confirms a change with the code after the one that signed in. */
export const fillNextCode = (page: Page, { totpSecret }: { totpSecret: string }) =>
  page.getByLabel("Six-digit code").fill(new TOTP({ secret: totpSecret }).generate({ timestamp: Date.now() + 30_000 }));

/** Opens a page by way of the sign-in that it asks for. */
export async function signIn(page: Page, person: Parameters<typeof fillSignIn>[1], path = "/") {
  await page.goto(path);
  await fillSignIn(page, person);
  await expect(page.getByRole("button", { name: "Sign out" })).toBeVisible();
}

export const chooseFile = (page: Page, path: string) => page.getByLabel("Choose a file").setInputFiles(path);

/** Checks the chosen data file as this type and period, whatever the page has made of it. */
export async function confirmDetails(page: Page, spec: string, { from, to }: { from: string; to: string }) {
  const [change, type] = [
    page.getByRole("button", { name: "Change the details" }),
    page.getByLabel("What type of file"),
  ];
  await expect(change.or(type)).toBeVisible();
  if (await change.isVisible()) await change.click();
  await type.selectOption(spec);
  await page.getByLabel("First day of the period").fill(from);
  await page.getByLabel("Last day of the period").fill(to);
  await page.getByRole("button", { name: "Check this file" }).click();
}

export const heading = (page: Page, name: string) => page.getByRole("heading", { name });

/** Writes a file into the test's own folder. */
export function saved({ name, bytes }: { name: string; bytes: Buffer }) {
  const path = test.info().outputPath("files", name);
  mkdirSync(dirname(path), { recursive: true });
  writeFileSync(path, bytes);
  return path;
}

// A page has one markup at every width. These rules can change with its layout, and with the menu that phones get.
const rulesOfLayout = ["target-size", "scrollable-region-focusable", "button-name", "link-name", "aria-hidden-focus"];

/** WCAG 2.2 AA and no sideways scrolling, at phone and desktop width. SCREENSHOTS names a folder for pictures. */
export async function expectAccessible(page: Page, name: string) {
  await expect(page).toHaveTitle(/Clearbatch/);
  for (const width of [375, 1280]) {
    await page.setViewportSize({ width, height: 800 });
    if (process.env.SCREENSHOTS)
      await page.screenshot({ path: `${process.env.SCREENSHOTS}/${name}-${width}.png`, fullPage: true });
    const tags = ["wcag2a", "wcag2aa", "wcag21a", "wcag21aa", "wcag22aa", "best-practice"];
    // Pages have no frames, so axe needs no page of its own.
    const axe = new AxeBuilder({ page }).setLegacyMode();
    const { violations } = await (width < 1280 ? axe.withRules(rulesOfLayout) : axe.withTags(tags)).analyze();
    expect(violations.map(({ id, nodes }) => `${name}: ${id} at ${nodes[0]?.html}`)).toEqual([]);
    expect(await page.evaluate(() => document.documentElement.scrollWidth), `${name} fits`).toBeLessThanOrEqual(width);
  }
}
