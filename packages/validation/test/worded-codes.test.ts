import { expect, test } from "vitest";
import { check, specOf, VISITS, visit, visitFile } from "./small-specs.ts";

test("a shape without a pattern replaces the generated words for codes and code sets", async () => {
  const spec = specOf(VISITS, "change: { sex: { shape: a sex code from table 4 }, dx: { shape: a billable code } }");
  const { findings } = await check(spec, visitFile([visit({ sex: "X", dx: "12" })]));
  expect(findings.map(({ message }) => message)).toEqual([
    "Sex is X. Use a sex code from table 4.",
    "Diagnosis is 12. Use a billable code.",
  ]);
});
