import fc from "fast-check";
import { expect, test, vi } from "vitest";
import { measure } from "../src/index.ts";
import { PatternSteps, STEPS_SIZE } from "../src/kernel/pattern-steps.ts";
import { RecordProgram } from "../src/program/record-program.ts";
import { parseIsoDate } from "../src/values/days.ts";
import { bytesOf, specOf } from "./small-specs.ts";

const words = (text) => fc.constantFrom(...text.split(" ").map((word) => word.replaceAll("_", " ")));
const stringOf = (letters, maxLength) => fc.string({ unit: fc.constantFrom(...letters), maxLength });
const numbers = fc.oneof(words("0 1 2 -1 7 007 1.5 1.50 -0.25 .5 5. 999 -0"), stringOf("0123456789012345.-+ ", 18));
const dates = words("20240101 20240131 20240201 20240229 20230229 20240315 20241301 00000000 2024011 ");
const texts = fc.oneof(words(" A AB ABCD ABCDE ABCDEFGHIJKLMNOPQ XTESTX _A A_ 'A' 1.2E+09 NA"), stringOf("AB1 -", 6));
const codes = words(" I10 E119 J189 U071 4019 ZZZ NA");

const FIELDS = {
  a: ["type: integer, threshold: 50", numbers],
  b: ["type: money, point: optional, least: '-5', also: ['999']", numbers],
  c: ["type: decimal, scale: 2, point: required, sign: none, leadingZeros: false", numbers],
  d: ["type: date, blank: ['00000000'], required: 'a > 1'", dates],
  e: ["type: date, threshold: 50, when: present(s)", dates],
  s: ["min: 2, max: 17, blank: [NA]", texts],
  t: ["pattern: '(A|AB)+[1-]{0,2}( B)?', shape: invented, also: [NA], forbidden: \"s == 'AB'\"", texts],
  u: ["type: digits, threshold: 0", numbers],
  dx: ["threshold: 80, codeSet: [{ set: icd10cm, when: 'a != 7' }, { set: icd9cm, when: 'a == 7' }]", codes],
  ...Object.fromEntries([1, 2, 3].map((n) => [`code${n}`, ["in: lines.code", codes]])),
  ...Object.fromEntries([1, 2, 3].map((n) => [`paid${n}`, ["in: lines.paid, type: integer", numbers]])),
};

const filled = (templates, ...parts) =>
  fc
    .tuple(fc.constantFrom(...templates), ...parts)
    .map(([text, ...given]) => text.replace(/\$(\d)/g, (_, at) => given[at]));

const { condition } = fc.letrec((tie) => ({
  number: fc.oneof(
    { maxDepth: 2 },
    fc.constantFrom(
      "a",
      "b",
      "c",
      "1",
      "(d - e)",
      "size(s)",
      "size(lines)",
      "year(d)",
      "years(d, e)",
      "number(u)",
      "limit",
    ),
    fc.constantFrom("lines.sum(x, x.paid)", "lines.count(x, x.paid > a)", "lines.first(x, valid(x.paid), x.paid)"),
    filled(
      [
        "($0 + $1)",
        "($0 - $1)",
        "($0 * $1)",
        "($0 / $1)",
        "-($0)",
        "abs($0)",
        "floor($0)",
        "min($0, $1)",
        "max($0, $1)",
        "orElse($0, $1)",
        "($2 ? $0 : $1)",
      ],
      ...[tie("number"), tie("number"), tie("condition")],
    ),
  ),
  condition: fc.oneof(
    { maxDepth: 3 },
    filled(
      [
        "$0 == $1",
        "$0 != $1",
        "$0 in ['A', 'ABCDE', '']",
        "$0.startsWith(['AB', 'ABCDEF'])",
        "$0.contains('TEST')",
        "$0.endsWith('B')",
        "$0.substring(0, 1) == $1",
        "isOdd",
        "d >= '2024-02-01'",
        "inSet(dx, 'icd10cm')",
        "inSet(code1, 'icd10cm', e)",
      ],
      ...[words("s t dx text(a)"), words("s t 'AB' sender")],
    ),
    filled(["present($0)", "empty($0)", "valid($0)", "invalid($0)", "known($0)"], words("a b d s t dx")),
    filled(
      ["lines.exists(x, $0)", "lines.all(x, $0)"],
      fc.constantFrom(
        "x.paid > a",
        "afterGap(x)",
        "position(x) == a",
        "repeated(x.code)",
        "x.code.matches('1')",
        "inSet(x.code, 'icd10cm')",
        "x.code + s == t",
        "lines.exists(y, y.paid < x.paid && isOdd)",
      ),
    ),
    filled(
      ["$0 < $1", "$0 <= $1", "$0 == $1", "$0 != $1", "$0 > $1", "$0 >= $1", "between($0, 0, $1)"],
      tie("number"),
      tie("number"),
    ),
    filled(
      ["!($0)", "($0 && $1)", "($0 || $1)", "(($0) == ($1))", "orElse($0, $1)", "($0 ? $1 : !($0))"],
      ...[tie("condition"), tie("condition")],
    ),
  ),
}));

