import { measure, type Spec, validate } from "@clearbatch/validation";
import * as engine from "@clearbatch/validation/corrections";
import { type SampleOptions, sampleFile } from "@clearbatch/validation/sample";
import { X12Parser } from "node-x12";
import { describe, expect, it } from "vitest";
import { loadSpec } from "../src/index.ts";

const bytesOf = (spec: Spec, sample: SampleOptions) => Buffer.concat([...sampleFile(spec, sample).chunks]);

async function gather<T>(source: AsyncIterable<T>) {
  const all: T[] = [];
  for await (const one of source) all.push(one);
  return all;
}

async function cut(id: string, sample: SampleOptions, change = (text: string) => text) {
  const spec = loadSpec(id);
  const bytes = Buffer.from(change(bytesOf(spec, sample).toString("latin1")), "latin1");
  const sheet = { spec, options: sampleFile(spec, sample).options, frame: { head: [], tail: [], lineEnd: "" } };
  const records = await gather(engine.cutFile(sheet, [bytes.subarray(0, 1000), bytes.subarray(1000)]));
  const rows = async (of: engine.FileRecord[]) => (await engine.checkAlone(sheet, of)).records.map((one) => one.rows);
  const write = async (of: engine.FileRecord[]) =>
    Buffer.concat(await gather(engine.writeFile(await engine.settleTotals(sheet, of), of)));
  const errorsIn = async (of: engine.FileRecord[]) =>
    (await validate(spec, [await write(of)], sheet.options)).findings.filter(({ severity }) => severity === "error");
  return { spec, sheet, bytes, records, rows, write, errorsIn };
}

function differences(spec: Spec, record: engine.FileRecord, rows: engine.RecordRow[], wanted: engine.RecordRow[]) {
  const isEditable = engine.editableIn(spec, record);
  return rows.flatMap(({ type, values }, row) =>
    spec.rows
      .find(({ key }) => key === type)!
      .fields.flatMap((field, at) => {
        const value = wanted[row]!.values[at]!;
        return isEditable(field) && values[at] !== value ? { row, field: field.id, value } : [];
      }),
  );
}

// A file with an unknown level cannot be cut into records.
const soundLevels = (text: string) => text.replace(/^(HL\*\d+\*\d+\*)(?!2[23]\*)[^*]*/gm, "$123");

describe.each([
  "ca-inpatient/discharges",
  "nm-wc/inpatient",
  "ut-ed/encounters",
  "ar-discharge/1450",
  "pa-discharge/inpatient",
  "ma-ed/visits",
  "wv-discharge/837i",
  "wi-asc/837p",
  "ny-sparcs/inpatient",
])("%s", (id) => {
  it("is written back byte for byte", async () => {
    const { records, write, bytes } = await cut(id, { records: 12 });
    expect(records).toHaveLength(12);
    expect((await write(records)).toString("latin1")).toBe(bytes.toString("latin1"));
  });

  it("has its counts and totals mended when records go", async () => {
    const { records, errorsIn } = await cut(id, { records: 12 });
    expect(await errorsIn(records.slice(0, 5))).toEqual([]);
  });

  it("passes once each broken value is typed again, and its counts follow", async () => {
    const clean = await cut(id, { records: 40 });
    const { spec, sheet, bytes, records, rows, errorsIn } = await cut(id, { records: 40, errorRate: 0.5 }, soundLevels);
    const [was, wanted] = [await rows(records), await rows(clean.records)];
    const mended = records.map((record, at) => {
      const fields = differences(spec, record, was[at]!, wanted[at]!);
      const sameRows =
        was[at]!.length === wanted[at]!.length && record.levels?.length === clean.records[at]!.levels?.length;
      return sameRows ? engine.editRecord(sheet, record, was[at]!, { fields }) : clean.records[at]!;
    });
    const [before, after] = [await engine.checkAlone(sheet, records), await engine.checkAlone(sheet, mended)];
    expect(await errorsIn(mended)).toEqual([]);

    const { counts } = await measure(spec, [bytes], sheet.options);
    const changes = before.records.map(({ findings }, at) => ({
      before: findings,
      after: after.records[at]!.findings,
    }));
    expect(counts.recordsInError).toBeGreaterThan(0);
    expect(
      engine.followCounts(spec, counts, changes, { before: before.counts, after: after.counts }).recordsInError,
    ).toBe(0);
  });
});

