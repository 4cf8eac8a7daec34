import { describe, expect, test } from "vitest";
import { allFindings, judge, measure } from "../src/index.ts";
import { bytesOf, check, placesOf, specOf, VISITS, visit, visitFile } from "./small-specs.ts";

/** A file of `size` visits, the first `bad` of which have the changes. */
const fileOf = (size, bad, changes) =>
  visitFile(Array.from({ length: size }, (_, at) => visit(at < bad ? changes : {})));
const outcomes = (spec, ...files) => Promise.all(files.map(async (file) => (await check(spec, file)).outcome));

describe("a threshold", () => {
  const spec = specOf(VISITS);

  test("passes when exactly met, and its empty values are then no findings", async () => {
    const report = await check(spec, fileOf(10, 1, { born: "" }));
    expect(report).toMatchObject({
      outcome: "passed",
      findings: [],
      fields: [{ applicable: 10, valid: 9, met: true }],
    });
  });

  test("fails just under, and lists the empty values", async () => {
    const report = await check(spec, fileOf(9, 1, { born: "" }));
    expect(placesOf(report)).toEqual(["born.threshold", "born.missing 2 2"]);
    expect(report.toFix).toMatchObject([{ fails: true, text: expect.stringContaining("88.88% (8 of 9)") }]);
  });

  test("tolerates a bad value, which is still an error", async () => {
    expect(await check(spec, fileOf(10, 1, { born: "x" }))).toMatchObject({
      outcome: "passed",
      errors: 1,
      recordsInError: 1,
    });
  });

  test("counts only the records that meet its condition", async () => {
    const conditional = specOf(VISITS, "change: { born: { when: sex == 'M' } }");
    expect(await outcomes(conditional, fileOf(5, 5, { born: "" }), fileOf(50, 1, { born: "", sex: "M" }))).toEqual([
      "passed",
      "failed",
    ]);
  });

  test("may be missed by its category's margin", async () => {
    const lenient = specOf(
      VISITS,
      "change: { born: { category: A2 } }\npass: { categories: { A2: { effect: threshold, margin: 2 } } }",
    );
    expect(await outcomes(lenient, fileOf(100, 12, { born: "" }), fileOf(100, 13, { born: "" }))).toEqual([
      "passed",
      "failed",
    ]);
  });

  test("is judged for each month alone where the spec says so", async () => {
    const monthly = specOf(VISITS, "pass: { byMonthOf: seen }");
    const report = await check(monthly, fileOf(40, 1, { born: "", seen: "20240201" }));
    expect(report.months).toEqual([
      { month: "2024-01", records: 39, outcome: "passed" },
      { month: "2024-02", records: 1, outcome: "failed" },
    ]);
  });

  test("is lowered by an exception, from the counts alone", async () => {
    const { counts } = await measure(spec, [bytesOf(fileOf(10, 2, { born: "" }))], { today: "2024-04-20" });
    expect(judge(spec, counts).outcome).toBe("failed");
    expect(judge(spec, counts, [{ field: "born", threshold: 80 }])).toMatchObject({
      outcome: "passed",
      fields: [{ threshold: 80, standard: 90 }],
    });
  });
});

test("an allowance is measured against its own universe", async () => {
  const spec = specOf(
    VISITS,
    `pass: { categories: { E: { effect: allowance, percent: 1.5 } } }
edits: [{ id: E1, category: E, among: sex == 'F', require: charge > 0, message: Free. }]`,
  );
  const withMen = visitFile([visit({ charge: "0" }), ...Array(99).fill(visit({ sex: "M" }))]);
  expect(await outcomes(spec, fileOf(67, 1, { charge: "0" }), fileOf(66, 1, { charge: "0" }), withMen)).toEqual([
    "passed",
    "failed",
    "failed",
  ]);
});

test("weights reject a record, and a share or a run of rejected records fails the file", async () => {
  const spec = specOf(
    VISITS,
    "pass: { fields: B, categories: { B: { effect: reject, weight: 1 } }, reject: { weight: 2, percent: 1, inARow: 3 } }",
  );
  const twice = { sex: "X", charge: "x" };
  const files = [
    fileOf(5, 5, { sex: "X" }),
    fileOf(101, 1, twice),
    fileOf(100, 1, twice),
    fileOf(400, 2, twice),
    fileOf(400, 3, twice),
  ];
  expect(await outcomes(spec, ...files)).toEqual(["passed", "passed", "failed", "passed", "failed"]);
});

test("a field that is only ever unknown fails the file", async () => {
  const spec = specOf(VISITS, "change: { sex: { unknown: [F] } }");
  expect(await outcomes(spec, fileOf(3, 0), fileOf(3, 1, { sex: "M" }))).toEqual(["failed", "passed"]);
});

test("counts stay exact past the cap, and every finding can still be listed", async () => {
  const spec = specOf(VISITS);
  const file = fileOf(300, 250, { sex: "X", born: "" }).replace("TR|300", "TR|1");
  const report = await check(spec, file);
  expect([report.capped, report.errors, report.findings.length]).toEqual([true, 502, 202]);
  const all = [];
  for await (const batch of allFindings(spec, [bytesOf(file)], { today: "2024-04-20" }, report)) all.push(...batch);
  const uncapped = await check(spec, file, { findingCap: 1000 });
  expect(all.map((one) => JSON.stringify(one)).sort()).toEqual(
    uncapped.findings.map((one) => JSON.stringify(one)).sort(),
  );
});

test("counts and the verdict hold no value from the file", async () => {
  const spec = specOf(
    VISITS,
    "edits: [{ id: E, require: charge == 0, message: '{surname} pays.', fix: 'Ask {surname}.' }]",
  );
  const { counts } = await measure(spec, [bytesOf(fileOf(3, 3, { sex: "PLANTED", surname: "PLANTED" }))], {
    today: "2024-04-20",
  });
  expect(counts.rules).toHaveLength(2);
  expect(JSON.stringify([counts, judge(spec, counts)])).not.toContain("PLANTED");
});

test("an error of the source passes through, even when the file is unreadable", async () => {
  function* source() {
    yield bytesOf("%PDF-".padEnd(100_000));
    throw new Error("bad signature");
  }
  await expect(measure(specOf(VISITS), source(), { today: "2024-04-20" })).rejects.toThrow("bad signature");
});
