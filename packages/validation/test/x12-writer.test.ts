import { expect, it } from "vitest";
import { proveSpec } from "../src/authoring.ts";
import { sampleFile } from "../src/sample/index.ts";
import { check, placesOf, specOf } from "./small-specs.ts";
import { CLAIMS, recordsOf } from "./x12-files.ts";

const SAMPLE = `
sample:
  values:
    provider: P1
    principal: J189
    race: [{ raceCode: R5 }, { raceCode: E2 }]
    diagnosis: [{ dx: I10, poa: Y }, { dx: E119 }, { dx: N179 }]
    days: [{ QTY02: 4 }]
    line: [{ $times: 2, charge: 10 }]
  records:
    own: { values: { thirdPayer: THIRD } }
    dependant: { values: { relation: 19 } }
`;

const textOf = (spec, options) => Buffer.concat([...sampleFile(spec, options).chunks]).toString();

it("writes a sound interchange that reads back as it was given", async () => {
  const spec = specOf(CLAIMS, SAMPLE);
  const file = textOf(spec, { records: 4 });
  expect(await check(spec, file)).toMatchObject({ records: 4, findings: [] });
  const [own, dependant] = await recordsOf(spec, file);
  expect(own).toMatchObject({ relation: "", thirdPayer: "THIRD", line: [{ charge: "10" }, { charge: "10" }] });
  expect(dependant).toMatchObject({
    relation: "19",
    race: [{ raceCode: "R5" }, { raceCode: "E2" }],
    diagnosis: [{ dx: "I10", poa: "Y" }, { dx: "E119" }, { dx: "N179" }],
    days: [{ QTY02: "4" }],
  });
  expect(file).toContain("HI*ABF:I10:::::::Y*ABF:E119~\nHI*ABF:N179~");
  expect(file.match(/^HL\*\d+\*\*20/gm)).toHaveLength(1);
});

it("begins a new level when a value above the claim changes", async () => {
  const spec = specOf(CLAIMS, SAMPLE);
  const file = textOf(spec, { records: 3, change: (number) => (number === 3 ? { provider: "P2" } : undefined) });
  expect((await recordsOf(spec, file)).map(({ provider }) => provider)).toEqual(["P1", "P1", "P2"]);
  expect(placesOf(await check(spec, file))).toEqual([]);
});

it("writes the delimiters that the guide fixes", async () => {
  const spec = specOf(CLAIMS, `${SAMPLE}format: { x12: { delimiters: { element: "|", component: ">" } } }`);
  const file = textOf(spec, { records: 2 });
  expect(file).toContain("HI|ABK>J189~");
  expect(placesOf(await check(spec, file))).toEqual([]);
});

it("finds whole records repeated through digest(), rows included", async () => {
  const edit = "edits: [{ id: twin, title: Twin, message: A twin., unique: [digest(diagnosis), digest(line)] }]";
  const spec = specOf(CLAIMS, SAMPLE + edit);
  const change = (number) => (number === 2 ? { line: [{ charge: "10" }, { charge: "11" }] } : undefined);
  expect((await check(spec, textOf(spec, { records: 2, change }))).findings).toEqual([]);
  expect((await check(spec, textOf(spec, { records: 3, change }))).findings).toMatchObject([{ rule: "twin" }]);
});

it("proves a limit on a file's size without writing such a file", async () => {
  const edit = (size) =>
    `edits: [{ id: big, title: Big, message: Too big., require: fileSize < 1000000, example: { $fileSize: ${size} } }]`;
  const prove = (size) => proveSpec(specOf(CLAIMS, SAMPLE + edit(size)), { today: "2024-04-20" });
  expect(await prove(1000000)).toEqual([]);
  expect(await prove(999999)).toEqual(["the example of edit big does not make it fire"]);
}, 60_000);
