import { TextReader, Uint8ArrayWriter, ZipWriter } from "@zip.js/zip.js";
import ExcelJS from "exceljs";
import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { workbookToText } from "../src/readers/workbook.ts";
import { WorkbookError } from "../src/readers/xlsx/workbook-error.ts";

const rowType = (key, fields, more = {}) => ({
  key,
  match: [],
  fields: fields.map((field, index) => ({ id: `${key}${index + 1}`, at: index + 1, type: "text", ...field })),
  ...more,
});

const specOf = (order, rows, format = {}) => ({
  order,
  rows,
  codeSets: {},
  format: { kind: "delimited", delimiter: "|", encoding: ["ascii"], ...format },
  collection: { registration: { submitterCode: { pattern: "[0-9]{4}" } } },
});

const plainSpec = (fields, format) => specOf("<row>*", [rowType("row", fields)], format);

async function workbook(rows, adjust = () => {}) {
  const book = new ExcelJS.Workbook();
  const sheet = book.addWorksheet("Data");
  sheet.addRows(rows);
  adjust(sheet, book);
  return new Uint8Array(await book.xlsx.writeBuffer());
}

async function zip(files) {
  const writer = new ZipWriter(new Uint8ArrayWriter(), { useWebWorkers: false });
  for (const [name, text] of Object.entries(files)) await writer.add(name, new TextReader(text));
  return writer.close();
}

const links = (...targets) =>
  `<Relationships>${targets.map(([kind, to]) => `<Relationship Id="${kind}" Type="x/${kind}" Target="${to}"/>`).join("")}</Relationships>`;

const fromXml = (rows, strings = "") =>
  zip({
    "_rels/.rels": links(["officeDocument", "xl/workbook.xml"]),
    "xl/workbook.xml": '<workbook><sheets><sheet r:id="worksheet"/></sheets></workbook>',
    "xl/_rels/workbook.xml.rels": links(["worksheet", "/xl/data.xml"], ["sharedStrings", "strings.xml"]),
    "xl/strings.xml": `<sst>${strings}</sst>`,
    "xl/data.xml": `<x:worksheet><x:sheetData>${rows}</x:sheetData></x:worksheet>`,
  });

const textOf = async (bytes, spec) => new TextDecoder().decode(await workbookToText(await bytes, spec));

describe("rows", () => {
  const spec = specOf("names header <row>* trailer", [
    rowType("names", [], { headingsOf: "row" }),
    rowType("header", [{}, { type: "integer" }]),
    rowType("row", [{}, {}, {}, {}]),
    rowType("trailer", [{}, { type: "date", format: "YYYYMMDD" }, {}]),
  ]);

  it("gives each row its own type's width, and keeps the sheet's row numbers", async () => {
    const rows = [["A", "B", "C", "D"], ["H", 2], ["a"], [], ["a", null, "c"], ["T", new Date("2020-09-19")]];
    const bytes = workbook(rows, (sheet) => {
      sheet.getCell("F20").numFmt = "0.00";
    });
    expect(await textOf(bytes, spec)).toBe("A|B|C|D\r\nH|2\r\na|||\r\n\r\na||c|\r\nT|20200919|\r\n");
  });

  it("finds a header that stands before the headings, and keeps a cell too many", async () => {
    const bytes = workbook([["H", 1], ["A", "B", "C", "D"], ["a", "b", "c", "d", 5], ["T"]]);
    expect(await textOf(bytes, spec)).toBe("H|1\r\nA|B|C|D\r\na|b|c|d|5\r\nT||\r\n");
  });

  it("knows a row by its mark", async () => {
    const marked = (key, fields) => rowType(key, fields, { match: [{ at: 1, is: [key] }] });
    const grouped = specOf("<10 20*>*", [marked("10", [{}, {}, {}]), marked("20", [{}, {}])]);
    expect(await textOf(workbook([[10], ["20"]]), grouped)).toBe("10||\r\n20|\r\n");
  });

  it("follows the headings where columns go by name", async () => {
    const rows = [rowType("names", [], { headingsOf: "row" }), rowType("row", [{ min: 5 }, {}, {}])];
    const bytes = workbook([["row2", "ROW1"], [2108, 2108], [1]]);
    expect(await textOf(bytes, specOf("names <row>*", rows, { columns: "by-name" }))).toBe(
      "row2|ROW1\r\n2108|02108\r\n1|\r\n",
    );
  });

  it("reads the first sheet that is shown", async () => {
    const bytes = workbook([["hidden"]], (sheet, book) => {
      sheet.state = "hidden";
      book.addWorksheet("Second").addRow(["shown"]);
      book.addWorksheet("Third").addRow(["later"]);
    });
    expect(await textOf(bytes, plainSpec([{}]))).toBe("shown\r\n");
  });
});

