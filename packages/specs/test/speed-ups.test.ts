import { openCodeSets } from "@clearbatch/codesets";
import { BlockChecker, measure } from "@clearbatch/validation";
import { canHaveErrors, sampleFile } from "@clearbatch/validation/sample";
import { describe, expect, test } from "vitest";
import { listSpecs, loadSpec } from "../src/index.ts";

const codeSets = openCodeSets("no-imported-sets");
const STEP = 20_000;

function sampleOf(spec, size, errorRate) {
  const sizeOf = (records) => Buffer.concat([...sampleFile(spec, { records }).chunks]).length;
  const records = Math.ceil((size * 4) / (sizeOf(5) - sizeOf(1)));
  const { chunks, options } = sampleFile(spec, { records, errorRate: canHaveErrors(spec) ? errorRate : 0 });
  return { bytes: Buffer.concat([...chunks]), options: { ...options, codeSets, findingCap: 7 } };
}

/** Replaces about one letter, digit or space in `every`, so that values go wrong in many ways and rows keep their width. */
function scrambled(bytes, every) {
  const others = Buffer.from("0123456789 0.-+EAZ' ");
  let seed = 7;
  const draw = (below) => {
    seed = (Math.imul(seed, 1103515245) + 12345) >>> 0;
    return (seed >>> 8) % below;
  };
  return bytes.map((byte, at) =>
    at > 5000 && /[\w .-]/.test(String.fromCharCode(byte)) && draw(every) === 0 ? others[draw(others.length)] : byte,
  );
}

const inSteps = (bytes) =>
  Array.from({ length: Math.ceil(bytes.length / STEP) }, (_, at) => bytes.subarray(at * STEP, (at + 1) * STEP));

/** Helpers on this thread, which take turns at being free. Their results pass through a copy, as between threads. */
function helpersOf(count, tally) {
  return (setup) => {
    let turn = 0;
    const helpers = Array.from({ length: count }, (_, index) => {
      const checker = new BlockChecker(structuredClone(setup), codeSets);
      return {
        get isFree() {
          return turn % (count + 1) === index;
        },
        async check(block) {
          const result = structuredClone(checker.check(block));
          tally.answered += result ? 1 : 0;
          return result;
        },
      };
    });
    return { helpers, listen: async () => void turn++, close: async () => undefined };
  };
}

const lineSpecs = listSpecs().filter(
  ({ format, collection }, at, all) =>
    format !== "x12" && all.findIndex((one) => one.collection === collection) > at - 4,
);

test.each(lineSpecs.map(({ id }) => id))("%s is measured alike with and without WebAssembly", async (id) => {
  const spec = loadSpec(id);
  const { bytes, options } = sampleOf(spec, 120_000, 0.1);
  const file = [scrambled(bytes, 60)];
  const everything = { ...options, findingCap: 1e6 };
  expect(await measure(spec, file, everything)).toEqual(
    await measure(spec, file, { ...everything, noWebAssembly: true }),
  );
});

describe.each([
  "ar-apcd/medical",
  "vt-apcd/enrollment",
  "az-discharge/inpatient",
  "tx-apcd/pharmacy",
  "nc-outpatient/research",
])("%s", (id) => {
  const spec = loadSpec(id);
  const { bytes, options } = sampleOf(spec, 600_000, 0.3);
  const lines = bytes.toString("latin1").split(/(?<=\n)/);
  const [middle, late] = [0.5, 0.8].map((share) => Math.floor(lines.length * share));
  const spliced = (at, ...added) => Buffer.from(lines.toSpliced(at, 0, ...added).join(""), "latin1");

  test.each([
    ["bad values", bytes],
    ["scrambled bytes", scrambled(bytes, 20_000)],
    ["a record repeated much later", spliced(late, lines[middle])],
    ["a first and a last line in the middle", spliced(middle, lines[0], lines.at(-1))],
    ["a blank line and a short row", spliced(middle, "\r\n", `${lines[late].slice(0, 30)}\r\n`)],
  ])("with %s is measured alike by any number of threads", async (_, file) => {
    const alone = await measure(spec, inSteps(file), options);
    for (const count of [1, 3]) {
      const tally = { answered: 0 };
      expect(await measure(spec, inSteps(file), { ...options, helpers: helpersOf(count, tally) })).toEqual(alone);
      expect(tally.answered).toBeGreaterThan(0);
    }
  });
});

test("a short first field at the very start of a chunk is read like any other", async () => {
  const spec = loadSpec("nc-outpatient/research");
  const [row] = spec.rows.filter(({ role }) => role === "record");
  const loose = {
    ...spec,
    edits: [],
    rows: spec.rows.map((type) =>
      type === row
        ? {
            ...row,
            fields: row.fields.with(0, { ...row.fields[0], codeSets: undefined, pattern: undefined, min: undefined }),
          }
        : type,
    ),
  };
  const { bytes, options } = sampleOf(spec, 100_000, 0);
  const short = Buffer.from(`A${",".repeat(row.fields.length - 1)}\r\n`);
  const measured = await measure(loose, [bytes, short], options);
  expect(measured).toEqual(await measure(loose, [bytes, short], { ...options, noWebAssembly: true }));
});
