import { expect, it } from "vitest";
import { check, placesOf, specOf } from "./small-specs.ts";

const LAYOUT = `
fileType: rows
version: "1"
title: Rows
format: { kind: delimited, delimiter: "|", forbid: [quotes] }
order: names <row>*
pass: { summary: Any error fails the file. }
rows:
  names: { name: Column names, headingsOf: row }
  row:
    name: Row
    open: true
    fields:
      - { id: first, name: First column, type: digits }
      - { id: second, name: Second column }
`;

const unnamed = specOf(LAYOUT, "rows: { row: { anyHeadings: true } }");

it("judges the headings of an open row unless any will do", async () => {
  const file = "A|B|C\n1|b|c\n";
  expect(placesOf(await check(specOf(LAYOUT), file))).toEqual(["row.headings 1 1"]);
  expect(placesOf(await check(unnamed, file))).toEqual([]);
});

it("still checks widths and values under any headings", async () => {
  const report = await check(unnamed, "second|first|C\n1|b|c\nx|b|c\n1|b\n");
  expect(placesOf(report).sort()).toEqual(["first.format 3 1", "row.width 4"]);
});

it("refuses single or double quotes around a value, and allows them within one", async () => {
  const report = await check(unnamed, `A|B\n1|"JO"\n1|'JO'\n1|O'NEIL'\n1|'JO"\n`);
  expect(placesOf(report)).toEqual(["second.characters 2 2", "second.characters 3 2"]);
});
