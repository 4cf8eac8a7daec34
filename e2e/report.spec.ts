import { readFileSync } from "node:fs";
import {
  chooseFile,
  expect,
  expectAccessible,
  heading,
  packFor,
  sampleFor,
  saved,
  seedSubmitter,
  setColumn,
  signIn,
  test,
} from "./support/fixtures.ts";

test("a failed file's report says what to fix and where, and every finding downloads", async ({ page, platform }) => {
  const payer = await seedSubmitter(platform);
  const faulty = setColumn(setColumn(sampleFor(payer, { records: 150 }), "DD", 14, "=1+1"), "DD", 15, "<b>soon</b> ");
  await signIn(page, payer, "/upload");
  await chooseFile(page, saved(await packFor(payer, faulty)));
  await expect(heading(page, "Failed")).toBeVisible();
  await expectAccessible(page, "batch-failed");

  await page.getByRole("link", { name: "Read the edit report" }).click();
  await expect(heading(page, "What to fix, most important first")).toBeVisible();
  await expect(page.locator("#field-MC012")).toContainText("0% (0 of 150)");
  await expect(heading(page, "Edits that did not run")).toBeVisible();
  await expect(page.getByRole("cell", { name: /^<b>soon<\/b>\S/ }).first()).toBeVisible();

  const edit = page.locator('[id^="edit-"]', { hasText: "=1+1" });
  await expect(edit).toContainText("150 errors");
  await expect(edit.getByRole("link", { name: /^MC012/ })).toHaveAttribute(
    "href",
    /^\/guides\/ar-apcd\/medical\?version=[^#]+#field-MC012$/,
  );
  const firstRecord = faulty.bytes
    .toString()
    .split("\r\n")
    .findIndex((row) => row.startsWith("DD|"));
  await expect(edit.getByRole("rowheader").first()).toHaveText(String(firstRecord + 1));
  await expectAccessible(page, "report-failed");

  async function download(format: string) {
    const started = page.waitForEvent("download");
    await page.getByRole("link", { name: `Download all findings (${format})` }).click();
    return readFileSync(await (await started).path());
  }
  const csv = (await download("CSV")).toString();
  expect(csv.split("\n").filter((row) => row.includes("=1+1"))).toHaveLength(150);
  expect(csv).not.toMatch(/(^|,)"?=1\+1/m);
  expect((await download("Excel")).toString("latin1", 0, 2)).toBe("PK");
});
