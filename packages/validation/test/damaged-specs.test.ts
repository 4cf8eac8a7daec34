import fc from "fast-check";
import { expect, test } from "vitest";
import { validate } from "../src/index.ts";
import { bytesOf, COLLECTION, loadFiles, STAYS, stay, VISITS, visit, visitFile } from "./small-specs.ts";

const EDITS = `edits:
  - { id: E1, message: M, require: born <= seen && charge > 0 }
  - { id: E2, message: M, when: sex == 'M', require: "dx in ['I10']" }
`;
const WORDS = ["", "0", "-1", "1.5", "99", "null", "true", "''", "*a", "&a", "__proto__", "constructor"];
const OWN_WORDS = [...new Set((VISITS + STAYS + EDITS).match(/[\w.]+/g))];
const INTERNAL = /Cannot read|Cannot convert|is not a function|not iterable|call stack|Invalid array length/;

const swaps = fc.array(fc.tuple(fc.nat(), fc.oneof(fc.constantFrom(...WORDS), fc.constantFrom(...OWN_WORDS))), {
  minLength: 1,
  maxLength: 2,
});

test.each([
  ["delimited spec", "spec.yaml", VISITS + EDITS, visitFile([visit()])],
  ["fixed spec", "spec.yaml", STAYS, `${stay()}\n`],
  ["collection", "collection.yaml", COLLECTION, visitFile([visit()])],
])("a %s with words swapped is refused by its file's name, or gives a report", async (_, name, yaml, file) => {
  const property = fc.asyncProperty(swaps, async (changes) => {
    const pieces = yaml.split(/([\w.]+)/);
    for (const [place, word] of changes) pieces[(place % (pieces.length >> 1)) * 2 + 1] = word;
    let specs: ReturnType<typeof loadFiles> = [];
    try {
      specs = loadFiles({ "spec.yaml": VISITS, [name]: pieces.join("") });
    } catch (error) {
      expect(error.message).toContain(name);
      expect(error.message).not.toMatch(INTERNAL);
    }
    for (const spec of specs)
      expect((await validate(spec, [bytesOf(file)], { today: "2024-04-20" })).outcome).toMatch(/passed|failed/);
  });
  await fc.assert(property, { seed: 2026, numRuns: Number(process.env.FUZZ_RUNS ?? 300) });
});
