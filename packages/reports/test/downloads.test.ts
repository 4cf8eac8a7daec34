import { execFileSync } from "node:child_process";
import { mkdtempSync, rmSync } from "node:fs";
import { writeFile } from "node:fs/promises";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { buffer } from "node:stream/consumers";
import ExcelJS from "exceljs";
import { describe, expect, onTestFinished, test } from "vitest";
import { findingsCsv, findingsXlsx } from "../src/index.ts";
import { finding, report } from "./invented-report.ts";

const values = [
  ["=1+1", "'=1+1", "=1+1"],
  ["+1", "'+1", "+1"],
  ["-5", "'-5", "-5"],
  ["@SUM(A1)", "'@SUM(A1)", "@SUM(A1)"],
  ["\t=1", "⟨tab⟩=1", "⟨tab⟩=1"],
  ["\r=1", "⟨CR⟩=1", "⟨CR⟩=1"],
  [" =1 ", "␣=1␣", "␣=1␣"],
  ["a\0\nb\ud800", "a⟨U+0000⟩⟨LF⟩b⟨U+D800⟩", "a⟨U+0000⟩⟨LF⟩b⟨U+D800⟩"],
  ['<é>,"&"', '<é>,""&""', '<é>,"&"'],
  ["007", "007", "007"],
];

const workbookOf = async (batches) => new ExcelJS.Workbook().xlsx.load(await buffer(findingsXlsx(report(), batches)));

describe("findingsCsv", () => {
  test("writes headings, then a line for each finding", async () => {
    const whole = { severity: "warning", rule: "W1", message: "Odd." };
    expect((await buffer(findingsCsv([[finding()], [], [whole]]))).toString().split("\r\n")).toEqual([
      '\ufeff"Severity","Edit","Line","Column","Record key","Field","Field name","Value","What is wrong and what to do"',
      '"error","MC012.code",9,14,"000123","MC012","Member gender","X","Member gender is X. Use M, F or U."',
      '"warning","W1",,,,,,,"Odd."',
      "",
    ]);
  });

  test.each(values)("keeps %j as text in every column", async (value, written) => {
    const csv = await buffer(findingsCsv([[finding({ value, recordKey: value, message: value })]]));
    expect(csv.toString()).toContain(`"${written}","MC012","Member gender","${written}","${written}"\r\n`);
  });
});

describe("findingsXlsx", () => {
  test("holds the verdict, the fields, the edits and the findings", async () => {
    const workbook = await workbookOf([[finding()], [], [finding({ line: 10 })]]);
    const row = (sheet, number) => workbook.getWorksheet(sheet).getRow(number).values.slice(1);
    expect(workbook.worksheets.map(({ name }) => name)).toEqual(["Summary", "Fields", "Edits", "Findings"]);
    expect(row("Summary", 2)).toEqual(["Verdict", "Failed"]);
    expect(row("Fields", 2)).toEqual(["MC012", "Member gender", 12_000, 10_750, 89.58, 100, "Short: fails the file"]);
    expect(row("Edits", 3).slice(0, 4)).toEqual(["MC012.code", "Unknown gender", "error", 1250]);
    expect(row("Findings", 3).slice(0, 5)).toEqual(["error", "MC012.code", 10, 14, "000123"]);
  });

  test("keeps every value as text that Excel can hold", async () => {
    const findings = [...values.map(([value]) => value), "\u00a0".repeat(40_000)].map((value) => finding({ value }));
    const column = (await workbookOf([findings])).getWorksheet("Findings").getColumn(8).values.slice(2);
    expect(column.pop().length).toBeLessThan(32_768);
    expect(column).toEqual(values.map(([, , cell]) => cell));
  });

  test("goes on to another sheet after Excel's last row", async () => {
    const folder = mkdtempSync(join(tmpdir(), "xlsx-"));
    onTestFinished(() => rmSync(folder, { recursive: true }));
    function* batches() {
      for (let first = 1; first <= 1_048_576; first += 4096) {
        yield Array.from({ length: 4096 }, (_, n) => ({ line: first + n }));
      }
    }
    const path = join(folder, "findings.xlsx");
    await writeFile(path, findingsXlsx(report(), batches()));
    const sheet = (n) => execFileSync("unzip", ["-p", path, `xl/worksheets/sheet${n}.xml`], { maxBuffer: 2 ** 30 });
    expect(sheet(4).subarray(-200).toString()).toMatch(/<row r="1048576">.*<v>1048575<\/v><\/c><\/row><\/sheetData>/);
    expect(sheet(5).toString()).toMatch(/Severity.*<row r="2"><c[^>]*><v>1048576<\/v><\/c><\/row><\/sheetData>/);
  });

  test("takes findings only as fast as it is read, and lets go of them when its reader stops", async () => {
    let taken = 0;
    let closed = false;
    function* batches() {
      try {
        for (; taken < 1000; taken++) yield Array.from({ length: 1000 }, () => finding({ value: crypto.randomUUID() }));
      } finally {
        closed = true;
      }
    }
    for await (const _ of findingsXlsx(report(), batches())) {
      await new Promise((resolve) => setTimeout(resolve, 1000));
      break;
    }
    expect(taken).toBeLessThan(500);
    expect(closed).toBe(true);
  });

  test("passes on an error from the findings", async () => {
    const failure = new Error("The disk is gone.");
    function* batches() {
      yield [finding()];
      throw failure;
    }
    await expect(buffer(findingsXlsx(report(), batches()))).rejects.toBe(failure);
  });
});
