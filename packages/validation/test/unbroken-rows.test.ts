import { expect, test } from "vitest";
import { check, placesOf, STAYS, specOf, stay } from "./small-specs.ts";

const spec = specOf(STAYS, "format: { lineEnds: [crlf, none] }");

test("commas in the names of rows that run together are not taken for delimiters", async () => {
  const report = await check(spec, stay("DEMO, ALEX").repeat(20));
  expect(placesOf(report)).toEqual([]);
  expect(report.records).toBe(20);
});

test("one long line of comma-separated values is still named as such", async () => {
  expect(placesOf(await check(spec, "A,1,".repeat(100)))).toEqual(["file.kind"]);
});
