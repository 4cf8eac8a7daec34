import { openCodeSets } from "@clearbatch/codesets";
import { validate } from "@clearbatch/validation";
import { proveSpec } from "@clearbatch/validation/authoring";
import { canHaveErrors, sampleFile } from "@clearbatch/validation/sample";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { listSpecs, loadSpec } from "../src/index.ts";

const today = "2026-06-30";
const builtInSets = openCodeSets("no-imported-sets");
const SPECIAL_BYTES = [0, 9, 10, 13, 26, 32, 34, 42, 44, 45, 46, 58, 94, 124, 126, 0xc3, 0xff];

const damage = fc.array(
  fc.record({
    place: fc.double({ min: 0, max: 1, noNaN: true }),
    remove: fc.oneof(fc.nat(3), fc.nat(3000)),
    insert: fc.array(fc.oneof(fc.constantFrom(...SPECIAL_BYTES), fc.nat(255)), { maxLength: 6 }),
  }),
  { maxLength: 6 },
);

function damaged(bytes, changes) {
  return changes.reduce((before, { place, remove, insert }) => {
    const at = Math.floor(place * before.length);
    return Buffer.concat([before.subarray(0, at), Buffer.from(insert), before.subarray(at + remove)]);
  }, bytes);
}

function* chunked(bytes, sizes) {
  for (let at = 0, turn = 0; at < bytes.length; at += sizes[turn++ % sizes.length]) {
    yield bytes.subarray(at, at + sizes[turn % sizes.length]);
  }
}

/** A sample that is longer than the 64 KB which the engine reads ahead. */
function longSample(spec) {
  const sizeOf = (records) => Buffer.concat([...sampleFile(spec, { records }).chunks]).length;
  const records = Math.ceil((80_000 * 4) / (sizeOf(5) - sizeOf(1)));
  const { chunks, options } = sampleFile(spec, { records, errorRate: canHaveErrors(spec) ? 0.2 : 0 });
  return { bytes: Buffer.concat([...chunks]), options };
}

describe.each(listSpecs().map(({ id, version }) => `${id}@${version}`))("%s", (name) => {
  const spec = loadSpec(name);

  test("its samples pass, each example fires its edit, and each field refuses a bad value", async () => {
    expect(await proveSpec(spec, { today, codeSets: builtInSets })).toEqual([]);
  });

  test.runIf(canHaveErrors(spec))("a sample with an error rate has errors", async () => {
    const { chunks, options } = sampleFile(spec, { records: 6, errorRate: 1 });
    expect((await validate(spec, chunks, options)).findings).not.toEqual([]);
  });
});

test("an error rate is refused where no value is checked", () => {
  expect(() => [...sampleFile(loadSpec("x12/837i"), { records: 1, errorRate: 1 }).chunks]).toThrow(/nothing to break/);
});

test("one seed gives one file, and another seed another", () => {
  const spec = loadSpec("ar-apcd/medical");
  const [first, again, other] = [1, 1, 2].map((seed) =>
    Buffer.concat([...sampleFile(spec, { records: 6, seed }).chunks]),
  );
  expect([again.equals(first), other.equals(first)]).toEqual([true, false]);
});

// The file types of one collection share its reader, so its first three stand for all.
const firstThree = listSpecs().filter(
  ({ collection }, at, all) => at < all.findIndex((one) => one.collection === collection) + 3,
);

describe.each(firstThree.map(({ id }) => id))("%s", (id) => {
  const spec = loadSpec(id);

  test("a damaged file gives the same report however it is cut into chunks", async () => {
    const { bytes, options } = longSample(spec);
    const sizes = fc.array(fc.oneof(fc.integer({ min: 1, max: 9 }), fc.integer({ min: 10, max: 9000 })), {
      minLength: 1,
    });
    const property = fc.asyncProperty(damage, sizes, async (changes, sizes) => {
      const file = damaged(bytes, changes);
      expect(await validate(spec, chunked(file, [...sizes, 500]), options)).toEqual(
        await validate(spec, [file], options),
      );
    });
    await fc.assert(property, { seed: 2026, numRuns: Number(process.env.FUZZ_RUNS ?? 6) });
  });

  test("any bytes give a report", async () => {
    const text = fc.array(fc.constantFrom(...SPECIAL_BYTES.slice(2), 48, 49, 65, 72, 68), { size: "large" });
    const property = fc.asyncProperty(fc.oneof(fc.uint8Array({ size: "large" }), text), async (bytes) => {
      const report = await validate(spec, [Uint8Array.from(bytes)], { today });
      expect(report.outcome === "failed" || report.records > 0).toBe(true);
    });
    await fc.assert(property, { seed: 2026, numRuns: Number(process.env.FUZZ_RUNS ?? 8) });
  });
});
