import { readFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { jsonSchema, proveSpec } from "../src/authoring.ts";
import { checkFileName, describeFileName, formatFileName, parseFileName, readRecords } from "../src/index.ts";
import { bytesOf, check, loadFiles, placesOf, STAYS, specOf, stay, VISITS, visit, visitFile } from "./small-specs.ts";

const today = "2024-04-20";

test.each([
  ["change:\n  sex: { requird: true }", /spec.yaml:3: .*requird/],
  ["change: [", /spec.yaml:2: /],
  ["change: { sexx: { max: 1 } }", /spec.yaml:2: .*nothing is called sexx/],
  ["edits:\n  - { id: E, message: M, require: bron < seen }", /spec.yaml:3: edit E: nothing is called bron/],
  ["edits:\n  - { id: E, message: M, require: charge == '1' }", /cannot mix a number with text/],
  ["edits:\n  - { id: E, message: M, require: born < '2020-02-30' }", /not a date/],
  ["edits:\n  - { id: E, message: M, require: 'present(born, seen)' }", /too many arguments/],
  ["edits:\n  - { id: E, message: M, require: constructor() }", /no function constructor/],
  ["edits:\n  - { id: E, message: M, require: charge < count() }", /both one record and a total/],
  ["edits:\n  - { id: E, message: M, require: 'true', category: Z }", /nothing is called Z/],
  ["let: { a: b, b: a }", /nothing is called a/],
  ["change: { dx: { codeSet: icd11 } }", /_base.yaml:\d+: field dx: there is no code set called icd11/],
  ["order: header visit*", /between < and >/],
])("the mistake in %j fails on load", (more, message) => {
  expect(() => specOf(VISITS, more)).toThrow(message);
});

test("the manual's example loads and proves itself", async () => {
  const [, yaml] = /```yaml\n(.*?)```/s.exec(readFileSync("docs/writing-a-spec.md", "utf8"));
  expect(await proveSpec(loadFiles({ "visits.yaml": yaml })[0], { today })).toEqual([]);
});

test("proving finds a dead edit, a missing example and a sample that fails", async () => {
  const edits = `edits:
  - { id: dead, message: M, require: charge >= 0, example: { charge: 5 } }
  - { id: bare, message: M, require: sex == 'M' }`;
  expect(await proveSpec(specOf(VISITS, edits), { today })).toEqual([
    expect.stringMatching(/the sample .* has the error bare/),
    "the example of edit dead does not make it fire",
    "edit bare has no example",
  ]);
});

test("a variant is chosen by the file's start, or insisted on", async () => {
  const spec = specOf(VISITS, "variants: { coded: { detect: '^HD.C9', change: { sex: { codes: ['1', '2'] } } } }");
  const coded = visitFile([visit({ sex: "1" })]);
  expect(await check(spec, coded.replace("C100", "C9"))).toMatchObject({ variant: "coded", outcome: "passed" });
  expect(await check(spec, coded)).toMatchObject({ outcome: "failed" });
  expect(await check(spec, coded, { variant: "coded" })).toMatchObject({ outcome: "passed" });
});

test("editors get a schema that refuses unknown keys", () => {
  expect(jsonSchema("spec")).toMatchObject({ additionalProperties: false, properties: { rows: expect.anything() } });
});

test("records are read as text without their padding", async () => {
  const records = [];
  for await (const batch of readRecords(specOf(STAYS), [bytesOf(`${stay("DOE")}\n`)])) records.push(...batch);
  expect(records).toMatchObject([{ surname: "DOE", charge: "0012500", dx1: "I10", dx2: "" }]);
});

describe("file names", () => {
  const spec = specOf(
    VISITS,
    `fileName:
  pattern: "V_{code}_{year}_{quarter}{mode}.txt"
  fields:
    - { id: code, name: Submitter, max: 4, required: true, equals: sender, means: file.submitter }
    - { id: year, name: Year, type: digits, length: 4, required: true, means: file.year }
    - { id: quarter, name: Quarter, codes: [1..4], required: true, means: file.quarter }
    - { id: mode, name: Mode, codes: [_TEST], means: file.mode }`,
  );
  const declared = { submitter: "C100", period: { from: "2023-10-01", to: "2023-12-31" }, test: true };

  test("carry a fiscal period both ways", () => {
    expect(formatFileName(spec, { ...declared, today })).toBe("V_C100_2024_1_TEST.txt");
    expect(parseFileName(spec, "V_C100_2024_1_TEST.txt")).toEqual(declared);
    expect(parseFileName(spec, "V_C100_2024_2.txt")).toMatchObject({ test: false, period: { to: "2024-03-31" } });
  });

  test("are refused with the part that is wrong, or else with the pattern", () => {
    expect(checkFileName(spec, "V_C100_2024_5.txt")).toMatch(/Quarter is 5/);
    expect(checkFileName(spec, "visits.txt")).toContain(describeFileName(spec));
    expect(parseFileName(spec, "V_C100_2024_5.txt")).toBeUndefined();
  });

  test("are tied to the header only when they are checked", async () => {
    const options = { fileName: "V_C200_2024_2.txt" };
    expect(placesOf(await check(spec, visitFile([]), options))).toEqual([]);
    expect(placesOf(await check(spec, visitFile([]), { ...options, checkName: true }))).toEqual(["code.equals"]);
  });
});
