import { readFileSync } from "node:fs";
import { getBatch } from "@clearbatch/intake";
import {
  expect,
  expectAccessible,
  heading,
  packFor,
  sampleFor,
  seedStaff,
  seedSubmitter,
  signIn,
  test,
  upload,
} from "./support/fixtures.ts";

test("a second quarter is held for a drop in volume, explained, accepted and exported", async ({ page, platform }) => {
  test.slow();
  const patience = { timeout: 90_000 };
  const payer = await seedSubmitter(platform, { spec: "ar-apcd/dental" });
  const send = async (records: number, from: string, to: string) =>
    upload(platform, payer, await packFor(payer, sampleFor(payer, { records, period: { from, to } })));
  const first = await send(400, "2021-01-01", "2021-03-31");
  await expect.poll(async () => (await getBatch(platform, payer.actor, first)).status, patience).toBe("accepted");
  const second = await send(120, "2021-04-01", "2021-06-30");

  await signIn(page, payer, `/batches/${second}`);
  await expect(page.getByText("Number of claim lines: 120, which is 70% below the usual 400.")).toBeVisible(patience);
  await expect(page.getByRole("img", { name: /^Number of claim lines/ })).toContainText("400");
  expect((await getBatch(platform, payer.actor, second)).status).toBe("held");
  await expectAccessible(page, "history-held");
  await page.getByRole("button", { name: "Send the explanation" }).click();
  await expect(page.getByRole("link", { name: "Say why this period differs." })).toBeVisible();
  await page.getByLabel("Why does this period differ?").fill("Our largest group left on 31 March.");
  await page.getByRole("button", { name: "Send the explanation" }).click();
  await expect(heading(page, "The submitter's explanation")).toBeVisible();
  await page.goto("/audit-files");
  await expectAccessible(page, "audit-files");

  await page.context().clearCookies();
  await signIn(page, await seedStaff(platform), `/batches/${second}`);
  await expect(page.getByText("Our largest group left on 31 March.")).toBeVisible();
  await page.locator("label", { hasText: /^Accept/ }).click();
  await page.getByLabel("Reason", { exact: true }).fill("The loss of the group is confirmed.");
  await page.getByRole("button", { name: "Record the decision" }).click();
  await expect(heading(page, "Accepted")).toBeVisible();

  await page.goto("/staff/extracts");
  const source = await page.locator('#specId option[value="ar-apcd/dental"]').innerText();
  await page.getByLabel("Accepted data").selectOption({ label: source });
  await page.getByLabel("First day").fill("2021-04-01");
  await page.getByLabel("Last day").fill("2021-06-30");
  await page.locator("label", { hasText: /^CSV/ }).click();
  await page.getByRole("button", { name: "Make the file" }).click();
  // Other tests' extracts are listed too.
  const link = page.getByRole("link", { name: /^Download 1\d\d records/ }).first();
  await expect(link).toBeVisible(patience);
  await expectAccessible(page, "extracts");
  const [download] = await Promise.all([page.waitForEvent("download"), link.click()]);
  const [names, ...rows] = readFileSync(await download.path(), "utf8")
    .trimEnd()
    .split("\n")
    .map((line) => line.split(","));
  expect(rows.length).toBeGreaterThan(100);
  expect(new Set(rows.map((row) => row[names!.indexOf("batch_id")]))).toEqual(new Set([second]));
  expect(rows[0]![names!.indexOf("DC004")]).toMatch(/^[0-9a-f]{32}$/);
  const dictionary = await page.getByRole("link", { name: "Data dictionary" }).first().getAttribute("href");
  expect(await (await page.request.get(dictionary!)).text()).toContain('"DC004","Claim number"');

  const [menu, item] = [
    page.locator("summary", { hasText: "Manage" }),
    page.getByRole("link", { name: "Trend limits" }),
  ];
  await menu.press("Enter");
  await item.press("Escape");
  await expect(item).toBeHidden();
  await expect(menu).toBeFocused();
  await menu.click();
  await item.click();
  await expect(heading(page, "Trend limits")).toBeVisible();
  await expect(item).toBeHidden();
  await expectAccessible(page, "trend-limits");
});
