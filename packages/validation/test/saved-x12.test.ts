import { expect, test } from "vitest";
import { check } from "./small-specs.ts";
import { changed, strict } from "./x12-files.ts";

// One true fault shows that the rest of the file is still checked.
const file = changed("HI*ABF", "HI*ABF:I10*ABF:E119:::::::X").replace("1 SAMPLE ST", "1 SAMPLE ST, REAR");

test.each([
  ["every segment in quotes", file.replace(/.+/g, '"$&"'), /spreadsheet.*quotation marks/],
  ["quotes around a comma", file.replace(/.*,.*/, '"$&"'), /spreadsheet.*quotation marks/],
  ["empty cells after each segment", file.replace(/^([^,\n]+)\n/gm, "$1,\r\n"), /spreadsheet.*empty cells/],
  ["empty cells, and no last line end", file.replaceAll("\n", "\t\t\n").trimEnd(), /spreadsheet.*empty cells/],
  ["another component separator than it declares", file.replace("*P*:~", "*P*>~"), /ISA16 gives >.*use :/],
  ["the declared separator nowhere", file.replace(/:(?!~)/g, ">"), /ISA16 gives :.*use >/],
])("X12 with %s is named once, and the rest is still checked", async (_, content, cause) => {
  const { findings, records } = await check(strict, content);
  expect(findings).toMatchObject([
    { line: 1, message: expect.stringMatching(cause) },
    { rule: "poa.code", line: 16 },
  ]);
  expect(records).toBe(2);
});

test.each([",", "\t", ";"])("X12 whose elements became cells parted by %j is one finding", async (separator) => {
  const cells = file.replace(/\*0+(?=\d+\*)/g, "*").replaceAll("*", separator);
  expect((await check(strict, cells)).findings).toMatchObject([
    { message: expect.stringMatching(/spreadsheet.*columns/) },
  ]);
});

test("a comma may still be chosen as the element separator", async () => {
  const { findings } = await check(strict, file.replace(", REAR", "").replaceAll("*", ","));
  expect(findings).toMatchObject([{ rule: "poa.code" }]);
});
