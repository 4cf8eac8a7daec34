import { expect, test } from "vitest";
import { check, specOf, VISITS, visit, visitFile } from "./small-specs.ts";

const expired = (rules) =>
  `change: { sex: { threshold: 100, codes: { F: { label: Female, to: 2000-01-01 } }, rules: ${rules} } }`;

test("a code that only draws a warning counts towards its threshold", async () => {
  const file = visitFile([visit({ sex: "F" })]);
  const lenient = await check(specOf(VISITS, expired("{ list: { category: warning } }")), file);
  expect(lenient.outcome).toBe("passed");
  expect(lenient.findings).toMatchObject([{ rule: "sex.list", severity: "warning" }]);
  const strict = await check(specOf(VISITS, expired("{ list: { category: reported } }")), file);
  expect(strict.outcome).toBe("failed");
});

test("one field can be freed from a ban on padding", async () => {
  const spec = specOf(VISITS, "format: { forbid: [padding] }\nchange: { surname: { justify: any } }");
  const { findings } = await check(spec, visitFile([visit({ account: "A1 ", surname: " SAMPLE " })]));
  expect(findings.map(({ rule }) => rule)).toEqual(["account.padding"]);
});
