import { expect, test } from "vitest";
import { validate } from "../src/index.ts";
import { bytesOf, STAYS, specOf, stay } from "./small-specs.ts";

test("the date that a message gives as an example is not after the field's last date", async () => {
  const spec = specOf(STAYS, "change: { admitted: { most: 1999-12-31 } }");
  const { findings } = await validate(spec, [bytesOf(`${stay()}\r\n`)], { today: "2024-04-20" });
  expect(findings.map(({ message }) => message)).toEqual([expect.stringContaining("such as 19991231")]);
});
