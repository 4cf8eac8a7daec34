import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, relative } from "node:path";
import { validate } from "@clearbatch/validation";
import ExcelJS from "exceljs";
import { describe, expect, onTestFinished, test } from "vitest";
import { checkDraft, editYaml, type LayoutTable, shippedFiles, specFromLayout } from "../src/drafts/index.ts";
import { describeChange, diffSpecs, loadSpec } from "../src/index.ts";
import { loadFiles } from "../src/yaml-folder.ts";

const today = "2026-01-15";
const collection = "title: Clinics\nkind: hospital\nguide: { title: Clinics }\n";

const fromTable = (table: string | Uint8Array, more: Partial<LayoutTable> = {}) =>
  specFromLayout({
    ...{ fileType: "visits", title: "Visits", delimiter: ",", headings: false, ...more },
    bytes: typeof table === "string" ? Buffer.from(table) : table,
  });

const specOf = (yaml: string) => loadFiles("clinics", { "collection.yaml": collection, "visits.yaml": yaml }).specs[0]!;

async function rulesBroken(yaml: string, file: string) {
  return (await validate(specOf(yaml), [Buffer.from(file)], { today })).rules.map(({ rule }) => rule).sort();
}

describe("a layout table", () => {
  test("pasted from a spreadsheet checks what it says, and names the columns that it left out", async () => {
    const { yaml, unused } = await fromTable(
      [
        "Clinic layout, 2026",
        "Field Name\tData Type\tLength\tRequired?\tValid values\tFormat\tOwner",
        "Account #\tvarchar(5)\t\tY\t\t\tBilling",
        "Seen\tdate\t10\tY\t\tmm/dd/ccyy",
        "Payer\tchar\t2\tN\t01 = Medicare; 02 = Other: any",
        "Charge\tnumeric\t8,2",
      ].join("\r\n"),
      { headings: true },
    );
    expect(unused).toEqual(["Owner"]);
    const headings = "Account #,Seen,Payer,Charge\n";
    expect(await rulesBroken(yaml, `${headings}A1,01/02/2026,01,-12.50\nA2,01/02/2026,,\n`)).toEqual([]);
    expect(await rulesBroken(yaml, `${headings}TOOLONG,,03,x\n`)).toEqual([
      "account.length",
      "charge.format",
      "payer.code",
      "seen.missing",
    ]);
  });

  test("in a workbook gives a fixed-width spec, with a percentage as Excel shows it", async () => {
    const book = new ExcelJS.Workbook();
    const sheet = book.addWorksheet("Layout");
    sheet.addRows([
      ["ID", "Name", "Start", "End", "Type", "Threshold"],
      [1, "Account", 1, 4, "text", 0.95],
      [undefined, "Filler", 5, 6, "filler"],
      ["UNITS", "Units", 7, 9, "integer"],
    ]);
    sheet.getCell("F2").numFmt = "0%";
    const { yaml } = await fromTable(new Uint8Array(await book.xlsx.writeBuffer()), { delimiter: undefined });
    expect(specOf(yaml).rows[0]!.fields[0]).toMatchObject({ id: "F1", at: 1, width: 4, threshold: 95 });
    expect(await rulesBroken(yaml, "A001??012\n")).toEqual([]);
    expect(await rulesBroken(yaml, "A001  01x\n")).toEqual(["UNITS.format"]);
  });

  test("has each mistake named with its line", async () => {
    const table =
      'ID,Name,Type,Start,Length\n\na,"Two\nlines",text,1,4\nb,B,blob,5,1\na,Again,text,6,1\nc,C,text,3,1\nd,D\n';
    await expect(fromTable(table, { delimiter: undefined })).rejects.toMatchObject({
      problems: [
        { line: 5, message: expect.stringContaining('"blob" is not a type') },
        { line: 6, message: "line 3 also has a field called a" },
        { line: 7, message: "it starts at 3, but the field before it ends at 4" },
        { line: 8, message: expect.stringContaining("needs a length") },
      ],
    });
    await expect(fromTable("a,b\n1,2")).rejects.toThrow("needs a row of headings");
    await expect(fromTable("PK not a zip")).rejects.toThrow("workbook is damaged");
  });
});

