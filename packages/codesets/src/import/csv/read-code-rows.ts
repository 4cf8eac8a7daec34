import { CodeSetError } from "../../code-set-error.ts";
import { fitsShape, kindOf, quote } from "../shape.ts";
import type { ReadContext, TextFile } from "../types.ts";
import { type CsvRow, parseCsv } from "./parse-csv.ts";

export interface CodeRow {
  line: number;
  code: string;
  from?: string;
  to?: string;
  edit?: string;
}

const FROM = /^(valid|date)?(from|start|begin|added|effective|eff)(from|start)?(date|dt|on)?$/;
const TO =
  /^(valid|date|effective)?(to|end|until|through|thru|termination|terminated|term|expiry|expiration|expires)(date|dt|on)?$/;
const DATE_LIKE = /^(\d{1,4}[-/.]\d{1,2}[-/.]\d{2,4}|(19|20)\d\d[01]\d[0-3]\d)\b/;
const ROWS_SEARCHED = 20;

const plainName = (cell: string): string => cell.toLowerCase().replace(/[^a-z0-9]/g, "");

/** Finds the header, under any title, and gives each row's code and dates as they are written. */
export function readCodeRows(file: TextFile, set: string | undefined, { note }: ReadContext): CodeRow[] {
  const all = parseCsv(file);
  const header = findHeader(all.slice(0, ROWS_SEARCHED), set);
  const names = header?.row.cells.map(plainName) ?? [];
  // Lists pasted together repeat their header.
  const rows = all.filter(
    ({ line, cells }) => !header || (line > header.row.line && cells[header.code] !== header.row.cells[header.code]),
  );
  if (rows.length === 0) throw new CodeSetError("The file has no codes.");
  if (!header) checkNeedsNoHeader(rows, set);
  if (names.length === 1 && set && !kindOf(set)) checkNamesAreWhole(rows);
  checkLastRow(file, rows);

  const from = names.findIndex((name) => FROM.test(name));
  const to = names.findIndex((name) => TO.test(name));
  const edit = names.indexOf("edit");
  const code = header?.code ?? 0;
  header?.row.cells.forEach((name, column) => {
    if (![code, from, to].includes(column) && rows.some(({ cells }) => DATE_LIKE.test(cells[column] ?? ""))) {
      note(`The dates under ${quote(name)} were not used. To use them, head the column "from" or "to".`);
    }
  });
  return rows.map(({ line, cells }) => ({
    line,
    code: cells[code] ?? "",
    from: cells[from],
    to: cells[to],
    edit: cells[edit],
  }));
}

/** A lone column of names; else that headed `code`; else one named for the set; else one ending in `code` or `id`. */
function findHeader(rows: CsvRow[], set: string | undefined): { row: CsvRow; code: number } | undefined {
  const [first] = rows;
  const isOneColumn = first?.cells.length === 1 && !rows.some(({ cells }) => cells.map(plainName).includes("code"));
  if (isOneColumn && set && !kindOf(set) && /name$/.test(plainName(first.cells[0]!))) return { row: first, code: 0 };

  const setName = plainName(set ?? "code").replace(/s$/, "");
  const tests = [/^codes?$/, new RegExp(`^${setName}s?(codes?|id|number)?$`), /code$/, /(^|[a-z]{3})id$/];
  // A header never comes below a row of data.
  const firstData = rows.findIndex(
    ({ cells }) => looksLikeCode(cells[0]!, set) && !cells.map(plainName).includes("code"),
  );
  const above = firstData < 0 ? rows : rows.slice(0, firstData);
  for (const test of tests) {
    // From the bottom, because a title may be the set's name too.
    for (const row of above.toReversed()) {
      // "Medicaid" ends in "id", but is an entry in a list of payers.
      const columns = row.cells.flatMap((cell, at) => (test.test(plainName(cell)) && !/aid$/i.test(cell) ? [at] : []));
      if (columns.length === 1) return { row, code: columns[0]! };
      if (columns.length > 1) {
        throw new CodeSetError(
          `Line ${row.line} has several columns that may hold the codes. Head just one of them "code".`,
        );
      }
    }
  }
  return undefined;
}

function looksLikeCode(cell: string, set: string | undefined): boolean {
  if (set && kindOf(set)) return fitsShape(set, cell.toUpperCase().replace(".", ""));
  return /^\S*\d\S*$/.test(cell) && plainName(cell) !== plainName(set ?? "") && !/(code|id)$/i.test(cell);
}

function checkNeedsNoHeader(rows: CsvRow[], set: string | undefined): void {
  const first = rows[0]!.cells[0]!;
  if (!looksLikeCode(first, set) && !/^[\d-]+$/.test(first)) {
    throw new CodeSetError(
      `The file starts with ${quote(first)} and has no column headed "code". Give the codes' column that heading.`,
    );
  }
  if (rows.some(({ cells }) => cells.slice(1).some((cell) => DATE_LIKE.test(cell)))) {
    throw new CodeSetError(
      'The file has dates but no header. Add a first line that names the columns, such as "code,from,to".',
    );
  }
}

/** Under a single heading, a second cell is the rest of a name such as ACME, INC. */
function checkNamesAreWhole(rows: CsvRow[]): void {
  const split = rows.find(({ cells }) => cells.slice(1).some(Boolean));
  if (split) {
    throw new CodeSetError(
      `Line ${split.line} has more cells than the header. Put quotation marks around a name that holds a comma.`,
    );
  }
}

function checkLastRow(file: TextFile, rows: CsvRow[]): void {
  const last = rows.at(-1)!;
  const width = rows[0]!.cells.length;
  const othersAreEven = rows.length > 2 && rows.every((row) => row === last || row.cells.length === width);
  if (othersAreEven && last.cells.length < width && last.line === file.lines.length) {
    throw new CodeSetError(`The file is cut off in the middle of line ${last.line}. Save or download it again.`);
  }
}
