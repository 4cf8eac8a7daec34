import { CsvError, parse } from "csv-parse/sync";
import { CodeSetError } from "../../code-set-error.ts";
import type { TextFile } from "../types.ts";

export interface CsvRow {
  line: number;
  cells: string[];
}

const DELIMITERS = ["\t", ",", ";", "|"];

/** The rows that hold anything, with their cells trimmed. */
export function parseCsv(file: TextFile): CsvRow[] {
  const declared = /^"?sep=(.)"?$/i.exec(file.lines[0]!)?.[1];
  const rows: CsvRow[] = [];
  try {
    parse(file.lines.join("\n"), {
      delimiter: declared ?? likeliestDelimiter(file),
      record_delimiter: "\n",
      from_line: declared ? 2 : 1,
      comment: "#",
      comment_no_infix: true,
      ltrim: true,
      relax_column_count: true,
      relax_quotes: true,
      on_record(record: string[], { lines }) {
        const cells = record.map(cleanCell);
        if (cells.some(Boolean)) rows.push({ line: lines, cells });
        return null;
      },
    });
  } catch (error) {
    if (!(error instanceof CsvError)) throw error;
    const where = `after line ${rows.at(-1)?.line ?? 0}`;
    throw new CodeSetError(`A quotation mark ${where} is never closed. The file may be cut off; save it again as CSV.`);
  }
  return rows;
}

/** The delimiter found on the most lines; of equals, the one that comes earliest in them. */
function likeliestDelimiter({ lines }: TextFile): string {
  const sample = lines.slice(0, 100).map((line) => line.replace(/"[^"]*"/g, ""));
  const scores = DELIMITERS.map((delimiter) => {
    const places = sample.map((line) => line.indexOf(delimiter)).filter((place) => place >= 0);
    return { delimiter, lines: places.length, distance: places.reduce((sum, place) => sum + place, 0) };
  });
  return scores.sort((a, b) => b.lines - a.lines || a.distance - b.distance)[0]!.delimiter;
}

/** Drops invisible characters, and the ="007" or '007 with which people keep a spreadsheet off their zeros. */
function cleanCell(cell: string): string {
  return cell
    .replace(/[\u200b\ufeff]/g, "")
    .trim()
    .replace(/^=?"(.*)"$/, "$1")
    .replace(/^'(.*?)'?$/, "$1")
    .trim();
}
