import { randomBytes } from "node:crypto";
import { copyFileSync, existsSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { buffer } from "node:stream/consumers";
import fc from "fast-check";
import { expect, test } from "vitest";
import { openPlatform } from "../src/index.ts";
import { useTestPlatform } from "./support/test-platform.ts";

const context = useTestPlatform();
const MB = 2 ** 20;

function blobsOf(id: string) {
  const folder = join(context.platform.settings.dataFolder, "objects", id);
  return existsSync(folder) ? readdirSync(folder).map((name) => join(folder, name)) : [];
}

const contentOf = async (id: string, store = context.platform.store) => buffer(await store.open(id));

test("any range reads back, across chunks of uneven sizes", async () => {
  const { store } = context.platform;
  const bytes = randomBytes(9 * MB + 17);
  const id = await store.create([bytes.subarray(0, 5)]);
  await store.append(id, 5, [bytes.subarray(5, 3 * MB), bytes.subarray(3 * MB)]);
  const reader = await store.open(id);

  expect((await contentOf(id)).equals(bytes)).toBe(true);
  const ranges = fc.asyncProperty(fc.nat(10 * MB), fc.nat(6 * MB), async (offset, length) =>
    bytes.subarray(offset, offset + length).equals(await reader.read(offset, length)),
  );
  await fc.assert(ranges, { seed: 1, numRuns: 40 });
});

test("what came before a break is kept, and is already sealed", async () => {
  const { store } = context.platform;
  const id = await store.create();
  async function* broken() {
    yield Buffer.from("PLANTED-SURNAME ".repeat(100));
    throw new Error("connection lost");
  }
  await expect(store.append(id, 0, broken())).rejects.toThrow("connection lost");

  expect((await store.open(id)).size).toBe(1600);
  expect(blobsOf(id).map((path) => readFileSync(path).includes("PLANTED"))).toEqual([false]);
  expect(await store.append(id, 1600, [Buffer.from("end")])).toBe(1603);
  expect((await contentOf(id)).toString()).toMatch(/SURNAME end$/);
});

test("of two writers at one offset, exactly one wins", async () => {
  const { store } = context.platform;
  const id = await store.create();
  const results = await Promise.allSettled(["aaaa", "bb"].map((text) => store.append(id, 0, [Buffer.from(text)])));
  expect(results.map(({ status }) => status).sort()).toEqual(["fulfilled", "rejected"]);
  expect((await contentOf(id)).toString()).toBe(results[0]!.status === "fulfilled" ? "aaaa" : "bb");
});

test("a changed or misplaced chunk is refused", async () => {
  const { store } = context.platform;
  const changed = await store.create([Buffer.from("some content")]);
  const [path] = blobsOf(changed);
  writeFileSync(
    path!,
    readFileSync(path!).map((byte, index) => (index === 14 ? byte ^ 1 : byte)),
  );
  await expect(contentOf(changed)).rejects.toThrow("authenticate");

  const misplaced = await store.create([Buffer.from("first")]);
  await store.append(misplaced, 5, [Buffer.from("later")]);
  const [first, second] = blobsOf(misplaced);
  copyFileSync(first!, second!);
  await expect(contentOf(misplaced)).rejects.toThrow("authenticate");
});

test("an object opens under a new master key only while the old one is still listed", async () => {
  const { settings, store } = context.platform;
  const id = await store.create([Buffer.from("kept")]);
  const rotated = openPlatform({ ...settings, masterKeys: [randomBytes(32), ...settings.masterKeys] });
  const lost = openPlatform({ ...settings, masterKeys: [randomBytes(32)] });
  expect((await contentOf(id, rotated.store)).toString()).toBe("kept");
  await expect(contentOf(id, lost.store)).rejects.toThrow("not in CLEARBATCH_MASTER_KEY");
  await Promise.all([rotated.close(), lost.close()]);
});

test("removing an object removes its key and its bytes", async () => {
  const { store } = context.platform;
  const id = await store.create([Buffer.from("gone")]);
  await store.remove(id);
  expect(blobsOf(id)).toEqual([]);
  await expect(store.open(id)).rejects.toThrow();
});
