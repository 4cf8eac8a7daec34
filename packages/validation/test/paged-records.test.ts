import { expect, test } from "vitest";
import { check, placesOf, specOf } from "./small-specs.ts";

const spec = specOf(`
fileType: claims
version: "1"
title: Claims
format: { kind: delimited, delimiter: "|" }
order: <page+>*
groupBy: account
pass: { summary: Any error fails the file. }
totals: { Pages: sum(size(page)) }
rows:
  page:
    name: Page
    match: PG
    fields:
      - { id: type, name: Row type, type: unread }
      - { id: account, name: Account number, required: true }
      - { id: pages, name: Pages in the claim, type: integer, equals: size(page) }
  remark: { name: Remark, match: RM }
`);

test("a record of one page keeps no page of a longer record before it", async () => {
  const report = await check(spec, "PG|A1|3\nPG|A1|3\nPG|A1|3\nPG|A2|1\nPG|A3|1\n");
  expect(report.records).toBe(3);
  expect(placesOf(report)).toEqual([]);
  expect(report.totals).toEqual([{ name: "Pages", value: 5 }]);
});

test("a row of no known type is offered only the types that are read", async () => {
  const report = await check(spec, "PG|A1|1\nRM|A1|note\nXX|A2|1\n");
  expect(placesOf(report)).toEqual(["row.type 3 1"]);
  expect(report.findings[0].message).toContain("Mark it as PG, or look");
});
