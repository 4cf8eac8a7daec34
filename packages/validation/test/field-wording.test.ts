import { expect, it } from "vitest";
import { check, specOf, VISITS, visit, visitFile } from "./small-specs.ts";

const messages = async (change, values) =>
  (await check(specOf(VISITS, `change: ${change}`), visitFile([visit(values)]))).findings.map(({ message }) => message);

it("says why a field is needed", async () => {
  const change = "{ account: { rules: { missing: { why: A paid visit needs it. } } } }";
  expect(await messages(change, { account: "" })).toEqual([
    "Account number is empty. A paid visit needs it. Fill it in with up to 12 characters.",
  ]);
});

it("gives the limit on length where the shape does not", async () => {
  const [message] = await messages("{ account: { pattern: '[A-Z]+', shape: letters } }", { account: "A".repeat(13) });
  expect(message).toContain("which has 13 characters. Use at most 12: letters.");
});
