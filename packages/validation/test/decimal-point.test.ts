import { expect, test } from "vitest";
import { check, placesOf, STAYS, specOf, stay } from "./small-specs.ts";

const charged = (amount) => `${stay().replace("0012500", amount)}\r\n`;

test.each([
  ["0125.00", ["E43 1 20"]],
  ["125.00 ", ["E43 1 20"]],
  ["0125X00", ["charge.format 1 20"]],
  ["0012500", []],
])("a guide's code for a decimal point goes only to a value that holds one: %s", async (amount, places) => {
  const spec = specOf(STAYS, "change: { charge: { rules: { point: E43 } } }");
  expect(placesOf(await check(spec, charged(amount)))).toEqual(places);
});

test("without such a code, a decimal point is a fault of format", async () => {
  expect(placesOf(await check(specOf(STAYS), charged("0125.00")))).toEqual(["charge.format 1 20"]);
});
