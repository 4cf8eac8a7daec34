import { readdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { gzipSync } from "node:zlib";
import { describe, expect, test } from "vitest";
import { CodeSetError, listCodeSets } from "../src/index.ts";
import { codesFile, freshStore, lines, orderFile, zipOf } from "./helpers.ts";

const hcpcsRow = (code: string, type: number, added = "", ended = "") =>
  `${`${code.padStart(5)}00100${type}Text`.padEnd(268)}${added.padEnd(16)}${ended}`.trimEnd();
const hcpcsFile = lines(
  "***Disclaimers\t\t",
  "",
  hcpcsRow("LT", 7, "19970101"),
  hcpcsRow("D0120", 3, "19860101"),
  hcpcsRow("J0001", 3, "20180701"),
  hcpcsRow("J0001", 4),
  hcpcsRow("J0002", 3, "19970101", "20181231"),
);
const drgFile = (version: string) =>
  lines(
    `| Appendix A List of MS-DRGs Version ${version} |`,
    "Prose",
    "DRG MDC MS Description",
    "001     P  ONE",
    "470 08  P  TWO",
  );
const manual = [
  ...["4. Age conflict\t8", "A. Perinatal/Newborn diagnoses\t9", "5. Sex conflict\t70", "6. Manifestation\t200"],
  ...["4. Age conflict", "A. Perinatal/Newborn diagnoses", "Z3800\tTitle", "B. Pediatric diagnoses", "Z00129\tTitle"],
  ...["C. Maternity diagnoses", "O80\tTitle", "D. Adult diagnoses", "I2510\tTitle", "5. Sex conflict"],
  ...["A. Diagnoses for females only", "O80\tTitle", "B. Procedures for females only", "10E0XZZ\tTitle"],
  ...["C. Diagnoses for males only", "N400\tTitle", "D. Procedures for males only", "0VT00ZZ\tTitle"],
  ...["6. Manifestation code as principal diagnosis", "D630\tTitle"],
];
const taxonomyFile = lines("Code,Grouping,Classification,Specialization,Definition", '207Q00000X,A,B,,"Two,\nlines"');

test.each([
  ["icd10cm_order_2026.txt", orderFile("A00-", "A000", "QA00101"), "icd10cm FY2026 2025-10-01 2026-09-30 2"],
  ["icd10cm-codes-April-2024.txt", codesFile("A000"), "icd10cm FY2024 April update 2024-04-01 2024-09-30 1"],
  ["icd10cm_codes_October_2024.txt", codesFile("A000"), "icd10cm FY2025 2024-10-01 2025-09-30 1"],
  ["order 2025.txt", orderFile("001-", "0016070"), "icd10pcs FY2025 2024-10-01 2025-09-30 1"],
  ["icd10pcs_codes_2025.txt", codesFile("0016070"), "icd10pcs FY2025 2024-10-01 2025-09-30 1"],
  [
    "poa.txt",
    lines("Order24\tPOAexemptCode\tDescription", '01236\tB90.0\t"A, b"'),
    "poa-exempt FY2024 2023-10-01 2024-09-30 1",
  ],
  ["CMS32_DESC_LONG_DX.txt", "0010  Title\nV9199 Title\n", "icd9cm v32 - 2015-09-30 2"],
  ["CMS31_DESC_LONG_SG.txt", "0002 Title\n", "icd9pcs v31 2013-10-01 2014-09-30 1"],
  ["appendix_A.txt", drgFile("40.0"), "ms-drg v40.0 2022-10-01 2023-09-30 2"],
  ["appendix_A.txt", drgFile("41.1"), "ms-drg v41.1 2024-04-01 2024-09-30 2"],
  ["HCPC2024_APR_ANWEB.txt", hcpcsFile, "hcpcs 2024 Q2 2021-04-01 2024-06-30 2"],
  ["nucc_taxonomy_251.csv", taxonomyFile, "taxonomy 25.1 2025-07-01 2026-03-31 1"],
])("%s gives its set, version, dates and count", async (name, content, expected) => {
  const [edition] = await freshStore().load(`${name}.gz`, gzipSync(Buffer.from(content, "latin1")));
  const { set, version, from = "-", to, count } = edition!;
  expect([set, version, from, to, count].join(" ")).toBe(expected);
});

describe("dates", () => {
  test("a fiscal year covers itself alone, and its April update takes over", async () => {
    const { load, valid } = freshStore();
    await load("icd10cm_order_2025.txt", orderFile("A00-", "A000"));
    await load("april.zip", await zipOf({ "icd10cm_order_2025.txt": orderFile("A001") }));
    const dates = ["2024-09-30", "2024-10-01", "2025-03-31", "2025-04-01", "2025-10-01"];
    expect(dates.map((date) => valid("icd10cm", "A000", date))).toEqual([undefined, true, true, false, undefined]);
    expect(valid("icd10cm", "A00", "2025-01-01")).toBe(false);
  });

  test("COVID-19 is valid from April 2020, though the FY2020 file lacks it", async () => {
    const { load, valid } = freshStore();
    await load("icd10cm_codes_2020.txt", codesFile("A000"));
    expect([valid("icd10cm", "U071", "2020-03-31"), valid("icd10cm", "U071", "2020-04-01")]).toEqual([false, true]);
  });

  test("an update under October's name is pointed out", async () => {
    const { load, notes } = freshStore();
    await load("icd10cm_codes_2022.txt", codesFile("A000", "Z28310"));
    expect(notes.join()).toContain("--from 2022-04-01");
  });

  test("a HCPCS code has its own dates, and the file judges no later year", async () => {
    const { load, valid } = freshStore();
    await load("HCPC2019_CONTR_ANWEB.txt", hcpcsFile);
    const dates = ["2018-06-30", "2018-12-31", "2019-01-01", "2024-01-01"];
    expect(dates.map((date) => valid("hcpcs", "J0001", date))).toEqual([false, true, true, undefined]);
    expect(dates.map((date) => valid("hcpcs", "J0002", date))).toEqual([true, true, false, undefined]);
    expect([valid("hcpcs-modifier", "LT", "2019-01-01"), valid("hcpcs", "D0120", "2019-01-01")]).toEqual([true, false]);
  });

  test("options override the name, and supply what it lacks", async () => {
    const { load } = freshStore();
    await expect(load("codes.txt", codesFile("A000"))).rejects.toThrow(/which year.*--from/);
    expect(await load("codes.txt", codesFile("A000"), { from: "2026-10-01" })).toMatchObject([{ to: "2027-09-30" }]);
    const options = { set: "adult-diagnosis", from: "2020-01-01", to: "2030-01-01", version: "ours" };
    expect(await load("icd10cm_codes_2025.txt", codesFile("A000"), options)).toMatchObject([options]);
    expect(await load("HCPC2019.txt", hcpcsFile, { set: "hcpcs-modifier" })).toMatchObject([{ count: 1 }]);
    await expect(load("HCPC2019.txt", hcpcsFile, { set: "cpt" })).rejects.toThrow(/not cpt/);
    await expect(load("HCPC2019.txt", hcpcsFile, { to: "2001-01-01" })).rejects.toThrow(/before it starts/);
    await expect(load("HCPC2019.txt", hcpcsFile, { from: "2019-02-30" })).rejects.toThrow(/not a date/);
    await expect(load("list.csv", "code\nA1\n", { set: "../up" })).rejects.toThrow(/not a set's id/);
  });
});

test("the Medicare Code Editor manual gives eight sets, and nothing from other edits", async () => {
  const { load, valid } = freshStore();
  const editions = await load("Definitions of Medicare Code Edits_v_41_1.txt", lines(...manual));
  expect(editions.map(({ count, from }) => `${count} ${from}`)).toEqual(Array(8).fill("1 2024-04-01"));
  expect(valid("male-diagnosis", "N400", "2024-05-01")).toBe(true);
  expect(valid("male-diagnosis", "O80", "2024-05-01")).toBe(false);
  expect(valid("female-procedure", "10E0XZZ", "2024-05-01")).toBe(true);
  await expect(load("mce_v41.txt", lines(...manual.slice(0, -4)))).rejects.toThrow(/cut off/);
});

describe("a publisher's zip", () => {
  test("gives one edition, and says what was skipped", async () => {
    const { load, notes } = freshStore();
    const zip = await zipOf({
      "Codes/icd10cm_order_2026.txt": orderFile("A00-", "A000"),
      "Codes/icd10cm_codes_2026.txt": codesFile("A000"),
      "Codes/icd10cm_codes_addenda_2026.txt": codesFile("E11A"),
      "Codes/icd10OrderFiles.pdf": "%PDF",
      "Codes/about.txt": "Some prose",
    });
    expect(await load("codes.zip", zip)).toMatchObject([{ count: 1, source: "icd10cm_order_2026.txt" }]);
    expect(notes.filter((note) => note.startsWith("Skipped"))).toHaveLength(4);
  });

  test("with two different lists for the same dates is refused", async () => {
    const zip = await zipOf({ "a_2026.txt": codesFile("A000"), "b_2026.txt": codesFile("A001") });
    await expect(freshStore().load("codes.zip", zip)).rejects.toThrow(/a_2026.txt and b_2026.txt/);
  });
});

test("a bad file is named with its cause, and leaves the stored edition as it was", async () => {
  const { load, folder } = freshStore();
  const whole = codesFile(...Array.from({ length: 80 }, (_, index) => `A${100 + index}`), "Z9989");
  const before = await load("icd10cm_codes_2019.txt", whole);
  const faults: [string | Uint8Array, RegExp][] = [
    ["", /is empty/],
    ["<html>Not found</html>", /not a code list/],
    [Uint8Array.of(0, 0, 1, 2), /not a text file/],
    [whole.slice(0, -5), /cut off/],
    [whole.slice(0, whole.indexOf("Z9989") + 2), /cut off in the middle of line 81/],
    [whole.slice(0, whole.indexOf("Z9989")), /cut off at code A179/],
    [whole.replace("A101", "??"), /Line 2/],
    [gzipSync(whole).subarray(0, -9), /gzip file is cut off/],
    [(await zipOf({ "icd10cm_codes_2019.txt": whole })).subarray(0, 120), /zip is cut off/],
    [await zipOf({ "[Content_Types].xml": "<x/>" }), /Save the list as CSV/],
    [await zipOf({ "notes.txt": "Prose" }), /no whole code list/],
  ];
  for (const [content, cause] of faults) {
    const error = await load("icd10cm_codes_2019.txt", content).catch((thrown) => thrown);
    expect(error).toBeInstanceOf(CodeSetError);
    expect(error.message).toMatch(/^icd10cm_codes_2019.txt: /);
    expect(error.message).toMatch(cause);
  }
  expect(listCodeSets(folder)).toEqual(before);
});

test("importing an edition again replaces it, even twice at once", async () => {
  const { load, folder, valid, notes } = freshStore();
  await load("icd10cm_codes_2025.txt", codesFile("A000"));
  await Promise.all([1, 2].map(() => load("icd10cm_order_2025.txt", orderFile("A001"))));
  expect([valid("icd10cm", "A000"), valid("icd10cm", "A001")]).toEqual([false, true]);
  expect(readdirSync(folder)).toEqual(["icd10cm@2024-10-01.codes"]);
  expect(notes.join()).toContain("replaces");
});

test("a stored file in a later format is named, not misread", async () => {
  const { load, folder } = freshStore();
  await load("icd10cm_codes_2025.txt", codesFile("A000"));
  writeFileSync(join(folder, "icd10cm@2024-10-01.codes"), "clearbatch-codes 2\n{}\n");
  expect(() => listCodeSets(folder)).toThrow(/icd10cm@2024-10-01.codes is damaged or from another version/);
});
