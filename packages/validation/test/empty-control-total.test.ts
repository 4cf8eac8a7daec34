import { expect, test } from "vitest";
import { check, placesOf, specOf, VISITS, visit } from "./small-specs.ts";

const spec = specOf(VISITS, "change: { visits: { unset: [required], emptyAs: 0 } }");
const file = (rows, count) => ["HD|C100", ...rows, `TR|${count}`, ""].join("\r\n");

test("an empty total stands for the value of emptyAs", async () => {
  expect(placesOf(await check(spec, file([], "")))).toEqual([]);
  const report = await check(spec, file([visit()], ""));
  expect(placesOf(report)).toEqual(["visits.equals 3 2"]);
  expect(report.findings[0].message).toContain("Visit count is empty, but the number of visits in the file is 1.");
});

test("a total that is given is compared as it stands, and a malformed one is not compared", async () => {
  expect(placesOf(await check(spec, file([visit()], "1")))).toEqual([]);
  expect(placesOf(await check(spec, file([visit()], "2")))).toEqual(["visits.equals 3 2"]);
  expect(placesOf(await check(spec, file([visit()], "X")))).toEqual(["visits.format 3 2"]);
});
