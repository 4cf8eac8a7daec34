import {
  expect,
  expectAccessible,
  packFor,
  sampleFor,
  seedStaff,
  seedSubmitter,
  setColumn,
  signIn,
  test,
  upload,
} from "./support/fixtures.ts";

test("staff see the queues, and have a batch checked again", async ({ page, platform }) => {
  const sender = await seedSubmitter(platform);
  const id = await upload(platform, sender, await packFor(sender, setColumn(sampleFor(sender), "DD", 14, "WRONG")));
  const runs = () => platform.db.run.count({ where: { batchId: id } });
  await expect.poll(runs).toBe(1);
  await signIn(page, await seedStaff(platform), "/staff/queues");
  for (const [text, answer] of [
    ["nonsense", "no such batch"],
    [`/batches/${id}`, "is queued"],
  ] as const) {
    await page.getByRole("textbox", { name: "Batch" }).fill(text);
    await page.getByRole("button", { name: "Check again" }).click();
    await expect(page.getByText(answer)).toBeVisible();
  }
  await expectAccessible(page, "queues");
  await expect.poll(runs).toBe(2);
});
