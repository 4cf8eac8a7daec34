import { describe, expect, test } from "vitest";
import { check, placesOf, specOf, VISITS, visit, visitFile } from "./small-specs.ts";

describe("whenFile", () => {
  const spec = specOf(
    VISITS,
    `
pass: { categories: { B: { effect: reject, weight: 1 } }, reject: { weight: 2, inARow: 2 } }
change: { sex: { category: B } }
edits: [{ id: E, category: B, field: dx, whenFile: visits > 2, require: present(dx), message: Wrong. }]`,
  );

  test("a finding stands only if the condition holds at the end, and keeps its place", async () => {
    const rows = [visit({ dx: "" }), visit()];
    expect(placesOf(await check(spec, visitFile(rows)))).toEqual([]);
    const report = await check(spec, visitFile([...rows, visit()]));
    expect(report.findings).toMatchObject([{ rule: "E", line: 2, column: 5, recordKey: "A1" }]);
  });

  test("its weight adds to that of the record's other findings", async () => {
    const both = visit({ dx: "", sex: "X" });
    expect((await check(spec, visitFile([both, both]))).outcome).toBe("passed");
    expect((await check(spec, visitFile([both, visit({ dx: "" }), both]))).outcome).toBe("passed");
    expect((await check(spec, visitFile([both, both, visit()]))).outcome).toBe("failed");
  });

  test("it cannot read a record", async () => {
    const edits = "edits: [{ id: E, whenFile: present(sex), require: present(dx), message: Wrong. }]";
    await expect(async () => check(specOf(VISITS, edits), "")).rejects.toThrow(/only totals and control rows/);
  });
});

test("countOf counts the records that hold a value from the trailer", async () => {
  const spec = specOf(
    VISITS,
    `edits: [{ id: E, require: "countOf(account, 'A' + text(visits)) == 2", message: Wrong. }]`,
  );
  const findingsFor = async (...accounts) =>
    placesOf(await check(spec, visitFile(accounts.map((account) => visit({ account })))));
  expect(await findingsFor("A3", "A1", "A3")).toEqual([]);
  expect(await findingsFor("A3", "A1", "A1")).toEqual(["E"]);
});
