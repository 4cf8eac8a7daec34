import { describe, expect, test } from "vitest";
import { check, placesOf, STAYS, specOf, stay, VISITS, visit, visitFile } from "./small-specs.ts";

const withEdit = (edit, base = VISITS) =>
  specOf(base, `edits: [${JSON.stringify({ id: "E", message: "Wrong.", ...edit })}]`);
const linesOf = ({ findings }) => findings.filter(({ rule }) => rule === "E").map(({ line }) => line);

test.each([
  "years(born, seen) == 43 && months(born, seen) == 526",
  "seen - born > 16000 && born + 1 == '1980-03-01'",
  "endOfMonth(seen) == date(2024, 1, 31) && addMonths(born, 12) == date('022881', 'MMDDYY')",
  "charge == 12500 && dollars(charge) == '$125.00' && text(charge) == '12500'",
  "dx.startsWith(['E', 'I']) && dx.endsWith('0') && dx.contains('1') && dx.matches(r'^I\\d+$')",
  "between(dx, 'I1', 'I15') && inRanges(dx, ['A00..B99', 'I10']) && !inRanges(dx, ['I100..I109'])",
  "sex in ['F', 'U'] && !(sex in ['M']) && sex != account && surname.substring(0, 3) + 'X' == 'SAMX'",
  "(sex == 'F' ? 1 : 2) == 1 && number(padStart('7', 3, '0')) == 7 && size(surname) == 9",
  "patient.birthDate == born && fits(dx, 'icd10cm') && valid(dx) && !empty(dx)",
  "orElse(inSet(dx, 'poa-exempt'), true) && !known(attributes.beds)",
])("%s holds, and its opposite does not", async (source) => {
  const file = visitFile([visit()]);
  expect(linesOf(await check(withEdit({ require: source }), file))).toEqual([]);
  expect(linesOf(await check(withEdit({ require: `!(${source})` }), file))).toEqual([2]);
});

test("a finding names its place, value, record and remedy", async () => {
  const spec = withEdit({
    field: "born",
    require: "born <= seen",
    message: "Born {born}, charged {charge}.",
    fix: "Mend it.",
  });
  expect((await check(spec, visitFile([visit({ born: "20250101", account: "A7" })]))).findings).toContainEqual({
    severity: "error",
    rule: "E",
    line: 2,
    column: 2,
    field: "born",
    fieldName: "Birth date",
    value: "20250101",
    recordKey: "A7",
    message: "Born 20250101, charged $125.00. Mend it.",
  });
});

test("an invalid value raises no echo, unless the rest of the condition settles it", async () => {
  const file = visitFile([visit({ seen: "20241301" })]);
  expect(placesOf(await check(withEdit({ require: "born <= seen" }), file))).toEqual(["seen.format 2 3"]);
  expect(linesOf(await check(withEdit({ require: "born <= seen && sex == 'M'" }), file))).toEqual([2]);
});

test("an edit that lacks a fact is listed as not run, and runs once it has it", async () => {
  const spec = withEdit({ require: "attributes.beds > 10 && seen <= period.end" });
  const without = await check(spec, visitFile([visit()]));
  expect(without.outcome).toBe("passed");
  expect(without.notRun).toContainEqual({ rule: "E", reason: expect.stringMatching(/beds.*reporting period/) });
  const given = { attributes: { beds: 5 }, period: { from: "2024-01-01", to: "2024-03-31" } };
  expect(linesOf(await check(spec, visitFile([visit()]), given))).toEqual([2]);
});

test("a code is judged by the list in force on its record's date, and by its shape where there is none", async () => {
  const list = (version, from, to, code) => ({
    version,
    from,
    to,
    has: (bytes, start, end) => String.fromCharCode(...bytes.subarray(start, end)) === code,
  });
  const codeSets = {
    editions: () => [list("old", "2022-10-01", "2023-09-30", "G35"), list("new", "2023-10-01", "2024-09-30", "G35D")],
  };
  const rows = [
    ["20230930", "G35"],
    ["20231001", "G35"],
    ["20231001", "G35D"],
    ["20100101", "G35X"],
    ["20100101", "35"],
  ];
  const report = await check(specOf(VISITS), visitFile(rows.map(([seen, dx]) => visit({ seen, dx }))), { codeSets });
  expect(placesOf(report)).toEqual(["dx.list 3 5", "dx.format 6 5"]);
  expect(report.codeSets.map(({ version }) => version)).toEqual(["new", "old"]);
  expect(report.notRun).toContainEqual({
    rule: "list.icd10cm",
    reason: expect.stringContaining("some of the file's dates"),
  });
});

