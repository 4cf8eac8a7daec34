import { expect, test } from "vitest";
import { check, specOf, VISITS, visit, visitFile } from "./small-specs.ts";

test("a finding on an empty field says when the field is needed", async () => {
  const spec = specOf(VISITS, "change: { dx: { required: charge > 0, condition: when there is a charge } }");
  const { findings } = await check(spec, visitFile([visit({ dx: "" })]));
  expect(findings[0].message).toMatch(/^Diagnosis is empty\. It is needed when there is a charge\. Fill it in/);
});
