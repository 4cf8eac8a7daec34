import { loadSpec } from "@clearbatch/specs";
import { validate } from "@clearbatch/validation";
import { expect, test } from "vitest";
import { exportRecords, writeAuditFile } from "../src/index.ts";
import { csvRows, inSession, load, quarter } from "./support.ts";

// The examples of Exhibit C in the Arkansas APCD Data Submission Guide. The first file is paid in July, the second later.

const always = { from: "2000-01-01", to: "2099-12-31" };

const line = (claim, number, status, paid, more = {}) => ({
  ...{ "claim.id": `${claim}`, "claim.line": `${number}`, "claim.status": status, "amount.paid": `${paid}.00` },
  ...{ "patient.id": "M1", "subscriber.id": "S1", "claim.voidDate": "", "claim.paidDate": "{period.start}", ...more },
});
const originals = (claim, status, more) => [10, 20, 30].map((paid, at) => line(claim, at + 1, status, paid, more));
const version = (number) => ({ "claim.version": number });

async function loadAll(session, id, approach, files) {
  const sources = [];
  for (const [at, rows] of files.entries()) {
    const all = rows.map((row) => ({ ...row, "claim.versioning": `${approach}` }));
    sources.push(await load(session, id, { rows: all, period: quarter(2020, at + 1) }));
  }
  return sources;
}

async function amounts(session, sources, column = "MC063") {
  const { path } = await exportRecords(session, {
    spec: loadSpec(sources[0].spec.id),
    sources,
    period: always,
    format: "csv",
  });
  return csvRows(path)
    .map((row) => Number(row[column]))
    .sort((a, b) => a - b);
}

test.each([
  [
    "1, version numbers",
    1,
    [
      originals(789, "O", version("00")),
      [
        line(789, 1, "B", -10, version("01")),
        line(789, 2, "A", 5, version("01")),
        line(789, 1, "R", 15, version("02")),
      ],
    ],
    [5, 15, 30],
  ],
  [
    "1, after only the back-out",
    1,
    [originals(789, "O", version("00")), [line(789, 1, "B", -10, version("01"))]],
    [20, 30],
  ],
  [
    "1, with the later version sent first",
    1,
    [[line(789, 1, "M", 15, version("10"))], [line(789, 1, "A", 5, version("9"))]],
    [15],
  ],
  [
    "2, version dates without a status",
    2,
    [
      originals(321, "F", { "claim.versionDate": "16015" }),
      [-10, 20].map((paid) => line(321, 1, "F", paid, { "claim.versionDate": "16036" })),
    ],
    [-10, 10, 20, 20, 30],
  ],
  [
    "2, version dates with a status",
    2,
    [originals(321, "O", { "claim.versionDate": "16015" }), [line(321, 1, "A", 25, { "claim.versionDate": "16036" })]],
    [20, 25, 30],
  ],
  // The guide prints a total of 30, but its own sum, 60 less 20, is 40.
  [
    "3, original claim number",
    3,
    [originals(321, "O"), [line(456, 1, "O", -20, { "claim.originalId": "321" })]],
    [-20, 10, 20, 30],
  ],
  ["4, status and paid date", 4, [originals(123, "O"), [line(123, 2, "B", -20), line(123, 3, "A", 10)]], [10, 10]],
  [
    "5, paid date alone",
    5,
    [originals(456, "F"), [line(456, 1, "F", -10), line(456, 1, "F", 20)]],
    [-10, 10, 20, 20, 30],
  ],
  ["6, complete replacement", 6, [originals(1, "F"), [line(1, 1, "F", 11), line(2, 1, "F", 7)]], [7, 11]],
  ["8, none", 8, [originals(1, "F"), [line(1, 1, "F", 11)]], [10, 11, 20, 30]],
  ["1, a void", 1, [originals(749, "O", version("00")), [line(749, 1, "V", -20, version("01"))]], [-20, 10, 20, 30]],
])("approach %s", (_, approach, files, standing) =>
  inSession(async (session) => {
    expect(await amounts(session, await loadAll(session, "ar-apcd/medical", approach, files))).toEqual(standing);
  }),
);

test("approach 7: of one fill, the higher claim number stands", () =>
  inSession(async (session) => {
    const fill = (PC018, PC032, PC058, PC028) => ({ PC018, PC032, PC058, PC028 });
    const [first, refill, other] = [
      fill("100", "2014-07-15", "72", "00"),
      fill("100", "2014-08-15", "72", "01"),
      fill("225", "2015-08-30", "175", "00"),
    ];
    const rows = [
      line(1589, 1, "A", 20, first),
      line(999, 1, "A", 15, first),
      line(567, 1, "O", 10, first),
      line(2235, 1, "O", 20, refill),
      line(789, 1, "O", 30, other),
      line(1864, 1, "B", -30, other),
    ];
    expect(await amounts(session, await loadAll(session, "ar-apcd/pharmacy", 7, [rows]), "PC036")).toEqual([20, 20]);
  }));

test("the audit file holds each doubtful claim whole, and the return takes its place", () =>
  inSession(async (session) => {
    const spec = loadSpec("ar-apcd/medical");
    const sources = await loadAll(session, spec, 4, [
      [
        line("DUP", 1, "O", 25),
        line("DUP", 2, "O", 50),
        line("DUP", 2, "O", 50),
        line("FINE", 1, "O", 7),
        line("CHAIN", 1, "O", 125),
      ],
      [
        line("WHO", 1, "O", 100),
        line("WHO", 2, "O", 150, { "patient.id": "M2" }),
        line("CHAIN", 1, "B", -125),
        line("CHAIN", 1, "B", -125),
      ],
    ]);
    const text = (await writeAuditFile(session, { spec, sources, today: "2020-08-01" })).text.join("");
    const rows = text
      .trimEnd()
      .split(/\r?\n/)
      .map((row) => row.split("|"));
    expect(rows[1].slice(4, 7).concat(rows[1].at(-1))).toEqual(["2013-01-01", "2020-06-30", "8", "PRODDIA"]);
    const details = rows
      .filter(([type]) => type === "DD")
      .map((row) => [row[rows[4].indexOf("MC004")], row.at(-4), row.at(-2)].join());
    expect(details).toEqual([
      "DUP,2020-01-01,",
      ...Array(2).fill("DUP,2020-01-01,Duplicate Claim Line Number"),
      "CHAIN,2020-01-01,Suspect Versioning Chain",
      ...Array(2).fill("WHO,2020-04-01,Inconsistent Member ID Value"),
      ...Array(2).fill("CHAIN,2020-04-01,Suspect Versioning Chain"),
    ]);

    const unchanged = rows
      .map((row) => (["DH", "DD"].includes(row[0]) ? row.slice(0, -2) : row).join("|"))
      .join("\r\n");
    const report = await validate(spec, [Buffer.from(`${unchanged}\r\n`)], { today: "2020-08-10" });
    expect([report.variant, report.rules.filter(({ fails, effect }) => fails && effect === "fail")]).toEqual([
      "audit-return",
      [],
    ]);

    const mended = [line("DUP", 1, "O", 25), line("DUP", 2, "O", 51)].map((row) => ({
      ...row,
      "claim.versioning": "4",
    }));
    const answer = await load(session, spec, { variant: "audit-return", rows: mended, period: quarter(2020, 2) });
    expect(await amounts(session, [...sources, answer])).toEqual([7, 25, 51, 100, 150]);
  }));
