import { enableCollection, getAgency, type Platform, systemActor } from "@clearbatch/intake";
import {
  expect,
  expectAccessible,
  packFor,
  sampleFor,
  saved,
  seedPerson,
  seedSubmitter,
  signIn,
} from "./support/fixtures.ts";
import { test } from "./support/own-portal.ts";
import { clearbatch } from "./support/portal-process.ts";

test.describe.configure({ mode: "default" });

const seedAdministrator = async (platform: Platform) =>
  seedPerson(platform, (await getAgency(platform)).organisationId, ["agencyAdministrator"]);

test("staff load a collection's own list from a large file, read the notes and remove it", { tag: "@long" }, async ({
  page,
  platform,
}) => {
  await enableCollection(platform, systemActor, "nm-wc");
  await signIn(page, await seedAdministrator(platform), "/staff/code-sets");
  const row = page.locator("#nm-insurer");
  await expect(row).toContainText("No list");

  const lines = Array.from(
    { length: 200_000 },
    (_, index) => `${100_000_000 + index},${"Invented insurer ".repeat(6)}`,
  );
  const bytes = Buffer.from(["code,name", ...lines].join("\n"));
  expect(bytes.length).toBeGreaterThan(20 * 2 ** 20);
  await page.getByLabel("File", { exact: true }).setInputFiles(saved({ name: "insurers.csv", bytes }));
  await page.getByRole("button", { name: "Load this list" }).click();
  await expect(page.getByText("a CSV with “Code set” to name its set")).toBeVisible();

  await page.getByLabel("Code set").selectOption("nm-insurer");
  await page.getByLabel("Last day").fill("1990-12-31");
  await page.getByRole("button", { name: "Load this list" }).click();
  await expect(page.getByText("Only a collection that defines it will use it")).toBeVisible();
  await expect(row).toContainText("200,000 codes, to 1990-12-31");
  await expectAccessible(page, "code-sets");

  await row.getByRole("button", { name: "Remove" }).click();
  await expect(row).toContainText("No list");
  const entries = await platform.db.auditEntry.findMany({ where: { subjectId: { startsWith: "nm-insurer@" } } });
  expect(entries.map(({ action }) => action).sort()).toEqual(["code-set.loaded", "code-set.removed"]);
});

test("staff switch a standard on, and require PGP for it", { tag: "@long" }, async ({ page, platform }) => {
  await signIn(page, await seedAdministrator(platform), "/staff/collections");
  await expectAccessible(page, "collections");
  const row = page.getByRole("row", { name: "x12 ·" });
  await row.getByRole("button", { name: "Switch on" }).click();
  await row.getByRole("button", { name: "Require PGP" }).click();
  await expect(row).toContainText("PGP required");

  const sender = await seedSubmitter(platform, { spec: "x12/837p" });
  const sample = sampleFor(sender);
  const { from, to } = sample.period;
  const submit = (path: string) =>
    clearbatch(["submit", path, "--spec", sender.spec, "--period", `${from}..${to}`], {
      CLEARBATCH_URL: platform.settings.url,
      CLEARBATCH_TOKEN: sender.token,
    });
  expect(await submit(saved(sample))).toMatchObject({ status: 1, stdout: expect.stringContaining("encrypted") });
  expect((await submit(saved(await packFor(sender, sample)))).status).toBe(0);

  await row.getByRole("button", { name: "Stop requiring PGP" }).click();
  await expect(row).not.toContainText("PGP required");
  expect((await submit(saved(sample))).status).toBe(0);
});
