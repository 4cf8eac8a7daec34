import { CodeSetError } from "../../code-set-error.ts";
import type { CodeEntry } from "../../table/build-table.ts";
import { firstMatch, isDate } from "../calendar.ts";
import { fitsShape } from "../shape.ts";
import type { Format } from "../types.ts";
import { checkWhole, cutOff, firstLines, matchRows } from "./rows.ts";

/** Record type 3 is a code and 7 a modifier; 4 and 8 continue their descriptions. */
const ROW = /^([0-9A-Z ]{3}[0-9A-Z]{2})\d{5}([3478])/;
const QUARTER_ENDS = { JAN: "03-31", APR: "06-30", JUL: "09-30", OCT: "12-31" };
const QUARTERS = Object.keys(QUARTER_ENDS) as (keyof typeof QUARTER_ENDS)[];

/** CMS keeps a terminated code in the file for about four years, so a file can judge the recent past as well. */
const YEARS_BACK = 3;

const isFullRow = (line: string): boolean => ROW.test(line) && /^\d{8}$/.test(line.slice(268, 276));

/** HCPCyyyy_*ANWEB*.txt. */
export const hcpcs: Format = {
  recognises: (file) => firstLines(file, 50).some(isFullRow),

  read(file, context) {
    const afterDisclaimers = file.lines.findIndex((line) => ROW.test(line));
    const rows = matchRows(file, ROW, afterDisclaimers);
    if (file.lines.at(-1) !== "" && /[37]/.test(rows.at(-1)![2]!) && !isFullRow(rows.at(-1)!.input)) {
      throw cutOff(`in the middle of line ${file.lines.length}`);
    }
    const entriesOf = (set: string, type: string): CodeEntry[] =>
      rows
        // Some releases also carry CPT and CDT codes, which are licensed and are sets of their own.
        .filter((row) => row[2] === type && fitsShape(set, row[1]!.trim()))
        .map((row) => ({ code: row[1]!.trim(), from: dateAt(row, 268), to: dateAt(row, 284) }));
    const codes = entriesOf("hcpcs", "3");
    checkWhole(file, codes, /^V53[6-9]/, context);
    return [
      { set: "hcpcs", entries: codes },
      { set: "hcpcs-modifier", entries: entriesOf("hcpcs-modifier", "7") },
    ].filter(({ entries }) => entries.length > 0);
  },

  release({ clues }) {
    const year = Number(firstMatch(clues, /(?<!\d)20\d\d(?!\d)/)?.[0]);
    if (!year) return undefined;
    const month = firstMatch(clues, /(?<![a-z])(jan|apr|jul|oct)(uary|il|y|ober)?(?![a-z])/i)?.[1]?.toUpperCase();
    const quarter = QUARTERS.find((name) => name === month);
    if (!quarter) return { version: `${year}`, from: `${year - YEARS_BACK}-01-01`, to: `${year}-12-31` };
    const index = QUARTERS.indexOf(quarter);
    const from = `${year - YEARS_BACK}-${String(index * 3 + 1).padStart(2, "0")}-01`;
    return { version: `${year} Q${index + 1}`, from, to: `${year}-${QUARTER_ENDS[quarter]}` };
  },

  lastDay: (from) => `${from.slice(0, 4)}-12-31`,
};

function dateAt(row: RegExpExecArray, offset: number): string | undefined {
  const digits = row.input.slice(offset, offset + 8).trim();
  if (!digits) return undefined;
  const date = digits.replace(/^(\d{4})(\d\d)/, "$1-$2-");
  if (isDate(date)) return date;
  throw new CodeSetError(
    `Code ${row[1]!.trim()} has no valid date at position ${offset + 1}. Import the file unchanged.`,
  );
}