it.each(["ca-inpatient/discharges", "ut-ed/encounters", "wv-discharge/837i", "wi-asc/837p"])(
  "%s takes a record that is keyed in",
  async (id) => {
    const { spec, sheet, records, rows, errorsIn } = await cut(id, { records: 3 });
    const wanted = (await rows(records))[2]!;
    let { record, rows: blank } = await engine.blankRecord(sheet, records[0]!);
    expect(record.lines.join()).not.toMatch(/MOCKFORD|R69|2020/);
    for (const [at, { type }] of wanted.entries()) {
      if (blank[at]?.type === type) continue;
      record = engine.editRecord(sheet, record, blank, { addRow: type });
      blank = (await rows([record]))[0]!;
    }
    record = engine.editRecord(sheet, record, blank, { fields: differences(spec, record, blank, wanted) });
    expect(await errorsIn([...records.slice(0, 2), record])).toEqual([]);
  },
);

it("gives one claim its own level when a shared segment changes, and keeps what no field reads", async () => {
  const { sheet, records, rows, write } = await cut("wi-asc/837p", { records: 3 }, (text) =>
    text.replace("~\nHI*", "~\nNTE*ADD*KEEP ME~\nHI*"),
  );
  const fields = [{ row: 0, field: "2010AA.NM109", value: "5550001111" }];
  const changed = records.with(0, engine.editRecord(sheet, records[0]!, (await rows(records))[0]!, { fields }));
  const text = (await write(changed)).toString();
  expect(text.match(/^HL\*\d+\*\*20/gm)).toHaveLength(2);
  expect(text.match(/5550001111/g)).toHaveLength(1);
  expect(text).toContain("KEEP ME");
  expect(() => new X12Parser(true).parse(text.replaceAll("\n", ""))).not.toThrow();
});

it("refuses a value that would break the file, and a file that is cut off", async () => {
  const typed = async (id: string, field: string, value: string) => {
    const { sheet, records, rows } = await cut(id, { records: 1 });
    engine.editRecord(sheet, records[0]!, (await rows(records))[0]!, { fields: [{ row: 0, field, value }] });
  };
  await expect(typed("wi-asc/837p", "CLM01", "A~B")).rejects.toThrow("separator");
  await expect(typed("nm-wc/inpatient", "drg", "1234")).rejects.toThrow("room for 3");
  await expect(typed("nm-wc/inpatient", "lastName", "A\nB")).rejects.toThrow("plain letters");
  await expect(cut("wi-asc/837p", { records: 3 }, (text) => text.slice(0, -60))).rejects.toThrow("structure");
});

describe("an X12 acknowledgement", () => {
  const spec = loadSpec("wi-asc/837p");
  const clean = bytesOf(spec, { records: 2 }).toString();
  const answer = (text: string) =>
    engine.acknowledgeX12(spec, [Buffer.from(text)], { at: "20260105093000", serial: 7 });
  const asking = clean.replace(/\*0(\*[PT]\*:~)/, "*1$1");

  it("accepts a sound file, with a TA1 only if it asks", async () => {
    const answers = await answer(clean);
    expect(answers["999"]).toContain(
      "AK1*HC*1*005010X222A1~\nAK2*837*0001*005010X222A1~\nIK5*A~\nAK9*A*1*1*1~\nSE*6*0001~",
    );
    expect(() => new X12Parser(true).parse(answers["999"].replaceAll("\n", ""))).not.toThrow();
    expect(answers.ta1).toBe("");
    expect((await answer(asking)).ta1).toMatch(/\nTA1\*000000001\*\d{6}\*\d{4}\*A\*000~\nIEA\*0\*/);
  });

  it("gives each fault's code and place", async () => {
    const { "999": set } = await answer(clean.replace("HL*2*", "HL*9*").replace(/^SE\*\d+/m, "SE*3"));
    const position = clean.split("\n").findIndex((line) => line.startsWith("HL*2*")) - 1;
    expect(set).toContain(`IK3*HL*${position}*2000*8~\nIK4*1**I12~`);
    expect(set).toContain("IK5*R*4*5~\nAK9*R*1*1*0~");
    const { ta1, "999": group } = await answer(asking.replace("IEA*1*", "IEA*2*"));
    expect(ta1).toContain("*R*021~");
    expect(group).toContain("AK9*R*1*1*0~");
  });
});