function specWith(conditions) {
  const edits = [
    ...conditions.flatMap((require) => [{ require }, { among: require, require: "a > 0", field: "e" }]),
    ...conditions.slice(0, 5).map((test) => ({ require: `share(${test}) < 0`, message: `{count(${test})}` })),
    { each: "lines", when: conditions[0], require: "item.paid > 1" },
    { when: conditions[1], unique: ["s", "a"] },
    { per: ["t"], same: ["d", "b"] },
    { per: ["s"], require: "!seen(a == 1) || previous(b) < b" },
  ].map((edit, at) => ({ id: `E${at}`, title: "Edit", message: "Wrong.", source: "1", example: {}, ...edit }));
  return specOf(`
fileType: mixed
version: "1"
title: Mixed
format: { kind: delimited, delimiter: "|" }
order: (header <line>*)+
recordDate: d
let: { isOdd: "a % 2 == 1" }
totals: { Sum: sum(c), Keys: "distinct(s, b)", Codes: distinct(dx) }
pass: { summary: Any error fails the file., byMonthOf: e }
rows:
  header:
    name: Header
    match: HD
    fields: [{ id: HD, name: Type, type: unread }, { id: sender, name: Sender }, { id: limit, name: Limit, type: integer }]
  line:
    name: Line
    fields: [${Object.entries(FIELDS).map(([id, [rules]]) => `{ id: ${id}, name: Field ${id}, ${rules} }`)}]
edits: ${JSON.stringify(edits)}
`);
}

/** U071 comes in February, and no list covers March. */
const february = parseIsoDate("2024-02-01");
const list = {
  version: "Invented",
  to: "2024-02-29",
  has: (bytes, start, end, day) =>
    ["I10", "E119", day >= february && "U071"].includes(new TextDecoder().decode(bytes.subarray(start, end))),
  lastChange: (day) => (day >= february ? february : Number.NEGATIVE_INFINITY),
};
const options = {
  today: "2024-04-20",
  findingCap: 20,
  codeSets: { editions: (set) => (set === "icd10cm" ? [list] : []) },
};

function fileFrom(seed, numRuns) {
  const values = Object.values(FIELDS).map(([, arbitrary]) => fc.option(arbitrary, { nil: "" }));
  const rows = fc.sample(fc.tuple(...values), { seed, numRuns }).map((row) => row.join("|"));
  return bytesOf(["HD|AB|1", ...rows.slice(0, 300), "HD|A|7", ...rows.slice(300), ""].join("\n"));
}

test.each([1, 2, 3, 4, 5, 6])(
  "random expressions on random values count alike without WebAssembly: %i",
  async (seed) => {
    const spec = specWith(fc.sample(condition, { seed, numRuns: 60 }));
    const file = [fileFrom(seed, 2000)];
    const plain = await measure(spec, file, { ...options, noWebAssembly: true });
    expect(plain.counts.rules.length).toBeGreaterThan(60);
    const create = vi.spyOn(RecordProgram, "create").mockClear();
    expect(await measure(spec, file, options)).toEqual(plain);
    // One for each header.
    expect(create.mock.results.map(({ value }) => value instanceof RecordProgram)).toEqual([true, true]);
  },
);

test("a chunk that the engine has released can be overwritten", async () => {
  const spec = specWith(["s == sender", "a > limit"]);
  const file = fileFrom(7, 4000);
  const chunks = () =>
    Array.from({ length: Math.ceil(file.length / 5000) }, (_, at) => file.slice(at * 5000, (at + 1) * 5000));
  const released = [];
  const release = (chunk) => released.push(chunk.fill(0));
  expect(await measure(spec, chunks(), { ...options, release })).toEqual(await measure(spec, chunks(), options));
  expect(released.length).toBeGreaterThan(10);
});

test.each(["[AB]+", "A?B{2,3}1*", "(A|AB)*?(?:1|)-", "[^A]\\d?\\-{2,}", "((A*)*B)+.", "[\\]A-]{2}"])(
  "the steps learned of %s take all that it has accepted, and nothing that it would refuse",
  (pattern) => {
    const table = new Uint8Array(STEPS_SIZE);
    const steps = PatternSteps.create(pattern, () => table);
    const fits = (value) => new RegExp(`^(?:${pattern})$`).test(value);
    const takes = (value) => table[bytesOf(value).reduce((state, byte) => table[state * 128 + byte], 1) * 128] === 1;
    const values = fc.sample(stringOf("AB1-", 5), { seed: 1, numRuns: 3000 });
    const taught = values.slice(0, 1500).filter(fits);
    for (const value of taught) steps.learn(bytesOf(value));
    expect(taught).not.toEqual([]);
    expect(taught.filter((value) => !takes(value))).toEqual([]);
    expect(values.filter((value) => takes(value) && !fits(value))).toEqual([]);
  },
);

test.each(["(A)\\1", "(?!A).", "(?<x>A)", "A\\b", "^A|B$", "\\x41", "(A{90}){90}"])("%s has no steps", (pattern) => {
  expect(PatternSteps.create(pattern, () => new Uint8Array(STEPS_SIZE))).toBeUndefined();
});
