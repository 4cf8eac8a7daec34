import { loadCollection } from "../src/authoring.ts";
import { validate } from "../src/index.ts";

export const COLLECTION = `
title: Test collection
kind: hospital
guide: { title: An invented guide }
calendar: [{ every: quarter, yearStartsIn: 10, due: { daysAfter: 30 } }]
registration: { questions: [{ id: beds, label: Beds, type: number }] }
`;

export function loadFiles(files) {
  const all = { "collection.yaml": COLLECTION, ...files };
  const source = { list: () => Object.keys(all).map((name) => `test/${name}`), read: (path) => all[path.slice(5)] };
  return loadCollection("test", source).specs;
}

export const VISITS = `
fileType: visits
version: "1"
title: Clinic visits
noun: [visit, visits]
format: { kind: delimited, delimiter: "|" }
order: header <visit>* trailer
recordKey: account
recordDate: seen
pass: { summary: Any error fails the file. }
rows:
  header:
    name: Header
    match: HD
    fields:
      - { id: HD, name: Row type, type: unread }
      - { id: sender, name: Submitter code, required: true, equals: submitter, means: file.submitter }
  visit:
    name: Visit
    fields:
      - { id: account, name: Account number, max: 12, required: true, means: visit.accountNumber }
      - { id: born, name: Birth date, type: date, threshold: 90, means: patient.birthDate }
      - { id: seen, name: Visit date, type: date, required: true }
      - { id: sex, name: Sex, codes: { M: Male, F: Female }, required: true }
      - { id: dx, name: Diagnosis, codeSet: icd10cm }
      - { id: charge, name: Charge, type: money, required: true }
      - { id: surname, name: Surname, max: 20, required: true, means: patient.lastName }
  trailer:
    name: Trailer
    match: TR
    fields:
      - { id: TR, name: Row type, type: unread }
      - { id: visits, name: Visit count, type: integer, required: true, equals: count() }
sample: { period: 2024-01-01..2024-03-31, submitter: C100 }
`;

export const STAYS = `
fileType: stays
version: "1"
title: Stays
format: { kind: fixed, length: 50 }
order: <stay>*
pass: { summary: Any error fails the file. }
rows:
  stay:
    name: Stay
    fields:
      - { id: surname, name: Surname, width: 10, required: true }
      - { id: admitted, name: Admission date, width: 8, type: date, required: true }
      - { id: sex, name: Sex, width: 1, codes: [M, F], required: true }
      - { id: charge, name: Charge, width: 7, type: money, fill: zero, required: true }
      - repeat: 3
        fields:
          - { id: "dx{n}", name: "Diagnosis {n}", width: 7, in: diagnoses.code }
          - { id: "poa{n}", name: "POA flag {n}", width: 1, codes: [Y, N], in: diagnoses.poa }
`;

/** A spec made of a base and further keys. */
export const specOf = (base, more = "") =>
  loadFiles({ "_base.yaml": base, "spec.yaml": `include: [_base]\n${more}` })[0];

export function visit(changes = {}) {
  const values = { account: "A1", born: "19800229", seen: "20240115", sex: "F", dx: "I10", charge: "12500" };
  return Object.values({ ...values, surname: "SAMPLETON", ...changes }).join("|");
}

export const visitFile = (rows, end = "\r\n") => ["HD|C100", ...rows, `TR|${rows.length}`, ""].join(end);

export const stay = (surname = "SAMPLETON", codes = "I10    Y") =>
  `${surname.padEnd(10)}20240115F0012500${codes}`.padEnd(50);

export const bytesOf = (content) => (typeof content === "string" ? new TextEncoder().encode(content) : content);

export const check = (spec, content, options = {}) =>
  validate(spec, [bytesOf(content)], { today: "2024-04-20", ...options });

export const placesOf = ({ findings }) =>
  findings.map(({ rule, line, column }) => [rule, line, column].filter(Boolean).join(" "));
