import { describe, expect, test } from "vitest";
import { validate } from "../src/index.ts";
import { toEbcdic } from "../src/readers/ebcdic.ts";
import { bytesOf, check, loadFiles, placesOf, STAYS, specOf, stay, VISITS, visit, visitFile } from "./small-specs.ts";

const visits = specOf(VISITS);
const strict = specOf(
  VISITS,
  "format: { lineEnds: crlf, forbid: [bom, blank-lines, eof-mark, open-last-line, padding] }",
);
const stays = specOf(STAYS);
// One true fault, on line 4, shows that the rest of the file is still checked.
const rows = [visit(), visit(), visit({ sex: "X" }), visit(), visit()];
const clean = visitFile(rows);
const stayLines = (lines) => `${lines.join("\r\n")}\r\n`;

describe.each([
  ["a byte order mark", `\ufeff${clean}`, "file.bom"],
  ["line feeds", visitFile(rows, "\n"), "file.line-ends"],
  ["carriage returns", visitFile(rows, "\r"), "file.line-ends"],
  ["no end on the last line", clean.trimEnd(), "file.line-ends"],
  ["empty lines at the end", `${clean}\r\n  \r\n`, "row.blank"],
  ["an end-of-file mark", `${clean}\x1a`, "file.eof-mark"],
  ["a padded value", clean.replace("|I10|", "| I10 |"), "dx.padding"],
])("%s", (_, content, rule) => {
  test("reads as the clean file where the guide allows it", async () => {
    expect(await check(visits, content)).toEqual(await check(visits, clean));
  });

  test("is one finding where the guide forbids it", async () => {
    const { findings } = await check(strict, content);
    expect(findings.map((finding) => finding.rule).sort()).toEqual([rule, "sex.code"].sort());
  });
});

test.each([
  ["UTF-16", Buffer.from(`\ufeff${clean}`, "utf16le"), /UTF-16/],
  ["UTF-16 without a mark", Buffer.from(clean, "utf16le").swap16(), /UTF-16/],
  ["a Windows code page", Buffer.from(clean.replaceAll("SAMPLETON", "MUÑOZ"), "latin1"), /Windows code page/],
  ["UTF-8", clean.replaceAll("SAMPLETON", "MUÑOZ"), /UTF-8/],
  ["a doubled carriage return", visitFile(rows, "\r\r\n"), /CR CR LF/],
  ["a second file after the first", clean + clean, /second file starts here/],
  ["tabs", clean.replaceAll("|", "\t"), /separated by tabs/],
  ["quoted fields", clean.replace(/[^|\r\n]+/g, '"$&"'), /quotation marks/],
  ["a title row", `Visits for the first quarter\r\n${clean}`, /title/],
  ["column names", `account|born|seen|sex|dx|charge|surname\r\n${clean}`, /column names/],
  ["a trailing delimiter", clean.replaceAll("\r\n", "|\r\n"), /trailing pipe/],
  ["a missing column", clean.replaceAll("|19800229|20240115", "|20240115"), /missing column .*Birth date/],
  ["an added column", clean.replaceAll("|12500|", "|NOTE|12500|"), /added column.*Charge/],
])("%s is named once, and the rest is still checked", async (_, content, cause) => {
  const report = await check(visits, content);
  expect(report.findings.map(({ message }) => message).sort((a) => (a.startsWith("Sex") ? 1 : -1))).toEqual([
    expect.stringMatching(cause),
    "Sex is X. Use M (Male) or F (Female).",
  ]);
  expect([report.outcome, report.records]).toEqual(["failed", 5]);
});

test.each([
  ["nothing", "", /empty/],
  ["blank lines", "\r\n\r\n", /empty/],
  ["a PDF", "%PDF-1.7\n", /PDF/],
  ["a workbook", "PK\x03\x04....[Content_Types].xml", /workbook/],
  ["X12", "ISA*00*          *00*", /X12/],
  ["binary", Uint8Array.from({ length: 2000 }, (_, at) => (at * 37) % 256), /not text/],
  ["half a file", clean.slice(0, 80), /cut off/],
  ["a file without its trailer", visitFile([visit()]).replace(/TR.*\r\n/, ""), /without the trailer.*cut off/],
])("%s gives one finding", async (_, content, cause) => {
  expect((await check(visits, content)).findings).toMatchObject([{ message: expect.stringMatching(cause) }]);
});

test("a spreadsheet's damage is named on each value, and once among the things to fix", async () => {
  const report = await check(visits, visitFile([visit({ seen: "1/15/2024" }), visit({ account: "1.2E+09" })]));
  expect(report.findings.map(({ message }) => /spreadsheet/.test(message))).toEqual([true, true]);
  expect(report.toFix).toMatchObject([{ text: expect.stringMatching(/2 values.*spreadsheet/), fails: true }]);
});

test("another file type of the collection is named", async () => {
  const other =
    'include: [a]\nfileType: tests\ntitle: Lab tests\nrows: { visit: { fields: [{ repeat: 4, fields: [{ id: "x{n}", name: X }] }] } }';
  const [spec] = loadFiles({ "a.yaml": VISITS, "b.yaml": other });
  const report = await check(spec, visitFile([`${visit()}||||`]));
  expect(report.findings).toMatchObject([{ rule: "file.type", message: expect.stringContaining("lab tests") }]);
});

