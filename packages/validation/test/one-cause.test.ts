import { expect, test } from "vitest";
import { allFindings } from "../src/index.ts";
import { bytesOf, check, placesOf, specOf, VISITS, visit, visitFile } from "./small-specs.ts";

const many = (row, count = 6) => Array(count).fill(row);

test("dates that a spreadsheet rewrote are one finding, are all counted, and are all in the download", async () => {
  const spec = specOf(VISITS);
  const dates = { born: "2/29/1980", seen: "1/15/2024" };
  const file = visitFile([...many(visit(dates)), visit({ ...dates, sex: "X" })]);
  const report = await check(spec, file);
  expect(report.findings).toMatchObject([
    { line: 2, message: expect.stringMatching(/spreadsheet.*13 more values, in born and seen/) },
    { rule: "sex.code", line: 8 },
  ]);
  expect(report).toMatchObject({ errors: 16, capped: true, summary: expect.stringContaining("2 problems") });
  const all = [];
  for await (const some of allFindings(spec, [bytesOf(file)], { today: "2024-04-20" }, report)) all.push(...some);
  expect(all.length).toBe(15);
});

const headed = specOf(
  VISITS,
  `rows:
  header:
    fields: [{ id: month, name: Month, type: date, format: YYYYMM, equals: period.start, means: file.periodStart }]
  visit:
    fields: [{ id: from, name: Sender, threshold: 100, equals: sender }]
edits: [{ id: in-month, field: seen, require: "between(seen, month, endOfMonth(month))", message: Outside the month. }]`,
);
const withHeader = (header, rows = many(`${visit()}|C100`)) => visitFile(rows).replace("HD|C100", header);
const known = { submitter: "C100", period: { from: "2024-01-01", to: "2024-01-31" } };

test.each([
  ["month", "HD|C100|202402", "month.equals 1 3", "in-month 2 3"],
  ["submitter", "HD|C999|202401", "sender.equals 1 2", "from.equals 2 8"],
])("a wrong %s in the header is one finding, whether or not the right one is known", async (_, header, own, onRow) => {
  const [told, untold] = [await check(headed, withHeader(header), known), await check(headed, withHeader(header))];
  expect([placesOf(told), placesOf(untold)]).toEqual([[own], [onRow]]);
  expect(untold.findings[0].message).toMatch(/Nearly every record disagrees with the .* in the header/);
  expect([told.toFix.length, untold.toFix.length, untold.outcome]).toEqual([1, 1, "failed"]);
});

test("a few records that disagree with a sound header are each listed", async () => {
  const rows = [...many(`${visit()}|C100`), ...many(`${visit({ seen: "20240215" })}|C100`, 2)];
  expect(placesOf(await check(headed, withHeader("HD|C100|202401", rows), known))).toEqual([
    "in-month 8 3",
    "in-month 9 3",
  ]);
});

const versioned = specOf(
  VISITS,
  `types: { icd: { threshold: 100, codeSet: [{ set: icd10cm, when: version == '0' }, { set: icd9cm, when: version == '9' }] } }
rows:
  visit:
    fields:
      - { id: first, name: First diagnosis, like: icd }
      - { id: second, name: Second diagnosis, like: icd }
      - { id: version, name: ICD version, codes: [0, 9] }`,
);
const coded = (version, codes = "J189|I10") => `${visit()}|${codes}|${version}`;

test("a wrong ICD version is one finding for a file, and one on a line", async () => {
  const whole = await check(versioned, visitFile(many(coded(9))));
  expect(whole.findings).toMatchObject([
    { line: 2, message: expect.stringMatching(/ICD version .* wrong throughout/) },
  ]);
  expect(whole.toFix.length).toBe(1);

  const { findings } = await check(versioned, visitFile([...many(coded(0)), coded(9), coded(0, "???|!!!")]));
  expect(findings.filter(({ line }) => line)).toMatchObject([
    { line: 8, field: "first", message: expect.stringMatching(/ICD-10-CM.*version may be wrong.*1 more finding/) },
    { line: 9, field: "first" },
    { line: 9, field: "second" },
  ]);
});
