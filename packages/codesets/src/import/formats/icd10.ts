import { fiscalRelease, fiscalYearEnd } from "../calendar.ts";
import { fitsShape } from "../shape.ts";
import type { Format, ReadContext, ReadList, TextFile } from "../types.ts";
import { checkWhole, firstLines, matchRows } from "./rows.ts";

const ORDER_ROW = /^\d{5} (?=.{7} [01] )([0-9A-Z]{3,7}) +([01]) \S/;
const CODES_ROW = /^(?=[0-9A-Z ]{7} \S)([0-9A-Z]{3,7}) +\S/;
const POA_HEADER = /^\S+\t"?POAexemptCode/i;
const POA_ROW = /^\d+\t *([A-Z][0-9A-Z]{2})\.?([0-9A-Z]{0,4}) *\t/;

const LAST_DIAGNOSES = /^Z998/;
/** Since FY2021 the chapter of special-purpose codes follows Z. */
const LAST_DIAGNOSES_SINCE_2021 = /^U07/;
const LAST_PROCEDURES = /^X[W-Z]/;

const byFiscalYear: Pick<Format, "release" | "lastDay"> = {
  release: ({ clues }) => fiscalRelease(clues),
  lastDay: fiscalYearEnd,
};

/** icd10cm_order_YYYY.txt and icd10pcs_order_YYYY.txt. Headings are left out: only a billable code is valid. */
export const icd10Order: Format = {
  ...byFiscalYear,
  recognises: (file) => ORDER_ROW.test(firstLines(file, 1)[0] ?? ""),
  read(file, context) {
    const billable = matchRows(file, ORDER_ROW).filter((row) => row[2] === "1");
    return toList(
      file,
      billable.map((row) => row[1]!),
      context,
    );
  },
};

/** icd10cm_codes_YYYY.txt and icd10pcs_codes_YYYY.txt. */
export const icd10Codes: Format = {
  ...byFiscalYear,
  recognises(file, set) {
    // A code and a title is also what any hand-made list looks like, so another set's name rules this format out.
    if (set && !set.startsWith("icd10") && !/icd-?10/i.test(file.name)) return false;
    const code = CODES_ROW.exec(firstLines(file, 1)[0] ?? "")?.[1] ?? "";
    return fitsShape("icd10cm", code) || fitsShape("icd10pcs", code);
  },
  read: (file, context) =>
    toList(
      file,
      matchRows(file, CODES_ROW).map((row) => row[1]!),
      context,
    ),
};

/** POAexemptCodesFYnn.txt. */
export const poaExempt: Format = {
  ...byFiscalYear,
  release: (file) => fiscalRelease([...file.clues, file.lines[0]!.replace(/^Ord(er|FY)/i, "FY")]),
  recognises: ({ lines }) => POA_HEADER.test(lines[0]!),
  read(file, context) {
    const entries = matchRows(file, POA_ROW, 1).map((row) => ({ code: row[1]! + row[2]! }));
    checkWhole(file, entries, LAST_DIAGNOSES, context);
    return [{ set: "poa-exempt", entries }];
  },
};

function toList(file: TextFile, codes: string[], context: ReadContext): ReadList[] {
  const entries = codes.map((code) => ({ code }));
  // Both lists are in order: diagnoses start at A, and procedures at 0.
  const isProcedures = /pcs/i.test(file.name) || !fitsShape("icd10cm", codes[0] ?? "");
  const since2021 = codes.includes("Z20822");
  const lastDiagnoses = since2021 ? LAST_DIAGNOSES_SINCE_2021 : LAST_DIAGNOSES;
  checkWhole(file, entries, isProcedures ? LAST_PROCEDURES : lastDiagnoses, context);
  return [{ set: isProcedures ? "icd10pcs" : "icd10cm", entries }];
}
