import { expect, test } from "vitest";
import { defaultTrendLimits, exportRecords, findTrends, profileOf, runHistory } from "../src/index.ts";
import { csvRows, inSession, load, quarter } from "./support.ts";

async function found(session, own, others) {
  const { ran } = await runHistory(session, own, others);
  return Object.fromEntries(
    ran
      .filter(({ records, faults }) => records.length + faults.length > 0)
      .map(({ edit, records, faults }) => [edit.id, [...records, ...faults]]),
  );
}

async function exported(session, sources, column) {
  const { path } = await exportRecords(session, {
    spec: sources[0].spec,
    sources,
    period: { from: "2000-01-01", to: "2099-12-31" },
    format: "csv",
  });
  return csvRows(path)
    .map((row) => row[column])
    .sort();
}

test.each([
  ["ar-apcd/medical", ["enrollment", "provider"]],
  ["ar-apcd/enrollment", ["medical"]],
  ["vt-apcd/medical", ["enrollment"]],
  ["vt-apcd/pharmacy", ["enrollment"]],
  ["ma-apcd/dental", ["enrollment", "provider", "product"]],
  ["az-discharge/inpatient", ["emergency"]],
  ["wi-asc/837p", []],
  ["ny-sparcs/inpatient", []],
])("samples of %s for two periods, and of its sister files, do not fail one another", (id, sisters) =>
  inSession(async (session) => {
    const own = await load(session, id, { records: 30, period: quarter(2021, 2), seed: 2 });
    const others = [await load(session, id, { records: 30, period: quarter(2021, 1) })];
    for (const type of sisters)
      others.push(await load(session, id.replace(/\/.*/, `/${type}`), { records: 30, period: own.period, seed: 3 }));
    const { ran } = await runHistory(session, own, others);
    const failing = ran.filter(
      ({ edit, records }) => records.length > 0 && own.spec.pass.categories[edit.category].severity === "error",
    );
    expect(failing.map(({ edit }) => edit.id)).toEqual([]);
    expect(ran.find(({ edit }) => edit.id === "versioning-chain")?.records ?? []).toEqual([]);
  }),
);

test("an edit waits for its other file, then finds only the members who are not in it", () =>
  inSession(async (session) => {
    const members = (...ids) => ({ rows: ids.map((id) => ({ "patient.id": id })), period: quarter(2021, 2) });
    const claims = await load(session, "ar-apcd/medical", members("M1", "M2", "M3"));
    const older = await load(session, "ar-apcd/enrollment", { ...members("M1"), period: quarter(2021, 1) });
    expect((await runHistory(session, claims, [older])).waiting.map(({ id }) => id)).toContain("member-enrolled");
    const current = await load(session, "ar-apcd/enrollment", members("M3"));
    expect((await found(session, claims, [older, current]))["member-enrolled"]).toEqual([2]);
  }));

test("coverage that follows on is not a gap, and a missing quarter is named", () =>
  inSession(async (session) => {
    const spans = (...all) =>
      all.map(([ME162A, ME163A], at) => ({ "patient.id": `M${at}`, ME003: "PR", ME162A, ME163A }));
    const old = ["2019-01-01", "2019-12-31"];
    const first = await load(session, "ar-apcd/enrollment", {
      rows: spans(old, old, old, old),
      period: quarter(2020, 1),
    });
    const rows = spans(
      ...["2020-01-01", "2020-01-02", "2019-12-31", "2019-01-01"].map((start) => [start, "9999-12-31"]),
    );
    const result = await found(session, await load(session, "ar-apcd/enrollment", { rows, period: quarter(2020, 3) }), [
      first,
    ]);
    expect(result["coverage-continuity"]).toEqual([2, 3]);
    expect(result["period-continuity"]).toEqual([expect.stringMatching(/^No file covers .*Apr.* to .*Jun/)]);
  }));

