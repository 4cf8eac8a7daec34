import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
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
import { clearbatch, portalProcess } from "./support/portal-process.ts";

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

test("a backup of a running portal restores into an empty folder, where its reports open and its own limits hold", {
  tag: "@long",
}, async ({ platform }) => {
  const sender = await seedSubmitter(platform);
  const id = await upload(platform, sender, await packFor(sender, setColumn(sampleFor(sender), "DD", 14, "WRONG")));
  await expect.poll(() => platform.db.run.count({ where: { batchId: id } })).toBe(1);
  const report = async (url: string) =>
    (
      await fetch(`${url}/api/v1/batches/${id}/report`, { headers: { Authorization: `Bearer ${sender.token}` } })
    ).text();
  const [backup, portal] = [mkdtempSync(join(tmpdir(), "clearbatch-backup-")), await portalProcess()];
  try {
    const running = { CLEARBATCH_DATA_DIR: platform.settings.dataFolder };
    expect(await clearbatch(["backup", backup, "--with-key"], running)).toMatchObject({ status: 0 });
    expect(await clearbatch(["restore", backup], running)).toMatchObject({ status: 2 });
    expect(await clearbatch(["restore", backup], portal.environment)).toMatchObject({ status: 0 });
    await portal.start({ CLEARBATCH_MAX_REQUEST_MB: "1" });
    expect(await report(portal.url)).toContain("WRONG");
    expect(await report(portal.url)).toBe(await report(platform.settings.url));

    const tooLarge = await fetch(`${portal.url}/sign-in`, { method: "POST", body: new Uint8Array(2 ** 20 + 1) });
    expect([tooLarge.status, await tooLarge.text()]).toEqual([413, expect.stringContaining("at most 1 MB")]);
  } finally {
    await portal.remove();
    rmSync(backup, { recursive: true });
  }
});
