import { expect, test } from "vitest";
import { sampleFile } from "../src/sample/index.ts";
import { specOf, VISITS } from "./small-specs.ts";

const spec = specOf(
  VISITS,
  `sample:
  let: { patient: "floor((number - 1) / 2)" }
  values: { account: "A{random(1000, 9999, patient)}", dx: "{code('icd10cm', patient)}" }`,
);

function column(seed, index) {
  const text = Buffer.concat([...sampleFile(spec, { records: 200, seed }).chunks]).toString();
  const rows = text.trim().split(/\r?\n/).slice(1, -1);
  return rows.map((row) => row.split("|")[index]);
}

test.each([
  ["a keyed random number", 0, 90],
  ["a code picked by serial", 4, 20],
])("%s is the same for one key under any seed, and varies between keys", (_, index, leastVariety) => {
  const values = column(1, index);
  expect(values.filter((_, at) => at % 2 === 0)).toEqual(values.filter((_, at) => at % 2 === 1));
  expect(column(2, index)).toEqual(values);
  expect(new Set(values).size).toBeGreaterThan(leastVariety);
});

test("a keyed random number keeps within its bounds", () => {
  for (const account of column(1, 0)) expect(account).toMatch(/^A[1-9]\d{3}$/);
});
