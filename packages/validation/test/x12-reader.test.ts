import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { validate } from "../src/index.ts";
import { createX12Reader } from "../src/readers/x12/reader.ts";
import { bytesOf, check, placesOf, specOf } from "./small-specs.ts";
import { BODY, CLAIMS, CLEAN, changed, ISA, interchange, lenient, recordsOf, set, strict } from "./x12-files.ts";

const places = async (spec, file) => placesOf(await check(spec, file));
const wrapped = (width) => CLEAN.replaceAll("\n", "").replace(new RegExp(`.{${width}}`, "g"), "$&\r\n");
const otherDelimiters = CLEAN.replace(/[*^:~]/g, (usual) => ({ "*": "|", "^": "!", ":": ">", "~": "\x1c" })[usual]);

describe("paths", () => {
  it("fill a claim's rows from its own loops and those above it", async () => {
    const [first, second] = await recordsOf(strict, CLEAN);
    expect(first).toMatchObject({
      provider: "P1",
      relation: "",
      surname: "LISANDRO",
      frequency: "1",
      secondCause: "Y92",
      thirdPayer: "THIRD",
      race: [{ raceCode: "R5" }, { raceCode: "E2" }],
      diagnosis: [{ dx: "I10", poa: "Y" }, { dx: "E119", poa: "" }, { dx: "N179" }],
      days: [{ QTY02: "4" }],
      line: [{ charge: "10" }, { charge: "20" }],
    });
    expect(second).toMatchObject({ provider: "P1", relation: "19", surname: "MOCKFORD", thirdPayer: "" });
  });

  it("never take a dependant's missing value from the subscriber", async () => {
    expect(await places(strict, changed("DMG*D8*2010"))).toEqual(["born.missing 29"]);
  });

  it("point at the segment and element of a value", async () => {
    expect(await places(strict, changed("HI*ABF", "HI*ABF:I10*ABF:E119:::::::X"))).toEqual(["poa.code 16 2"]);
    expect(await places(strict, changed("REF*EA", "REF*EA"))).toEqual(["record.missing 14 2"]);
  });

  it("report a control value once, however many sets repeat it", async () => {
    const file = interchange(set(), set(BODY, "0002")).replace("*287  ", "*ABC  ");
    expect(await places(strict, file)).toEqual(["ISA06.format 1 6"]);
  });

  it.each([
    ["change: { record: { path: 2999/REF02 } }", /Field record.*2999 is not a loop/],
    ["change: { record: { path: NTE02 } }", /loop 2300 has no segment NTE/],
    ["change: { record: { path: REF } }", /must end in an element/],
    ["change: { record: { path: REF02 or CLM01 } }", /different level/],
    ["change: { sender: { path: 2300/CLM01 } }", /below its control row/],
    ["format: { x12: { loops: { 2310A: { loops: 2311 } } } }", /2311.*not defined/],
    ["format: { x12: { loops: { 2310A: { loops: '2300' } } } }", /holds itself/],
    ["format: { x12: { loops: { 2310A: { segments: REF!! } } } }", /REF!! is not a segment/],
  ])("are refused on load: %s", (more, message) => {
    expect(() => specOf(CLAIMS, more)).toThrow(message);
  });
});

describe("a file as people save it", () => {
  it.each([
    ["without line breaks", CLEAN.replaceAll("\n", "")],
    ["with CR LF and indents", CLEAN.replaceAll("\n", "\r\n \t ")],
    ["with LF as terminator, and none at the end", CLEAN.replaceAll("~", "").trimEnd()],
    ["with CR LF as terminator", CLEAN.replaceAll("~\n", "\r\n")],
    ["with lines filled with blanks and no other terminator", CLEAN.replaceAll("~", "    ")],
    ["wrapped at 80 columns", wrapped(80)],
    ["wrapped just before ISA's terminator", wrapped(105)],
    ["with blanks before and an end-of-file mark after", `\n ${CLEAN}\n\x1a`],
    ["with other delimiters", otherDelimiters],
  ])("reads as the clean file %s", async (_, file) => {
    expect(await places(strict, file)).toEqual([]);
    expect(await recordsOf(strict, file)).toEqual(await recordsOf(strict, CLEAN));
  });

  it("may be two files joined, each with a byte order mark", async () => {
    const report = await validate(strict, [Buffer.from(`\ufeff${CLEAN}\ufeff${CLEAN}`)], { today: "2024-04-01" });
    expect(report).toMatchObject({ records: 4, findings: [] });
  });

  it("may hold interchanges with different delimiters", async () => {
    expect(await check(strict, CLEAN + otherDelimiters)).toMatchObject({ records: 4, findings: [] });
  });

  it("names an encoding or end-of-file mark that the spec refuses, once", async () => {
    const file = CLEAN.replace("LISANDRO", "LÍSANDRO").replace("MOCKFORD", "MÖCKFORD");
    expect(await places(strict, file)).toEqual(["file.encoding 11 3"]);
    expect(await places(specOf(CLAIMS, "format: { encoding: utf-8 }"), file)).toEqual([]);
    expect(await places(specOf(CLAIMS, "format: { forbid: [eof-mark] }"), `${CLEAN}\x1a`)).toEqual(["file.eof-mark"]);
  });
});