describe("cells", () => {
  const dollars = { type: "money", point: "required", scale: 2 };
  it.each([
    [dollars, 200, "General", "200.00"],
    [dollars, -1234.5, '"$"#,##0.00_);("$"#,##0.00)', "-1234.50"],
    [dollars, 0.1 + 0.2, "General", "0.30"],
    [dollars, 200.49, "0", "200.49"],
    [dollars, 1.005, "0.00", "1.01"],
    [dollars, 1.005, "General", "1.005"],
    [dollars, { formula: "100/3", result: 100 / 3 }, "General", "33.33"],
    [dollars, { formula: "1/0", result: { error: "#DIV/0!" } }, "General", "#DIV/0!"],
    [{ type: "money" }, 12345, "General", "12345"],
    [{ type: "integer" }, 15582, "#,##0", "15582"],
    [{ type: "integer" }, 12.5, "General", "12.5"],
    [{}, 417, "0000", "0417"],
    [{}, 417, "General", "417"],
    [{ means: "file.submitter" }, 417, "General", "0417"],
    [{ codes: [{ code: "01" }] }, 1, "General", "01"],
    [{ codeSets: [{ set: "zip" }] }, 2108, "General", "02108"],
    [{ min: 9 }, 12345, "General", "12345"],
    [{}, 123456789012, "General", "123456789012"],
    [{}, 21081234, "00000-0000", "021081234"],
    [{ type: "date", format: "YYYYMMDD" }, 20170101, "General", "20170101"],
    [{ type: "date", format: "MMDDYYYY" }, 1312017, "General", "01312017"],
    [{ type: "date", format: "YYYYMM" }, new Date("2017-01-01"), "mmm-yy", "201701"],
    [{ type: "date", format: "YYDDD" }, new Date("2020-03-01"), "m/d/yy", "20061"],
    [{ type: "time", format: "hhmm" }, 6.5 / 24, "h:mm", "0630"],
    [{}, new Date("2020-03-01"), "d-mmm", "1-Mar"],
    [{}, { formula: 'A2&"b"', result: "ab" }, "General", "ab"],
    [{}, { richText: [{ text: "R&D " }, { text: "<1>", font: { bold: true } }] }, "General", "R&D <1>"],
    [{}, "two\r\nlines", "General", "two lines"],
    [{}, " padded ", "General", " padded "],
    [{}, true, "General", "TRUE"],
  ])("in a field %j, writes %j formatted as %s as %s", async (field, value, format, expected) => {
    const bytes = workbook([[value]], (sheet) => {
      sheet.getCell("A1").numFmt = format;
    });
    expect(await textOf(bytes, plainSpec([field]))).toBe(`${expected}\r\n`);
  });

  it("reads dates that count from 1904", async () => {
    const bytes = workbook([[1]], (sheet, book) => {
      book.properties.date1904 = true;
      sheet.getCell("A1").numFmt = "m/d/yy";
    });
    expect(await textOf(bytes, plainSpec([{ type: "date" }]))).toBe("19040102\r\n");
  });

  it("reads inline strings and ISO dates, with prefixes and without cell references", async () => {
    const text = '<x:c t="inlineStr"><x:is><x:t>a_x000A_b</x:t><x:rPh><x:t>no</x:t></x:rPh></x:is></x:c>';
    const bytes = fromXml(`<x:row>${text}<x:c t="d"><x:v>2020-02-29T00:00:00Z</x:v></x:c></x:row>`);
    expect(await textOf(bytes, plainSpec([{}, { type: "date" }]))).toBe("a b|20200229\r\n");
  });

  it("quotes and encodes as the spec does", async () => {
    const spec = plainSpec([{}], { delimiter: ",", quotes: "csv", encoding: ["ascii", "latin-1"] });
    const bytes = await workbookToText(await workbook([['é’, "x"']]), spec);
    expect(Buffer.from(bytes).toString("latin1")).toBe('"é\x92, ""x"""\r\n');
  });
});

describe("what cannot be read", () => {
  const spec = plainSpec([{}]);

  it("names a zip that is no workbook", async () => {
    const document = { "_rels/.rels": links(["officeDocument", "word/d.xml"]), "word/d.xml": "<document/>" };
    await expect(textOf(zip({ "data.txt": "a|b" }), spec)).rejects.toThrow("not an Excel workbook");
    await expect(textOf(zip(document), spec)).rejects.toThrow("not an Excel workbook");
  });

  it("names a cut-off file, broken XML and a row beyond Excel's last", async () => {
    await expect(textOf((await workbook([["a"]])).slice(0, 2000), spec)).rejects.toThrow("damaged or cut off");
    await expect(textOf(fromXml("<row><c></row>"), spec)).rejects.toThrow("damaged or cut off");
    await expect(textOf(fromXml('<row r="999999999"><c><v>1</v></c></row>'), spec)).rejects.toThrow("damaged");
  });

  it("names a formula that has no result", async () => {
    await expect(textOf(workbook([["a", { formula: "1+1" }]]), spec)).rejects.toThrow(
      "row 1, column 2 has no saved result",
    );
  });

  it("stops at a part that unpacks to too much, or to more than it states", async () => {
    const withSheetSize = async (size) => {
      const bytes = Buffer.from(await fromXml("<row><c><v>1</v></c></row>".repeat(100)));
      bytes.writeUInt32LE(size, bytes.lastIndexOf("PK\x01\x02") + 24);
      return new Uint8Array(bytes);
    };
    await expect(textOf(withSheetSize(2 ** 30), spec)).rejects.toThrow("too large");
    await expect(textOf(withSheetSize(100), spec)).rejects.toThrow("damaged");
  });

  it("stops when one shared string is repeated beyond the bound", async () => {
    const bytes = fromXml(
      `<row>${'<c t="s"><v>0</v></c>'.repeat(300)}</row>`,
      `<si><t>${"a".repeat(2 ** 20)}</t></si>`,
    );
    await expect(textOf(bytes, spec)).rejects.toThrow("too large");
  });

  it("gives the true text or plain words when any byte is changed", async () => {
    const sound = await workbook([["a"], [1]]);
    const change = fc.asyncProperty(fc.nat(sound.length - 1), fc.nat(255), async (at, byte) => {
      const result = await textOf(sound.with(at, byte), spec).catch((error) => error);
      if (!(result instanceof WorkbookError)) expect(result).toBe("a\r\n1\r\n");
    });
    await fc.assert(change, { seed: 1, numRuns: 200 });
  });
});
