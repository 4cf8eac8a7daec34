import fc from "fast-check";
import { expect, test, vi } from "vitest";
import { listCodeSets, readEditionTable } from "../src/index.ts";
import { buildTable } from "../src/table/build-table.ts";
import { CodeTable } from "../src/table/code-table.ts";
import { codeSetsFrom } from "../src/table/index.ts";
import { day, freshStore } from "./helpers.ts";

const has = (table: Pick<CodeTable, "has">, code: string, date = "2025-01-01") =>
  table.has(Buffer.from(`|${code}|`), 1, code.length + 1, day(date));

test("a table agrees with a Set on members, prefixes and strangers", () => {
  const codes = fc.array(fc.stringMatching(/^[AB01a]{1,6}$/), { maxLength: 300, size: "max" });
  fc.assert(
    fc.property(codes, codes, (members, others) => {
      const table = new CodeTable(buildTable(members.map((code) => ({ code }))), "test");
      const probes = [...members, ...others, ...members.flatMap((code) => [code.slice(0, -1), `${code}\0`])];
      expect(probes.filter((code) => has(table, code))).toEqual(probes.filter((code) => members.includes(code)));
    }),
    { seed: 1 },
  );
});

test("a code is valid on the first and last day of each of its spells, and not between", () => {
  const table = new CodeTable(
    buildTable([
      { code: "A", to: "2020-06-30" },
      { code: "A", from: "2022-01-01" },
    ]),
    "test",
  );
  const dates = ["1900-01-01", "2020-06-30", "2020-07-01", "2021-12-31", "2022-01-01"];
  expect(dates.map((date) => has(table, "A", date))).toEqual([true, true, false, false, true]);
});

test("a cut table, or one in a later format, is refused", () => {
  const bytes = buildTable([{ code: "A" }]);
  expect(() => new CodeTable(bytes.subarray(0, -1), "cpt 2025")).toThrow(/cpt 2025 is damaged/);
  expect(() => new CodeTable(new Uint8Array(), "cpt 2025")).toThrow(/damaged/);
  expect(() => new CodeTable(bytes.with(4, 2), "cpt 2025")).toThrow(/another version/);
});

test("code sets are rebuilt from summaries and bytes, each fetched once and only when needed", async () => {
  const { load, folder } = freshStore();
  await load("cpt.csv", "99213\n", { set: "cpt" });
  const tableOf = vi.fn(({ id }) => readEditionTable(folder, id)!);
  const [list] = codeSetsFrom(JSON.parse(JSON.stringify(listCodeSets(folder))), tableOf).editions("cpt");
  expect(tableOf).not.toHaveBeenCalled();
  expect([has(list!, "99213"), has(list!, "99214")]).toEqual([true, false]);
  expect(tableOf).toHaveBeenCalledOnce();
  expect(readEditionTable(folder, `../codesets/${listCodeSets(folder)[0]!.id}`)).toBeUndefined();
});