describe("one fault gives one finding, and both claims are still counted", () => {
  it.each([
    ["x12.stray-text 1", `Your VISA, ISA, and claims: ${CLEAN}`],
    ["x12.stray-text 39", `${CLEAN}Thank you`],
    ["x12.isa-width 1 2", CLEAN.replaceAll("          ", " ")],
    ["x12.delimiter 1 11", CLEAN.replace("*^*", "*U*")],
    ["x12.missing-header 1", CLEAN.slice(ISA.length + 2).replace("^", "")],
    ["x12.missing-header 3", CLEAN.replace(/ST\*837.*\n/, "")],
    ["x12.missing-trailer 36", CLEAN.replace(/SE\*.*\n/, "")],
    ["x12.count 36 1", CLEAN.replace("SE*34", "SE*35")],
    ["x12.count 37 1", CLEAN.replace("GE*1", "GE*2")],
    ["x12.count 38 1", CLEAN.replace("IEA*1", "IEA*")],
    ["x12.control-number 36 2", CLEAN.replace("SE*34*0001", "SE*34*1")],
    ["x12.control-number 38 2", CLEAN.replace("IEA*1*000000007", "IEA*1*000000008")],
    ["x12.version 1 12", CLEAN.replace("*00501*", "*00602*")],
    ["x12.version 2 8", CLEAN.replace("*00501*", "*00401*").replaceAll("005010X223A2", "004010X096A1")],
    ["x12.version 3 3", CLEAN.replace("0001*005010X223A2", "0001")],
    ["x12.kind 2 8", CLEAN.replaceAll("X223A2", "X222A1").replaceAll("SV2", "SV1")],
    ["x12.hl-number 9 1", changed("HL*2", "HL*9*1*22*1")],
    ["x12.hl-parent 27 2", changed("HL*3", "HL*3*1*23*0")],
    ["x12.hl-level 27 3", changed("HL*3", "HL*3*2*PT*0")],
    ["x12.hl-child 9 4", changed("HL*2", "HL*2*1*22*0")],
    ["x12.missing-loop 3", changed("NM1*41")],
    ["x12.missing-segment 13", changed("HI*ABK")],
    ["x12.missing-segment 7", changed("NM1*85")],
    ["x12.missing-segment 13", changed("CLM*A1")],
    ["x12.missing-segment 6", changed("HL*1")],
    ["x12.missing-segment 23", changed("LX*1")],
    ["x12.unexpected-segment 19", changed("QTY", "QTY*CA*4", "NM1*XX", "REF*1G*1", "REF*0B*2")],
    ["x12.unexpected-segment 9", changed("N3", "N3*1 SAMPLE~ street")],
    ["x12.segment-order 15", changed("REF*EA", "REF*EA*M1", "DTP*434")],
    ["x12.repeated-segment 15", changed("REF*EA", "REF*EA*M1", "REF*EA*M2", "REF*EA*M3")],
    ["x12.repeated-loop 29", changed("LX*2", "LX*2", "SV2***1", "LX*3", "SV2***1", "LX*4")],
    ["x12.too-long 14", changed("REF*EA", `REF*EA*${"1".repeat(40_000)}`)],
    ["x12.too-long 13", changed("HI*ABF", ...Array(7).fill(`HI${"*ABF".repeat(3000)}`))],
    ["file.cut-off 33", CLEAN.slice(0, CLEAN.indexOf(":R55"))],
    ["file.cut-off 36", CLEAN.slice(0, CLEAN.indexOf("GE*1"))],
  ])("%s", async (place, file) => {
    const report = await check(strict, file);
    // A terminator inside a value also adds a segment to the count.
    const found = placesOf(report).filter((one) => !file.includes("~ street") || !one.startsWith("x12.count"));
    expect(found).toEqual([place]);
    expect(report).toMatchObject({ outcome: "failed", records: 2 });
  });

  it("holds only so much of an endless claim", async () => {
    const report = await check(strict, changed("QTY", ...Array(60_000).fill("QTY*CA*4")));
    expect(report).toMatchObject({ records: 2, findings: [{ rule: "x12.too-long" }] });
  });
});

