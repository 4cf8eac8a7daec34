import { ProblemsError, sheetCells } from "@clearbatch/validation/authoring";
import { CsvError, parse } from "csv-parse/sync";

export interface TableRow {
  line: number;
  cells: string[];
}

export const TABLE = "The table";

function decode(bytes: Uint8Array): string {
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return new TextDecoder("utf-16le").decode(bytes);
  try {
    return new TextDecoder("utf-8", { fatal: true }).decode(bytes);
  } catch {
    // What Excel saves as CSV.
    return new TextDecoder("windows-1252").decode(bytes);
  }
}

function textRows(text: string): TableRow[] {
  const start = text.trimStart().split("\n", 5);
  const columns = (mark: string): number => Math.max(...start.map((line) => line.split(mark).length));
  const headed = ["\t", ",", ";", "|"].find((mark) => start[0]!.includes(mark));
  const delimiter = columns("\t") > 1 ? "\t" : (headed ?? ",");
  const rows: TableRow[] = [];
  let line = 1;
  parse(text.replaceAll(/\r\n?/g, "\n"), {
    ...{ delimiter, relax_column_count: true, relax_quotes: true },
    on_record(cells, { lines }) {
      rows.push({ line, cells });
      line = lines + 1;
      return null;
    },
  });
  return rows;
}

/** The rows that hold anything, of a workbook, a CSV file or cells pasted from a spreadsheet. */
export async function readTable(bytes: Uint8Array): Promise<TableRow[]> {
  try {
    const isZip = bytes[0] === 0x50 && bytes[1] === 0x4b;
    const rows = isZip ? await sheetCells(bytes) : textRows(decode(bytes));
    return rows
      .map(({ line, cells }) => ({ line, cells: cells.map((cell) => cell.replace(/[^\P{Cc}\n]/gu, " ").trim()) }))
      .filter(({ cells }) => cells.some(Boolean));
  } catch (error) {
    const problem =
      error instanceof CsvError
        ? { line: Number(error.lines), message: "a quotation mark is opened and not closed" }
        : { message: (error as Error).message };
    throw new ProblemsError([{ file: TABLE, ...problem }]);
  }
}
