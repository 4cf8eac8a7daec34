import { readFileSync } from "node:fs";
import { listSpecs, loadSpec } from "@clearbatch/specs";
import { expect, expectAccessible, heading, saved, test } from "./support/fixtures.ts";
import { clearbatch } from "./support/portal-process.ts";

test("anyone can find a guide, search it and download a sample that passes", async ({ page }) => {
  await page.goto("/guides");
  await expectAccessible(page, "guides");
  await page.getByLabel("Find a guide").fill("vermont");
  await expect(page.getByRole("status")).toHaveText("1 entry matches.");
  await page.getByRole("heading", { level: 3 }).getByRole("link").click();
  await expect(page.getByText("has not endorsed this reading")).toBeVisible();
  await expect(heading(page, "What the guide leaves undefined")).toBeVisible();
  await expectAccessible(page, "guide-collection");

  await page.locator('a[href="/guides/vt-apcd/enrollment"]').click();
  await expect(heading(page, "What passes")).toBeVisible();
  await expectAccessible(page, "guide-spec");
  await page.getByLabel("Search this guide").fill("ME013");
  await expect(page.locator("#field-ME001")).toBeHidden();
  await expect(page.locator("#field-ME013")).toBeVisible();
  await expectAccessible(page, "guide-search");
  await page.getByLabel("Search this guide").fill("no such words");
  await expect(page.getByRole("status")).toContainText("Nothing matches");

  const started = page.waitForEvent("download");
  await page.getByRole("link", { name: "Download a sample file" }).click();
  const download = await started;
  const path = saved({ name: download.suggestedFilename(), bytes: readFileSync(await download.path()) });
  expect((await clearbatch(["validate", "--spec", "vt-apcd/enrollment", "--check-name", path])).status).toBe(0);

  await page.goto("/guides/tx-apcd/dental");
  await expect(page.getByText("This layout is provisional")).toBeVisible();
  for (const missing of ["nowhere", "vt-apcd/nothing", "vt-apcd/medical?version=0", "vt-apcd/medical?variant=none"])
    expect((await page.goto(`/guides/${missing}`))?.status()).toBe(404);
});

test("a link lands on the last field of the widest layout, which can be searched", async ({ page }) => {
  const layouts = listSpecs().map(({ id, version }) => ({
    path: `/guides/${id}?version=${version}`,
    fields: loadSpec(`${id}@${version}`).rows.flatMap(({ fields }) => fields),
  }));
  const { path, fields } = layouts.reduce((widest, next) =>
    next.fields.length > widest.fields.length ? next : widest,
  );
  const entry = (id: string) => page.locator(`[id="field-${id}"]`);
  const { id } = fields.at(-1)!;
  await page.goto(`${path}#${encodeURIComponent(`field-${id}`)}`, { waitUntil: "networkidle" });
  await expect(entry(id)).toBeInViewport();
  await page.getByLabel("Search this guide").fill(id);
  await expect(page.getByRole("status")).toContainText("match");
  await expect(entry(id)).toBeVisible();
});
