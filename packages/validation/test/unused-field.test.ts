import { expect, test } from "vitest";
import { check, placesOf, STAYS, specOf, stay } from "./small-specs.ts";

test("text in the middle of an unused field is reported as forbidden, not as badly padded", async () => {
  const spec = specOf(STAYS, "change: { dx3: { type: empty } }");
  const report = await check(spec, `${stay("SAMPLETON", `${"I10    Y".padEnd(19)}X`)}\r\n`);
  expect(placesOf(report)).toEqual(["dx3.forbidden 1 43"]);
});
