import { expect, test } from "vitest";
import { STAYS, specOf } from "./small-specs.ts";

const withRepeats = (second) => `
format: { length: 80 }
fieldLists:
  amount:
    - { id: "line{n}", name: "Line {n}", width: 2 }
    - { id: "amount{n}", name: "Amount {n}", width: 5, type: integer }
rows:
  stay:
    fields:
      - { repeat: [5, 10], fields: amount }
      - { id: between, name: Between, width: 1 }
      - { repeat: [83], fields: ${second} }
`;

test("repeats that name one list of fields each get their own ids and places", () => {
  const { fields } = specOf(STAYS, withRepeats("amount")).rows[0];
  expect(fields.slice(-7).map(({ id, at }) => `${id}@${at}`)).toEqual([
    "line5@51",
    "amount5@53",
    "line10@58",
    "amount10@60",
    "between@65",
    "line83@66",
    "amount83@68",
  ]);
});

test("a repeat that names an unknown list fails on load", () => {
  expect(() => specOf(STAYS, withRepeats("amounts"))).toThrow("there is no field list called amounts");
});
