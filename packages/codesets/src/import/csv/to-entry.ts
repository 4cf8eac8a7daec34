import { CodeSetError } from "../../code-set-error.ts";
import type { CodeEntry } from "../../table/build-table.ts";
import { LONGEST_CODE } from "../../table/layout.ts";
import { isDate } from "../calendar.ts";
import { fitsShape, kindOf, quote } from "../shape.ts";
import type { ReadContext } from "../types.ts";
import type { CodeRow } from "./read-code-rows.ts";

/** Sets in which a short number can only be a code that lost its leading zeros in a spreadsheet. */
const DIGITS: Record<string, number> = {
  cpt: 5,
  zip: 5,
  county: 5,
  revenue: 4,
  "ms-drg": 3,
  "apr-drg": 3,
  "country-numeric": 3,
  "state-fips": 2,
  "place-of-service": 2,
};
/** A collection's own set may list diagnoses or procedures, which are looked up without their point. */
const ICD_WITH_POINT = /^(\d{2,3}|E\d{3}|[A-Z]\d[0-9A-Z])\.[0-9A-Z]{1,4}$/;
const NO_DATE = /^(|null|none|n\/?a|nan|-|\\N)$/i;
const MONTHS = "jan feb mar apr may jun jul aug sep oct nov dec".split(" ");

export function toEntry(row: CodeRow, set: string, context: ReadContext): CodeEntry {
  const code = readCode(row, set, context);
  const from = readDate(row.from, row.line, context);
  const to = readDate(row.to, row.line, context);
  if (from && to && from > to) {
    throw new CodeSetError(`Line ${row.line} ends on ${to}, before it starts on ${from}. Correct one of the dates.`);
  }
  return { code, from, to };
}

function readCode({ code: written, line }: CodeRow, set: string, { note }: ReadContext): string {
  const refuse = (problem: string): CodeSetError => new CodeSetError(`Line ${line} has ${quote(written)}. ${problem}`);
  if (!written) throw new CodeSetError(`Line ${line} has no code. Fill it in or delete the line.`);
  if (/^\d([.,]\d+)?E\+\d+$/i.test(written)) {
    throw refuse("A spreadsheet has rounded this code. Format the column as text and enter the codes again.");
  }
  const kind = kindOf(set);
  if (!kind) {
    if (!fitsShape(set, written) || written.length > LONGEST_CODE) {
      throw refuse(`A code or name is up to ${LONGEST_CODE} ASCII characters. Write it as submitters' files do.`);
    }
    if (!ICD_WITH_POINT.test(written)) return written;
    note("Points were dropped from codes shaped like ICD codes, such as V15.82.");
    return written.replace(".", "");
  }

  let code = written.replaceAll(".", "").toUpperCase();
  const digits = DIGITS[set];
  if (digits && written.includes(".")) throw refuse(`Write the code as ${kind.shape}, with no decimal point.`);
  if (digits && /^\d+$/.test(code) && code.length < digits) {
    code = code.padStart(digits, "0");
    note(`Leading zeros were put back on codes of fewer than ${digits} digits.`);
  }
  const ndc = set === "ndc" && /^(\d{4,5})-(\d{3,4})-(\d{1,2})$/.exec(code);
  if (ndc) code = ndc[1]!.padStart(5, "0") + ndc[2]!.padStart(4, "0") + ndc[3]!.padStart(2, "0");
  if (!fitsShape(set, code)) throw refuse(`A code in ${set} is ${kind.shape}. Correct it or delete the line.`);
  return code.slice(0, kind.keyLength);
}

function readDate(written: string | undefined, line: number, { note }: ReadContext): string | undefined {
  if (written === undefined || NO_DATE.test(written)) return undefined;
  const text = written.replace(/[ T]\d{1,2}:\d\d.*$/, "");
  const american = /^(?<month>\d{1,2})[/-](?<day>\d{1,2})[/-](?<year>\d{4})$/.exec(text);
  const parts =
    american ??
    /^(?<year>\d{4})[-/.](?<month>\d{1,2})[-/.](?<day>\d{1,2})$/.exec(text) ??
    /^(?<year>\d{4})(?<month>\d\d)(?<day>\d\d)$/.exec(text) ??
    /^(?<day>\d{1,2})[- ](?<month>[a-z]{3})[a-z]*[- ](?<year>\d{4})$/i.exec(text) ??
    /^(?<month>[a-z]{3})[a-z]*\.? (?<day>\d{1,2}),? (?<year>\d{4})$/i.exec(text);
  const { year = "", month = "", day = "" } = parts?.groups ?? {};
  const monthNumber = String(MONTHS.indexOf(month.toLowerCase()) + 1 || month);
  const date = `${year}-${monthNumber.padStart(2, "0")}-${day.padStart(2, "0")}`;
  if (!isDate(date)) throw new CodeSetError(`Line ${line} has the date ${quote(written)}. Write it as YYYY-MM-DD.`);
  if (american) note("Dates such as 01/02/2024 were read with the month first.");
  return date;
}
