import { randomBytes, randomUUID } from "node:crypto";
import { buffer } from "node:stream/consumers";
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { checkServices, openPlatform, type Platform, readSettings, refuseDemoSecrets } from "../src/index.ts";
import { openBlobs } from "../src/store/open-blobs.ts";
import { startRedis, startS3 } from "./support/services.ts";
import { useTestPlatform } from "./support/test-platform.ts";

const context = useTestPlatform();
const patiently = { timeout: 60_000 };
let redis: Awaited<ReturnType<typeof startRedis>>;
let s3: Awaited<ReturnType<typeof startS3>>;
const opened: Platform[] = [];

beforeAll(async () => {
  [redis, s3] = await Promise.all([startRedis(), startS3()]);
});
afterAll(async () => {
  for (const each of [...opened.map(({ close }) => close), redis.stop, s3.stop]) await each();
});

function settingsWith(more: Record<string, string>) {
  const { dataFolder, databaseUrl, masterKeys } = context.platform.settings;
  return readSettings({
    CLEARBATCH_DATA_DIR: dataFolder,
    DATABASE_URL: databaseUrl,
    CLEARBATCH_MASTER_KEY: masterKeys[0]!.toString("base64"),
    CLEARBATCH_LOG_LEVEL: "silent",
    ...more,
  });
}
const platformWith = (more: Record<string, string>) => opened[opened.push(openPlatform(settingsWith(more))) - 1]!;

describe.each([
  ["on disk", () => ({})],
  ["in a bucket", () => s3.environment],
])("blobs %s", (_, environment) => {
  test("come back as they were put, and go with their own object only", async () => {
    const blobs = openBlobs(settingsWith(environment()));
    const [id, other, bytes] = [randomUUID(), randomUUID(), randomBytes(5_000_000)];
    await Promise.all([blobs.put(id, "a", bytes), blobs.put(id, "b", bytes), blobs.put(other, "a", Buffer.from("x"))]);
    expect(bytes.equals(await blobs.get(id, "a"))).toBe(true);
    await blobs.removeAll(id);
    await blobs.removeAll(id);
    for (const name of ["a", "b"]) await expect(blobs.get(id, name)).rejects.toThrow();
    expect(Buffer.from(await blobs.get(other, "a")).toString()).toBe("x");
  });

  test("carry an object that one process begins and another finishes", async () => {
    const [first, second] = [platformWith(environment()).store, platformWith(environment()).store];
    const bytes = randomBytes(100_000);
    const id = await first.create([bytes.subarray(0, 333)]);
    await second.append(id, 333, [bytes.subarray(333)]);
    await expect(first.append(id, 333, [bytes])).rejects.toThrow("moved on");
    expect(bytes.equals(await buffer(await first.open(id)))).toBe(true);
  });
});

test.each([
  ["PostgreSQL", () => ({})],
  ["Redis", () => redis.environment],
])("a queue in %s runs each job once, in order of priority", async (_, environment) => {
  const { jobs } = platformWith(environment());
  for (const [batchId, priority] of Object.entries({ a1: 1, a2: 2, a3: 3, b1: 1 })) {
    await jobs.add("check-small", batchId, { batchId }, priority);
    await jobs.add("check-small", batchId, { batchId }, priority);
  }
  const done: string[] = [];
  jobs.work("check-small", 1, async ({ batchId }) => void done.push(batchId));
  await expect.poll(() => done, patiently).toEqual(["a1", "b1", "a2", "a3"]);
  expect(await jobs.countWorkers("check-small")).toBe(1);
});

test("a repeating job comes back after Redis is emptied", async () => {
  const { jobs } = platformWith(redis.environment);
  let sweeps = 0;
  await jobs.repeat("sweep", 1);
  jobs.work("sweep", 1, async () => void sweeps++);
  await expect.poll(() => sweeps, patiently).toBeGreaterThan(0);
  await redis.empty();
  sweeps = 0;
  await expect.poll(() => sweeps, patiently).toBeGreaterThan(2);
});

test("a start names the service that cannot be used", async () => {
  await checkServices(platformWith({ ...redis.environment, ...s3.environment }));
  const noBucket = platformWith({ ...s3.environment, CLEARBATCH_S3_BUCKET: "missing" });
  await expect(checkServices(noBucket)).rejects.toThrow("The bucket cannot be used");
  const stopped = await startRedis();
  await stopped.stop();
  await expect(checkServices(platformWith(stopped.environment))).rejects.toThrow("Check REDIS_URL");
  expect(() => settingsWith({ CLEARBATCH_S3_BUCKET: "alone" })).toThrow("Set all of");
  expect(() => settingsWith({ CLEARBATCH_MAX_UPLOAD_MB: "0" })).toThrow("CLEARBATCH_MAX_UPLOAD_MB must");
});

test.each([
  ["CLEARBATCH_MASTER_KEY", Buffer.alloc(32).toString("base64")],
  ["CLEARBATCH_MASTER_KEY", btoa("the quick brown fox jumps over a")],
  ["DATABASE_URL", "postgresql://clearbatch:change-me@db.example/clearbatch"],
])("production refuses %s=%s", (name, value) => {
  refuseDemoSecrets(settingsWith({}));
  expect(() => refuseDemoSecrets(settingsWith({ [name]: value }))).toThrow(`The setting ${name}`);
});
