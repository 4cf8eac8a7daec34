import { existsSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "@playwright/test";
import { filesHolding } from "../packages/intake/test/support/files-holding.ts";
import { packFor, sampleFor, seedSubmitter } from "../packages/intake/test/support/seed.ts";
import { type Cluster, startCluster } from "./support/cluster.ts";
import { faultRun } from "./support/fault-run.ts";
import { planted } from "./support/many-packages.ts";
import { beginUpload, resumeUpload } from "./support/tus.ts";

test.describe.configure({ mode: "serial", timeout: 600_000 });

let cluster: Cluster;
test.beforeAll(async () => {
  cluster = await startCluster();
});
test.afterAll(() => cluster?.stop());

test("an upload begun on one portal waits out a full bucket, and resumes on another", async () => {
  const { nodes, platform } = cluster;
  const [first, second] = nodes;
  const sender = await seedSubmitter(platform, { code: "999999" });
  const file = await packFor(sender, sampleFor(sender));
  const id = await beginUpload(first.url, sender.token, file);
  await resumeUpload(first.url, sender.token, id, file.bytes.subarray(0, 1000));
  const makeRoom = cluster.fillDisk();
  await expect(resumeUpload(first.url, sender.token, id, file.bytes)).rejects.toThrow(/503.*run out of storage/);
  await makeRoom();
  expect(await resumeUpload(second.url, sender.token, id, file.bytes)).toBe(1000);
  await expect.poll(() => platform.db.batch.findUnique({ where: { id } })).toMatchObject({ status: "accepted" });
  expect(nodes.filter(({ folder }) => existsSync(join(folder, "objects")))).toEqual([]);
});

test("under faults, each acknowledged upload has one right verdict and is loaded once", async () => {
  expect(await faultRun(cluster)).toMatchObject({
    batches: 10,
    struck: ["disk", "worker", "redis", "portal", "database"],
    wrong: [],
  });
});

test("a value planted in those files is in no log, job, database file or blob", async () => {
  const { nodes, platform, folder, bucket, redis } = cluster;
  const { id, fileName } = await platform.db.batch.findFirstOrThrow({ where: { status: "failed" } });
  const logs = nodes.map((node) => node.printed()).join("");
  expect(logs).toContain(`"batchId":"${id}"`);
  expect(logs + (await redis.contents())).not.toContain(planted);
  expect(filesHolding(folder, fileName)).not.toEqual([]);
  const folders = [folder, bucket.directory, ...nodes.map((node) => node.folder)];
  expect(folders.flatMap((each) => filesHolding(each, planted))).toEqual([]);
});