it.each([
  ["x12.not-x12", "name,born\nSAMPLETON,1980\n"],
  ["x12.kind 3 1", CLEAN.replace("ST*837", "ST*835")],
  ["x12.delimiter 2", CLEAN.replace(/(?<!:)~/g, "")],
  ["x12.control-number 37 2", interchange(set(), set())],
  ["x12.delimiter 38", CLEAN.trimEnd().slice(0, -1)],
  ["file.cut-off 1", ISA.slice(0, 50)],
])("names %s", async (place, file) => {
  expect(await places(strict, file)).toEqual([place]);
});

it("refuses a delimiter other than the one that the guide fixes", async () => {
  const spec = specOf(CLAIMS, 'format: { x12: { delimiters: { component: ":" } } }');
  expect(await places(spec, otherDelimiters)).toEqual(["x12.delimiter 1 16"]);
});

it("gives a fault what an acknowledgment needs", () => {
  const faults = [];
  const reader = createX12Reader(strict, { control() {}, record() {}, fault: (fault) => faults.push(fault) });
  reader.push(bytesOf(changed("REF*EA", "REF*EA*M1", "REF*EA*M2")));
  expect(faults).toMatchObject([
    {
      code: ["IK304", "5"],
      segment: "REF",
      loop: "2300",
      positionInSet: 13,
      controlNumbers: ["000000007", "7", "0001"],
    },
  ]);
});

describe("a spec that is not strict", () => {
  it("discards what no field reads, with the segments of an unknown loop", async () => {
    const file = changed("CLM*A1", "NM1*QD*1*OTHER", "DMG*D8*1950", "CLM*A1", "NTE*ADD*1", "DTP*999");
    expect(await places(lenient, file)).toEqual([]);
    expect(await places(lenient, changed("N3"))).toEqual([]);
  });

  it("leaves a missing segment to its fields, unless it is essential", async () => {
    expect(await places(lenient, changed("HI*ABK"))).toEqual(["principal.missing 13"]);
    const spec = specOf(CLAIMS, "format: { x12: { strict: false, essential: [HI] } }");
    expect(await places(spec, changed("HI*ABK"))).toEqual(["x12.missing-segment 13"]);
  });

  it("leaves an optional loop to its fields", async () => {
    const spec = specOf(CLAIMS, "format: { x12: { strict: false, optional: [1000A] } }");
    expect(await places(spec, changed("NM1*41"))).toEqual(["sender.missing 3"]);
  });

  it("still refuses a repeat whose value would be lost", async () => {
    expect(await places(lenient, changed("LX*2"))).toEqual(["x12.repeated-segment 25"]);
    expect(await places(lenient, changed("LX*2", "LX*2", "SV2***1", "LX*3", "SV2***1", "LX*4"))).toEqual([]);
  });
});

it("gives one report for damaged bytes, however they are cut into chunks", async () => {
  const piece = fc.oneof(fc.constantFrom(...CLEAN.split(/(?<=\n)/), "ISA", "~", "*", "\n", "\x1a", "é"), fc.string());
  const damage = fc.array(fc.tuple(fc.nat(CLEAN.length), fc.nat(120), piece), { maxLength: 8 });
  const property = fc.asyncProperty(
    fc.constantFrom(strict, lenient),
    damage,
    fc.integer({ min: 1, max: 200 }),
    async (spec, changes, size) => {
      const text = changes.reduce((file, [at, cut, added]) => file.slice(0, at) + added + file.slice(at + cut), CLEAN);
      const bytes = bytesOf(text);
      const read = (step) => {
        const events = [];
        const rowText = (row) => [row.line, ...[...row.starts].map((at, i) => row.bytes.slice(at, row.ends[i]).join())];
        const reader = createX12Reader(spec, {
          control: (row) => events.push(rowText(row)),
          record: (rows) => events.push(rows.map(rowText)),
          fault: (fault) => events.push(fault),
          incomplete: () => events.push("incomplete"),
        });
        for (let at = 0; at < bytes.length; at += step) reader.push(bytes.subarray(at, at + step));
        reader.finish();
        return JSON.stringify(events);
      };
      expect(read(size)).toBe(read(bytes.length));
      await validate(spec, [bytes], { today: "2024-04-20" });
    },
  );
  await fc.assert(property, { seed: 837, numRuns: 400 });
}, 120_000);
