import { expect, test } from "vitest";
import { Catalogue, UnknownSpecError } from "../src/index.ts";

const version = (id, version, from, by) => ({ id, collection: "zz", version, effective: { from, by } });
const specs = [
  version("zz/claims", "1", "2018-01-01", "period"),
  version("zz/claims", "2", "2020-01-01", "period"),
  version("zz/members", "1", "2018-01-01", "receipt"),
  version("zz/members", "2", "2020-01-01", "receipt"),
];
const catalogue = new Catalogue({ collections: [], specs }, (summary) => summary);
const late = { period: { from: "2019-10-01", to: "2019-12-31" }, today: "2020-02-01" };

test.each([
  ["zz/claims", late, "1"],
  ["zz/members", late, "2"],
  ["zz/claims", { today: "2020-02-01" }, "2"],
  ["zz/claims", { today: "2001-01-01" }, "1"],
  ["zz/claims@2", late, "2"],
])("%s with %j is version %s", (name, facts, expected) => {
  expect(catalogue.load(name, facts).version).toBe(expected);
});

test("an unknown spec or version is refused with what there is", () => {
  expect(() => catalogue.load("zz/claim")).toThrow(/zz\/claims, zz\/members/);
  expect(() => catalogue.load("zz/claims@3")).toThrow(UnknownSpecError);
});
