import { readRecords } from "../src/index.ts";
import { bytesOf, specOf } from "./small-specs.ts";

export const CLAIMS = `
fileType: claims
version: "1"
title: Claims
noun: [claim, claims]
pass: { summary: Any error fails the file. }
format:
  kind: x12
  x12:
    title: a claim file
    group: HC
    transaction: "837"
    versions: [005010X223A2]
    interchangeVersions: ["00501"]
    versionInSet: true
    otherKinds: { X222: professional claims }
    places: { person: 2010CA or 2010BA }
    elementsPerSegment: { HI: 2 }
    loops:
      ST: { segments: BHT, loops: 1000A 2000A+, sample: BHT*0019 }
      1000A: { name: submitter, start: NM1(41), sample: NM1*41*2*SAMPLE*****46 }
      2000A: { name: provider level, start: HL(20), loops: 2010AA 2000B+ }
      2010AA: { name: provider, start: NM1(85), segments: N3 REF*, sample: N3*1 SAMPLE ST }
      2000B: { name: subscriber level, start: HL(22), segments: SBR, loops: 2010BA 2300* 2000C*, sample: SBR*P }
      2010BA: { name: subscriber, start: NM1(IL), segments: N3? DMG?, sample: DMG*D8 }
      2000C: { name: patient level, start: HL(23), segments: PAT, loops: 2010CA 2300+ }
      2010CA: { name: patient, start: NM1(QC), segments: N3? DMG?, sample: DMG*D8 }
      "2300":
        name: claim
        start: CLM
        segments: DTP(434)? REF(EA)? HI(ABK) HI(ABF)* QTY*
        loops: 2310A? 2320* 2400{1,3}
      2310A: { name: attending provider, start: NM1(71), segments: REF* }
      "2320": { name: other insurance, start: SBR, loops: 2330B }
      2330B: { name: other payer, start: NM1(PR) }
      "2400": { name: line, start: LX, segments: SV2 }
order: envelope+ <claim race* diagnosis* days* line*>*
rows:
  envelope:
    name: Envelope
    path: ST
    fields:
      - { id: ISA06, name: Sender, path: ISA06, type: digits, required: true, sample: "287" }
      - { id: sender, name: Submitter, path: 1000A/NM109, required: true }
  claim:
    name: Claim
    path: "2300"
    fields:
      - { id: provider, name: Provider, path: 2010AA/NM109, required: true }
      - { id: relation, name: Relationship, path: 2000C/PAT01 }
      - { id: surname, name: Surname, path: person/NM103, required: true, means: patient.lastName }
      - { id: born, name: Birth date, path: person/DMG02, type: date, required: true }
      - { id: CLM01, name: Control number, path: CLM01, required: true }
      - { id: frequency, name: Frequency, path: CLM05-3, codes: [1] }
      - { id: record, name: Record number, path: REF(EA)02, required: true }
      - { id: principal, name: Principal diagnosis, path: HI*(ABK)-2, required: true }
      - { id: secondCause, name: Second cause, path: HI(ABK)*(ABN)#2-2 }
      - { id: thirdPayer, name: Third payer, path: 2320(T)/2330B/NM109 }
  race: { name: Race, path: person/DMG05^*, fields: [{ id: raceCode, name: Race, path: DMG05-3 }] }
  diagnosis:
    name: Diagnosis
    path: HI*(ABF)
    fields:
      - { id: dx, name: Diagnosis, path: HI*-2, max: 7 }
      - { id: poa, name: POA flag, path: HI*-9, codes: [Y, N] }
  days: { name: Days, path: QTY, fields: [{ id: QTY02, name: Days, path: QTY02 }] }
  line: { name: Line, path: "2400", fields: [{ id: charge, name: Charge, path: SV203, type: digits, required: true }] }
`;

export const strict = specOf(CLAIMS);
export const lenient = specOf(CLAIMS, "format: { x12: { strict: false } }");

export const ISA =
  "ISA*00*          *00*          *ZZ*287            *ZZ*STATE          *240401*1200*^*00501*000000007*0*P*:";

/** Segment 4 of the file is the first of these. */
export const BODY = [
  "BHT*0019",
  "NM1*41*2*SAMPLE*****46*287",
  "HL*1**20*1",
  "NM1*85*2*SAMPLE*****XX*P1",
  "N3*1 SAMPLE ST",
  "HL*2*1*22*1",
  "SBR*P",
  "NM1*IL*1*LISANDRO",
  "DMG*D8*19800229*F**:RET:R5^:RET:E2",
  "CLM*A1*30***11:A:1",
  "REF*EA*M1",
  "HI*ABK:J189*ABN:W19*ABN:Y92",
  "HI*ABF:I10:::::::Y*ABF:E119",
  "HI*ABF:N179",
  "QTY*CA*4",
  "SBR*S",
  "NM1*PR*2*OTHER*****PI*SECOND",
  "SBR*T",
  "NM1*PR*2*OTHER*****PI*THIRD",
  "LX*1",
  "SV2*0120**10",
  "LX*2",
  "SV2*0250**20",
  "HL*3*2*23*0",
  "PAT*19",
  "NM1*QC*1*MOCKFORD",
  "DMG*D8*20100101*M",
  "CLM*A2*5***11:A:1",
  "REF*EA*M2",
  "HI*ABK:R55",
  "LX*1",
  "SV2*0450**5",
];

export const set = (body = BODY, number = "0001") => [
  `ST*837*${number}*005010X223A2`,
  ...body,
  `SE*${body.length + 2}*${number}`,
];

export const interchange = (...sets) =>
  [ISA, "GS*HC*287*STATE*20240401*1200*7*X*005010X223A2", ...sets.flat(), `GE*${sets.length}*7`, "IEA*1*000000007"]
    .map((segment) => `${segment}~\n`)
    .join("");

export const CLEAN = interchange(set());

/** The file with the first segment that starts with `start` replaced, and its count put right. */
export function changed(start, ...segments) {
  const at = BODY.findIndex((segment) => segment.startsWith(start));
  if (at < 0) throw new Error(`no segment starts with ${start}`);
  return interchange(set(BODY.toSpliced(at, 1, ...segments)));
}

export async function recordsOf(spec, content) {
  const records = [];
  for await (const batch of readRecords(spec, [bytesOf(content)])) records.push(...batch);
  return records;
}