test("exclude_duplicates drops the later claim, whether the first is in this file or an earlier one", () =>
  inSession(async (session) => {
    const claims = (...ids) => ids.map((CLM01) => ({ CLM01 }));
    const first = await load(session, "wi-asc/837p", { rows: claims("A"), period: quarter(2021, 1) });
    const second = await load(session, "wi-asc/837p", {
      rows: claims("B", "A", "B", "C"),
      period: quarter(2021, 2),
      fileName: "exclude_duplicates.txt",
    });
    const { leftOut } = await runHistory(session, second, [first]);
    expect(leftOut).toEqual([2, 3]);
    expect(await exported(session, [first, { ...second, leftOut }], "record_number")).toEqual(["1", "1", "4"]);
  }));

test("a replacement supersedes the original and its additions, and no addition may follow it", () =>
  inSession(async (session) => {
    const day = "{date(2015, 1, 5)}";
    const bills = (...types) => ({
      rows: types.map((billType) => ({ ssn: "666010001", admitted: day, occurred: day, billType })),
    });
    const sources = [await load(session, "nm-wc/inpatient", bills("111", "115"))];
    expect(await found(session, sources[0], [])).toEqual({});
    expect(await exported(session, sources, "billType")).toEqual(["111", "115"]);
    sources.push(await load(session, "nm-wc/inpatient", bills("117")));
    expect(await exported(session, sources, "billType")).toEqual(["117"]);
    expect(await found(session, await load(session, "nm-wc/inpatient", bills("115")), sources)).toEqual({ 23: [1] });
  }));

test("a void removes its claim, which can then not be replaced", () =>
  inSession(async (session) => {
    const claims = (...all) => ({ rows: all.map(([CLM01, type]) => ({ CLM01, MRN: "M1", "CLM05-3": type })) });
    const first = await load(session, "ny-sparcs/inpatient", claims(["A", "1"], ["B", "1"]));
    const second = await load(session, "ny-sparcs/inpatient", claims(["A", "8"], ["B", "7"], ["A", "7"]));
    const { leftOut } = await runHistory(session, second, [first]);
    expect(leftOut).toEqual([3]);
    expect(await exported(session, [first, { ...second, leftOut }], "CLM05-3")).toEqual(["7"]);
  }));

test("control totals that agree with their file raise nothing", () =>
  inSession(async (session) => {
    const apm = await load(session, "co-apcd/apm", {
      rows: Array(2).fill({ AM010: "{150}", AM011: "", AM012: "{900}", AM013: "{-25}" }),
    });
    const totals = { CT003: apm.fileName, CT004: "2", CT007: "{300}", CT008: "", CT009: "{1800}", CT010: "{-50}" };
    const control = await load(session, "co-apcd/apm-control", { rows: [totals, { ...totals, CT009: "{1801}" }] });
    expect(await found(session, control, [apm])).toEqual({ "apm-claims": [2] });
  }));

test("a change in the mix of values is sharp, and a steady volume is not", () =>
  inSession(async (session) => {
    const profiled = async (number, men) => {
      const rows = Array.from({ length: 10 }, (_, at) => ({
        "patient.sex": at < men ? "M" : "F",
        "amount.paid": "10.00",
      }));
      const source = await load(session, "ar-apcd/dental", { rows, period: quarter(2021, number) });
      return { ...source, profile: await profileOf(session, source) };
    };
    const [before, now] = [await profiled(1, 5), await profiled(2, 9)];
    const trends = findTrends(now.spec, now, [before], { ...defaultTrendLimits, leastRecords: 10 });
    const sharp = Object.fromEntries(trends.map(({ rule, sharp }) => [rule, sharp]));
    expect(sharp).toMatchObject({ "trend.volume": false, "trend.amount": false, "trend.mix.DC012": true });
    expect(findTrends(now.spec, now, [before], defaultTrendLimits)).toEqual([]);
  }));

