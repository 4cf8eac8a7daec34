import { codeSetKinds } from "@clearbatch/validation";
import { expect, test } from "vitest";
import { extractEditions } from "../src/built-in/extract-editions.ts";
import { fitsShape } from "../src/import/shape.ts";
import { builtInFolder } from "../src/store/open-code-sets.ts";
import { writeEdition } from "../src/store/write-edition.ts";
import { freshStore } from "./helpers.ts";

const editions = extractEditions();

async function builtStore() {
  const store = freshStore();
  for (const edition of editions) await writeEdition(builtInFolder(), edition, true);
  return store;
}

test.each(editions)("$set has only codes of its shape, and all its samples", ({ set, entries }) => {
  const codes = entries.map(({ code }) => code);
  expect(codes.filter((code) => !fitsShape(set, code))).toEqual([]);
  expect(codes).toEqual(expect.arrayContaining(codeSetKinds[set]!.samples));
});

test("the gaps in the source packages are mended", async () => {
  const { valid } = await builtStore();
  const mended = {
    zip: ["00901", "00802", "96910", "96799", "96950", "96201"],
    state: ["AA", "AE", "AP", "PR", "DC"],
    county: ["02063", "02261", "09190", "09001"],
    "language-3": ["ger", "deu", "ENG", "cmn"],
    race: ["1004-1"],
  };
  for (const [set, codes] of Object.entries(mended)) expect(codes.filter((code) => !valid(set, code))).toEqual([]);
  expect([valid("zip", "00000"), valid("state", "ZZ"), valid("state", "ny")]).toEqual([false, false, false]);
});

test("a place of service is valid from its first day", async () => {
  const { valid } = await builtStore();
  expect(valid("place-of-service", "27", "2023-09-30")).toBe(false);
  expect(valid("place-of-service", "27", "2023-10-01")).toBe(true);
});

test("an imported list takes over from a built-in one", async () => {
  const { valid, load } = await builtStore();
  await load("zip.csv", "zip\n00001\n", { set: "zip", from: "2026-01-01" });
  expect([valid("zip", "00001", "2025-12-31"), valid("zip", "00001", "2026-01-01")]).toEqual([false, true]);
  await load("states.csv", "state\nZZ\n", { set: "state" });
  expect([valid("state", "ZZ"), valid("state", "NY")]).toEqual([true, false]);
});