describe("across records", () => {
  const file = visitFile([
    visit({ account: "A", charge: "1" }),
    visit({ account: "B", charge: "2" }),
    visit({ account: "A", charge: "2", sex: "M" }),
    visit({ account: "A", charge: "4" }),
  ]);

  test.each([
    [{ unique: ["account", "sex"] }, [5]],
    [{ per: "account", same: "sex" }, [4]],
    [{ per: [], same: "account" }, [3]],
    [{ per: "account", some: "charge == 1" }, [3]],
    [{ per: "account", require: "charge == previous(charge) + 1" }, [5]],
    [{ per: "account", require: "!seen(sex == 'M')" }, [5]],
    [{ require: "share(sex == 'M') < 25" }, [undefined]],
    [{ require: "distinct(account) == 2 && sum(charge) == 9 && count(sex == 'F') == 3" }, []],
  ])("%j fires on lines %j", async (edit, lines) => {
    expect(linesOf(await check(withEdit(edit), file))).toEqual(lines);
  });

  test("a control count is checked, but a sum over a damaged row is not", async () => {
    const spec = withEdit({ require: "sum(charge) == 0" });
    expect(placesOf(await check(spec, "HD|C100\nA|B|C|D|E|F|G|H|I|J\nTR|2\n"))).toEqual([
      "row.width 2",
      "visits.equals 3 2",
    ]);
  });
});

test.each([
  [{ each: "diagnoses", field: "item.code", require: "!afterGap(item)" }, "I10    Y        E119   N", ["E 1 43"]],
  [{ each: "diagnoses", field: "item.code", require: "!repeated(item.code)" }, "I10    YI10    N", ["E 1 35"]],
  [
    { each: "diagnoses", field: "item.poa", ids: ["G1", "G2", "G3"], require: "present(item.poa)" },
    "I10    YE119",
    ["G2 1 42"],
  ],
  [
    { require: "diagnoses.first(d, d.poa == 'N', d.code) == 'J00' || size(diagnoses) != 2" },
    "I10    YE119   N",
    ["E 1"],
  ],
  [{ require: "diagnoses.all(d, d.poa == 'Y') && diagnoses.count(d, isLast(d)) == 1" }, "I10    YE119   Y", []],
])("over slots, %j", async (edit, codes, places) => {
  expect(placesOf(await check(withEdit(edit, STAYS), `${stay("DOE", codes)}\n`))).toEqual(places);
});

describe("several rows to a record", () => {
  const spec = specOf(`
fileType: grouped
version: "1"
title: Grouped
format: { kind: delimited, delimiter: "*" }
order: <head patient line+>+ end
pass: { summary: Any error fails the file. }
rows:
  head: { match: "1", fields: [{ id: t1, name: Type }, { id: total, name: Total, type: integer }] }
  patient: { match: "2", fields: [{ id: t2, name: Type }, { id: sex, name: Sex, required: true }] }
  line: { match: "3", fields: [{ id: t3, name: Type }, { id: amount, name: Amount, type: integer }] }
  end: { match: "9", fields: [{ id: t9, name: Type }, { id: lines, name: Lines, type: integer, equals: sum(size(line)) }] }
edits:
  - { id: sum, field: total, require: "total == line.sum(l, l.amount)", message: Wrong. }
  - { id: sex, require: "sex != ''", message: Wrong. }
`);

  test.each([
    ["sound", "1*5 2*F 3*2 3*3 1*1 2*M 3*1 9*3", 2, []],
    ["a wrong sum", "1*5 2*F 3*2 3*2 9*2", 1, ["sum 1 2"]],
    ["a missing row", "1*1 3*1 1*1 2*M 3*1 9*2", 2, ["row.order 2"]],
    ["two rows swapped", "1*1 3*1 2*F 9*1", 1, ["row.order 2"]],
    ["a missing first row", "1*1 2*F 3*1 2*M 3*7 9*2", 2, ["row.order 4"]],
    ["an unknown row", "1*1 2*F 7*X 3*1 9*1", 1, ["row.type 3 1"]],
    ["a second end", "1*1 2*F 3*1 9*1 9*1", 1, ["row.order 5"]],
  ])("%s", async (_, rows, records, places) => {
    const report = await check(spec, `${rows.replaceAll(" ", "\n")}\n`);
    expect([report.records, placesOf(report)]).toEqual([records, places]);
  });
});

test("a part with no id in the guide is reported under its whole field", async () => {
  const part = "{ id: initial, name: Initial, of: surname, at: 1, width: 1, codes: [A], reportWhole: true }";
  const report = await check(specOf(VISITS, `rows: { visit: { fields: [${part}] } }`), visitFile([visit()]));
  expect(report.findings).toMatchObject([{ rule: "initial.code", field: "surname", column: 7, value: "S" }]);
});