test("a Parquet extract has the period's records, with their types and lists", () =>
  inSession(async (session) => {
    const sources = [];
    for (const number of [1, 2])
      sources.push(await load(session, "wv-discharge/837i", { records: number + 2, period: quarter(2021, number) }));
    const input = { spec: sources[0].spec, sources, period: quarter(2021, 2) };
    const { path, records } = await exportRecords(session, { ...input, format: "parquet" });
    const types = await session.rows(`SELECT DISTINCT typeof(EDATE) AS day, typeof(CHARGE) AS money FROM '${path}'`);
    expect([records, types]).toEqual([4, [{ day: "DATE", money: "DECIMAL(18,2)[]" }]]);
  }));

test("a full replacement must hold every earlier line, but may drop whole years in the June submission", () =>
  inSession(async (session) => {
    const line = (id, year) => ({
      "claim.id": id,
      "claim.line": "1",
      "claim.versioning": "6",
      "claim.paidDate": `${year}-02-01`,
    });
    const [old, kept, late] = [line("A", 2019), line("B", 2020), line("C", 2020)];
    const send = (to, ...rows) =>
      load(session, "ar-apcd/dental", { rows, period: { from: "2019-01-01", to }, fileName: `until ${to}` });
    const lost = async (own, ...others) => (await found(session, await own, others))["replacement-complete"];
    const before = { ...(await send("2020-12-31", old, kept, late)), superseded: true };

    expect(await lost(send("2021-06-30", late, kept, old), before)).toBeUndefined();
    expect(await lost(send("2021-06-30", kept, late), before)).toEqual([
      "This file lacks 1 claim line of until 2020-12-31: see line 6 there.",
    ]);
    const june = await send("2021-03-31", kept, late);
    expect(await lost(june, before)).toBeUndefined();
    expect(await lost(send("2021-03-31", kept), before)).toEqual([expect.stringContaining("line 8 there")]);
    expect(await lost(send("2021-06-30", kept, late), before, june)).toBeUndefined();

    const [one, two] = [await send("2021-06-30", old, kept), await send("2021-06-30", late)].map((part) => ({
      ...part,
      parts: 2,
    }));
    expect((await runHistory(session, one, [before])).waiting.map(({ id }) => id)).toContain("replacement-complete");
    expect(await lost(two, before, one)).toBeUndefined();
  }));

test("a back-out follows from a line of an earlier file, and a version number may not come twice", () =>
  inSession(async (session) => {
    const line = (id, version, status) => ({
      ...{
        "claim.id": id,
        "claim.line": "1",
        "claim.versioning": "1",
        "claim.version": version,
        "claim.status": status,
      },
      "claim.voidDate": "",
      "claim.originalId": "",
    });
    const send = (number, ...rows) => load(session, "ar-apcd/dental", { rows, period: quarter(2021, number) });
    const first = await send(1, line("A", "0", "O"), line("B", "0", "O"), line("C", "0", "O"));
    const second = await send(2, line("A", "1", "B"), line("B", "0", "O"), line("C", "1", "R"), line("D", "1", "B"));
    expect((await found(session, second, [first]))["versioning-chain"]).toEqual([2, 4]);
  }));

test("a provider file is told which providers of its own period's claims it lacks", () =>
  inSession(async (session) => {
    const [march, april] = [
      { from: "2021-03-01", to: "2021-03-31" },
      { from: "2021-04-01", to: "2021-04-30" },
    ];
    const send = (type, period, field, ...ids) =>
      load(session, `co-apcd/${type}`, { rows: ids.map((id) => ({ [field]: id })), period, fileName: type });
    const providers = await send("provider", april, "MP001", "P1", "P2");
    const others = [
      await send("medical", march, "MC024", "P9"),
      await send("enrollment", april, "ME124", "NA", "Unknown"),
    ];
    expect((await runHistory(session, providers, others)).waiting.map(({ id }) => id)).toEqual([
      "provider-left-out",
      "prescriber-left-out",
    ]);
    others.push(await send("medical", april, "MC024", "P4", "P1", "P3", "P3"));
    expect(await found(session, providers, others)).toEqual({
      "provider-left-out": ["This file lacks 2 values of MC024 in medical: P3 and P4."],
    });
  }));