describe("a draft", () => {
  const small = (field: string, rest = "") =>
    `fileType: visits\nversion: "1"\ntitle: Visits\nformat: { kind: delimited, delimiter: "," }\norder: <visit>*\npass: { summary: No errors. }\nrows:\n  visit:\n    fields:\n      - { id: a, name: A, ${field} }\n${rest}`;
  const problemsOf = async (visits: string, more = "") =>
    (await checkDraft({ id: "clinics", files: { "collection.yaml": collection + more, "visits.yaml": visits } }))
      .problems;

  test("cannot include a file from outside the shipped collections", async () => {
    const folder = mkdtempSync(join(tmpdir(), "clearbatch-test-"));
    onTestFinished(() => rmSync(folder, { recursive: true }));
    const outside = join(folder, "outside.yaml");
    writeFileSync(outside, "notes: [Not for a draft to read]");
    const upwards = relative("packages/specs/collections", outside);
    for (const name of [outside, upwards, `common/../${upwards}`]) {
      const [problem] = await problemsOf(small("max: 1", `include: ["${name}"]`));
      expect(problem?.message).toMatch(/^include: there is no file/);
    }
    expect(await problemsOf(small("max: 1", "include: [common/_clinical]"))).toEqual([]);
  });

  test.each(["(a+)+", "(a|a)*b", "(a|aa)+", "(\\w+\\s?)*", ".*.*.*.*x", "(a?){30}a{30}", "(a*)*", "(.*)\\1+x"])(
    "cannot hold the slow pattern %s",
    async (pattern) => {
      const slow = { file: "visits.yaml", message: expect.stringContaining("could take too long") };
      expect(await problemsOf(small(`shape: x, pattern: '${pattern}'`))).toMatchObject([{ ...slow, line: 10 }]);
      const edit = `edits:\n  - id: E1\n    message: x\n    require: a.matches(r'^${pattern}$')`;
      expect(await problemsOf(small("max: 1", edit))).toMatchObject([{ ...slow, line: 14 }]);
    },
  );

  test.each(["\\d+(,\\d+)*", "(01|02|1[0-9])+", "[A-Z]\\d{2}(\\.?\\w{1,4})?", ".*@.*"])(
    "can hold the pattern %s",
    async (pattern) => {
      expect(await problemsOf(small(`shape: x, pattern: '${pattern}'`))).toEqual([]);
    },
  );

  test.each([
    "calendar: [{ every: month, when: attributes.none, due: { daysAfter: 1 } }]",
    "calendar: [{ every: month, fileTypes: [none], due: { daysAfter: 1 } }]",
    "calendar: [{ every: month, due: { dates: [02-30] } }]",
    "timeZone: Nowhere/Land",
  ])("cannot hold what would break every calendar: %s", async (line) => {
    expect(await problemsOf(small("max: 1"), line)).toMatchObject([{ file: "collection.yaml", line: 4 }]);
  });
});

test("a diff names what changed in fields, codes, edits and the pass rule, and nothing else", () => {
  const before = loadSpec("ca-inpatient/discharges");
  const field = before.rows
    .flatMap(({ fields }) => fields)
    .find(({ codes }) => codes?.length === 2 || codes?.length === 3)!;
  const edit = before.edits.findLast(({ ofField }) => !ofField)!;
  const file = "discharges.yaml";
  const files = editYaml(shippedFiles("ca-inpatient"), [
    { file, path: ["change", field.id, "codes"], value: ["Q"] },
    { file, path: ["pass", "summary"], value: "Anything: goes." },
  ]);
  const after = loadFiles("ca-inpatient", files).specs[0]!;
  const changes = diffSpecs(before, { ...after, edits: after.edits.filter(({ title }) => title !== edit.title) });
  expect(changes.map(describeChange)).toEqual([
    `The file: pass.summary changed from ${before.pass.summary} to Anything: goes.`,
    expect.stringContaining(`(${field.name}): codes removed: ${field.codes![0]!.code}`),
    `Field ${field.id} (${field.name}): codes added: Q`,
    `Edit ${edit.id} (${edit.title}): removed`,
  ]);
});
