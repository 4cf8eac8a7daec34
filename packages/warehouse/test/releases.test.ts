import { readFileSync } from "node:fs";
import { loadSpec } from "@clearbatch/specs";
import { readRecords } from "@clearbatch/validation";
import { expect, test } from "vitest";
import { buildRelease } from "../src/index.ts";
import { inSession, load, quarter } from "./support.ts";

const day = (iso) => `{date(${iso.split("-").map(Number).join()})}`;
const charges = (...lines) => lines.map(([REVCODE, cents, UNITS = "1"]) => ({ REVCODE, CHARGE: `{${cents}}`, UNITS }));
const stay = (born, from, to, more = {}) => ({
  DOB: day(born),
  ADMIT: day(from),
  SDATE: day(from),
  EDATE: day(to),
  ...more,
});

async function release(session, id, rows, period, more = {}) {
  const spec = loadSpec(id);
  const sources = [await load(session, "wv-discharge/837i", { rows, period })];
  const built = await buildRelease(session, { spec, sources, period, today: "2026-01-01", ...more });
  const records = [];
  for await (const some of readRecords(spec, [readFileSync(built.path)])) records.push(...some);
  return { ...built, records, text: readFileSync(built.path, "latin1") };
}

const numbers = (record, names) => names.split(" ").map((name) => (record[name] === "" ? null : Number(record[name])));

test("North Carolina's research file", () =>
  inSession(async (session) => {
    const line = charges(
      ["0450", 30000],
      ["0360", 100050],
      ["0710", 20000],
      ["0300", 5000],
      ["0250", 1200],
      ["0420", 999],
    );
    const rows = [
      stay("1980-10-02", "2016-10-01", "2016-10-01", {
        line,
        TCHG: "{157249}",
        RACE: "5",
        SEX: "F",
        ZIP: "253011234",
        DIAG1: "J189",
        SSN: "666010001",
        LNAME: "SAMPLETON",
      }),
      stay("2015-08-15", "2016-10-02", "2016-10-05", { RACE: "1", line: charges(["0118", 100]) }),
      stay("2016-09-20", "2016-10-06", "2016-10-06", { TYPEAD: "4", SRCE: "5" }),
    ];
    const { records, text } = await release(session, "nc-outpatient/research", rows, quarter(2016, 4), {
      suppress: "fac",
    });
    expect(records[0]).toMatchObject({
      fac: "",
      diag1: "J189",
      dxrefmeth1: "0",
      ptzip: "25301",
      fyear: "2017",
      race: "3",
      ethnicity: "2",
      sex: "F",
      asource: "A",
      billtype: "111",
    });
    // Code 420 is in no group, and the total is the one submitted.
    expect(
      numbers(records[0], "agey agem dayscov erflag orflag rehabflag revchg1 revchg3 revchg4 revchg5 revchg10 totchg"),
    ).toEqual([35, null, 1, 1, 1, 0, 0, 1200.5, 50, 12, 300, 1572.49]);
    expect(numbers(records[1], "agey agem dayscov erflag rehabflag revchg1 race ethnicity")).toEqual([
      null,
      13,
      3,
      0,
      1,
      1,
      5,
      1,
    ]);
    expect(records[2]).toMatchObject({ agey: "", agem: "", asource: "N", source: "5" });
    expect(text).not.toMatch(/666010001|SAMPLETON|2016-?10|[0-9a-f]{32}/);
    await expect(release(session, "nc-outpatient/research", rows, quarter(2016, 4))).rejects.toThrow(
      "Choose which of diag1, fac, ptzip",
    );
  }));

const patient = { SSN: "666010001", SEX: "M", DIAG1: "486", diagnosis: [], cause: [] };
const stays = [
  stay("1950-06-01", "2013-12-28", "2014-01-07", {
    ...patient,
    ...{
      RACE: "2",
      TCHG: "{1234550}",
      PROC1: "8154",
      PROC1DATE: day("2013-12-30"),
      diagnosis: [
        { DIAG: "25001", POA: "Y" },
        { DIAG: "40390", POA: "N" },
      ],
    },
    line: charges(["0120", 800049], ["0183", 0, "2"], ["0975", 10000], ["0360", 300000], ["0450", 124501]),
  }),
  stay("1950-06-01", "2014-01-07", "2014-01-20", { ...patient, DIAG1: "4280" }),
  stay("2014-01-25", "2014-02-04", "2014-02-04", { ...patient, SSN: "666010002", TCHG: "{1000000000}" }),
  stay("1950-06-01", "2014-04-20", "2014-04-22", patient),
  stay("1950-06-01", "2014-07-22", "2014-07-23", patient),
];

test("Virginia's patient level file", () =>
  inSession(async (session) => {
    const twice = { ...stays[2], PATNO: "A1" };
    const { records, notes } = await release(
      session,
      "va-pld/patient-level",
      [stays[0], stays[1], twice, twice, stays[3]],
      quarter(2014, 1),
    );
    expect(records.map(({ VHIKey }) => VHIKey)).toEqual(["0114000001", "0114000002", "0114000003"]);
    expect(records[0]).toMatchObject({
      MPN: "510999",
      QYA: "413",
      QYD: "114",
      Race: "5",
      DX1: "486",
      DX2: "25001",
      DX3_POA: "N",
      PX1: "8154",
      CDI: "1",
      CRN: "",
      CCV: "",
      RAT: "1",
      MDC: "",
      APRDRG: "",
    });
    // Ten days, less two of leave.
    expect(numbers(records[0], "Age Ageday LOS PRLOS PSLOS Tchg RBchg RCchg ORchg Othchg")).toEqual([
      63,
      null,
      8,
      2,
      8,
      12346,
      8000,
      100,
      3000,
      1245,
    ]);
    expect(records[1].CCV).toBe("1");
    expect(numbers(records[2], "Age Ageday LOS PRLOS Tchg")).toEqual([null, 10, 0, null, 9999999]);
    expect(notes.join(" ")).toMatch(/1 record left out, because they repeat.*licensed grouper/);
    await expect(
      release(session, "va-pld/patient-level", [stay("1950-06-01", "2020-01-01", "2020-01-02")], quarter(2020, 1)),
    ).rejects.toThrow("ICD-9-CM alone");
  }));

test("Virginia's readmissions: 0 days is a transfer, 90 a readmission, and 91 neither", () =>
  inSession(async (session) => {
    const linked = loadSpec("va-pld/patient-level");
    const links = async (number) =>
      (await release(session, "va-pld/readmissions", stays, quarter(2014, number), { linked })).records.map(
        (record) => [
          ...[
            record.VHIKEY,
            record.RT2_FLAG,
            record.VHIKEY_BEFORE,
            record.RT1_FLAG,
            record.VHIKEY_AFTER,
            record.DX1_AFTER,
          ],
          ...numbers(record, "DAYS_BEFORE DAYS_AFTER"),
        ],
      );
    expect(await links(1)).toEqual([
      ["0114000001", "", "", "T1", "0114000002", "4280", null, 0],
      ["0114000002", "T2", "0114000001", "R1", "0214000001", "486", 0, 90],
    ]);
    expect(await links(2)).toEqual([["0214000001", "R2", "0114000002", "", "", "", 90, null]]);
  }));
