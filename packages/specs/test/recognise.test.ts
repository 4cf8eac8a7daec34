import { FILE_START_BYTES, guessPeriod, readDeclared, recogniseFile } from "@clearbatch/validation";
import { sampleFile } from "@clearbatch/validation/sample";
import { expect, test } from "vitest";
import { listSpecs, loadSpec } from "../src/index.ts";

const specs = listSpecs().map(({ id, version }) => loadSpec(`${id}@${version}`));
const ids = [...new Set(specs.map(({ id }) => id))];

const checksNoValue = ["tx-apcd/dental", "x12/837i", "x12/837p"];

function sampleOf(id: string, more = {}) {
  const { fileName, chunks, options } = sampleFile(loadSpec(id), { records: 20, ...more });
  return { name: fileName, bytes: Buffer.concat([...chunks]).subarray(0, FILE_START_BYTES), ...options };
}

test.each(ids)("a faulty file of %s is recognised by its content alone", async (id) => {
  const file = sampleOf(id, { errorRate: checksNoValue.includes(id) ? 0 : 0.2 });
  const found = await recogniseFile(specs, { ...file, name: "export" }, file.today);
  expect(found).toContain(id);
  // File types of one collection can share a layout, and then only their values tell them apart.
  expect(new Set(found.map((each) => each.split("/")[0])).size, found.join()).toBe(1);
});

test("a long file is recognised from its start, with the period that its header gives", async () => {
  const file = { ...sampleOf("ar-apcd/medical", { records: 2000 }), name: "claims.txt" };
  expect(file.bytes).toHaveLength(FILE_START_BYTES);
  expect(await recogniseFile(specs, file, file.today)).toEqual(["ar-apcd/medical"]);
  const { declared } = await readDeclared([loadSpec("ar-apcd/medical")], file, file.today);
  expect(declared).toMatchObject({ period: file.period, submitter: file.submitter });
});

test("the name decides where the content is no data, and a file that is neither is not recognised", async () => {
  const { name, today } = sampleOf("ar-apcd/dental");
  const bytes = Buffer.from("%PDF-1.7 and more");
  expect(await recogniseFile(specs, { name, bytes }, today)).toEqual(["ar-apcd/dental"]);
  for (const other of [bytes, Buffer.from("Dear Sir,\nplease find the data enclosed.\n"), Buffer.alloc(0)])
    expect(await recogniseFile(specs, { name: "letter", bytes: other }, today)).toEqual([]);
});

test("a file that states no period gets the one in which its records fall", async () => {
  const period = { from: "2023-07-01", to: "2023-12-31" };
  const spec = loadSpec("ca-inpatient/discharges");
  expect(await guessPeriod(spec, sampleOf(spec.id, { period }))).toEqual(period);
  for (const id of ["ut-ambulatory/surgeries", "ar-discharge/1450"])
    expect(await guessPeriod(loadSpec(id), sampleOf(id))).toEqual(sampleOf(id).period);
  const years = { from: "2020-01-01", to: "2023-12-31" };
  const spread = Buffer.concat([sampleOf(spec.id, { period }).bytes, sampleOf(spec.id, { period: years }).bytes]);
  expect(await guessPeriod(spec, { name: "two", bytes: spread })).toBeUndefined();
});
