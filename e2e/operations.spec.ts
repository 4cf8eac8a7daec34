import { existsSync, mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { beginUpload, resumeUpload, startCluster } from "./support/cluster.ts";
import { faultRun } from "./support/fault-run.ts";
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

test("two portals share an upload, and faults lose nothing that was acknowledged", async () => {
  test.slow();
  const cluster = await startCluster();
  try {
    const [first, second] = cluster.nodes;
    const sender = await seedSubmitter(cluster.platform, { code: "999999" });
    const file = await packFor(sender, sampleFor(sender));
    const id = await beginUpload(first.url, sender.token, file);
    await resumeUpload(first.url, sender.token, id, file.bytes.subarray(0, 1000));
    expect(await resumeUpload(second.url, sender.token, id, file.bytes)).toBe(1000);
    await expect
      .poll(() => cluster.platform.db.batch.findUnique({ where: { id } }))
      .toMatchObject({ status: "accepted" });
    expect(cluster.nodes.filter(({ folder }) => existsSync(join(folder, "objects")))).toEqual([]);

    expect(await faultRun(cluster)).toEqual({
      batches: 12,
      struck: ["worker", "redis", "portal", "database"],
      wrong: [],
    });
  } finally {
    await cluster.stop();
  }
});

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

test("a backup of a running portal restores into an empty folder, where its reports open", async ({ platform }) => {
  test.slow();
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
    await portal.start();
    expect(await report(portal.url)).toContain("WRONG");
    expect(await report(portal.url)).toBe(await report(platform.settings.url));
  } finally {
    await portal.remove();
    rmSync(backup, { recursive: true });
  }
});