test("another period is named once", async () => {
  const spec = specOf(
    VISITS,
    "edits: [{ id: P, field: seen, require: 'between(seen, period.start, period.end)', message: Outside. }]",
  );
  const report = await check(spec, visitFile(Array(9).fill(visit())), {
    period: { from: "2023-01-01", to: "2023-03-31" },
  });
  expect(report.findings).toMatchObject([
    { rule: "P", message: expect.stringMatching(/8 more records.*another period/) },
  ]);
});

test("a few short rows are listed each on its own line", async () => {
  expect(placesOf(await check(visits, visitFile([visit(), "A|B|C|D|E|F", visit(), "A|B|C|D|E|F"])))).toEqual([
    "row.width 3",
    "row.width 5",
  ]);
});

describe("fixed-width rows", () => {
  test("an accent that shifts a row is one finding, on its field", async () => {
    const report = await check(stays, stayLines([stay(), stay("MUÑOZ")]));
    expect(report.findings).toMatchObject([
      { line: 2, field: "surname", message: expect.stringMatching(/UTF-8.*shifts/) },
    ]);
  });

  test("trimmed spaces are one finding, and the rows are still checked", async () => {
    const lines = [...Array(5).fill(stay()), stay("SAMPLETON", "I10    X")].map((line) => line.trimEnd());
    expect(placesOf(await check(stays, stayLines(lines)))).toEqual(["row.width 1", "poa1.code 6 34"]);
  });

  test("a lost byte is located", async () => {
    const report = await check(stays, stayLines([stay(), stay().replace("20240115", "2024115")]));
    expect(report.findings).toMatchObject([
      { line: 2, message: expect.stringMatching(/49 characters.*Admission date/) },
    ]);
  });

  test("EBCDIC without line ends is read by length, and a part record is a cut-off file", async () => {
    const tape = specOf(STAYS, "format: { encoding: ebcdic, lineEnds: none }");
    expect(await check(tape, toEbcdic(stay().repeat(3)))).toMatchObject({ outcome: "passed", records: 3 });
    expect(placesOf(await check(tape, toEbcdic(stay().repeat(3).slice(0, -9))))).toEqual(["file.cut-off 3"]);
    expect(placesOf(await check(tape, stay().repeat(3)))).toEqual(["file.encoding"]);
  });
});

describe("columns by name", () => {
  const spec = specOf(
    VISITS,
    'format: { delimiter: ",", quotes: csv, columns: by-name }\norder: header names <visit>* trailer\nrows: { names: { headingsOf: visit } }',
  );
  const file = (names, row) => `HD,C100\n${names}\n${row}\nTR,1\n`;

  test("may come in any order and case, and findings give the file's own column", async () => {
    const report = await check(
      spec,
      file("SEX,account,born,seen,dx,charge,surname", 'X,A1,19800101,20240115,,1,"DOE, ""J"""'),
    );
    expect(placesOf(report)).toEqual(["sex.code 3 1"]);
  });

  const names = "account,born,seen,sex,dx,charge,surname,note";
  const row = (note, sex = "F") => `A1,19800101,20240115,${sex},,1,DOE,${note}`;
  const fileOf = (...rows) => `HD,C100\n${names}\n${rows.join("\n")}\nTR,${rows.length}\n`;

  test("a line break inside quotes is part of its value, however the file comes in chunks", async () => {
    const bytes = bytesOf(fileOf(row('"one\r\n\n""two"",\nthree"'), row("plain", "X")));
    for (const chunks of [[bytes], Array.from(bytes, (byte) => Uint8Array.of(byte))]) {
      const report = await validate(spec, chunks, { today: "2024-04-20" });
      expect([report.records, placesOf(report)]).toEqual([2, ["row.extra-column 2 8", "sex.code 7 4"]]);
    }
  });

  test("a quote that never closes swallows no row", async () => {
    const report = await check(spec, fileOf(row('"open'), row('"shut"', "X"), row('"open'), row("plain", "X")));
    expect([report.records, placesOf(report).slice(1)]).toEqual([4, ["sex.code 4 4", "sex.code 6 4"]]);
  });

  test("a missing one is named once, and an unknown one is a warning", async () => {
    const report = await check(
      spec,
      file("account,born,seen,dx,charge,surname,extra", "A1,19800101,20240115,,1,DOE,x"),
    );
    expect(report.findings.map(({ rule, severity }) => `${rule} ${severity}`)).toEqual([
      "row.columns error",
      "row.extra-column warning",
    ]);
  });
});

test("thresholds are not judged on part of a file, and no exception lets it pass", async () => {
  const cut = visitFile([visit({ born: "" }), visit()]).slice(0, -30);
  const report = await check(visits, cut, { exceptions: [{ rule: "file.cut-off" }] });
  expect(report).toMatchObject({ outcome: "failed", fields: [], findings: [{ rule: "file.cut-off" }] });
  expect(report.notRun).toContainEqual({ rule: "thresholds", reason: "needs the whole file" });
});
