import { dateToSerial, getFormatInfo, isValidFormat } from "numfmt";
import { type Book, RichText } from "./book.ts";
import type { Parts } from "./parts.ts";
import { damaged, WorkbookError } from "./workbook-error.ts";

export interface NumberCell {
  /** For a date, days since the start of 1900, as Excel counts them. */
  value: number;
  format: string;
  calculated: boolean;
}

export type Cell = string | NumberCell;

export interface SheetRow {
  number: number;
  /** Up to the last cell that holds a value. Empty cells are holes. */
  cells: (Cell | undefined)[];
}

const MAX_ROWS = 1_048_576;
const MAX_COLUMNS = 16_384;
const DAYS_FROM_1900_TO_1904 = 1462;

interface RawCell {
  type: string;
  style: number;
  value: string;
  calculated: boolean;
}

function columnOf(reference: string): number {
  let column = 0;
  for (const letter of reference.replace(/\d+$/, "")) column = column * 26 + letter.charCodeAt(0) - 64;
  return column;
}

function toCell({ type, style, value, calculated }: RawCell, book: Book): Cell {
  if (value === "") return "";
  if (type === "b") return value === "1" ? "TRUE" : "FALSE";
  if (type === "s") {
    const shared = book.strings[Number(value)];
    if (shared === undefined) throw damaged();
    return shared;
  }
  if (type === "d") {
    const serial = dateToSerial(value.split(/\D/, 6).map(Number), { ignoreTimezone: true });
    return serial ? { value: serial, format: "yyyy-mm-dd", calculated } : value;
  }
  if (type !== "n" || !Number.isFinite(Number(value))) return value;
  const format = book.formats[style] ?? "General";
  const shift = book.from1904 && getFormatInfo(format).isDate ? DAYS_FROM_1900_TO_1904 : 0;
  return { value: Number(value) + shift, format, calculated };
}

/** Calls `onRow` for each row that holds a value, in order. */
export async function readSheet(parts: Parts, source: Book, onRow: (row: SheetRow) => void): Promise<void> {
  const book = { ...source, formats: source.formats.map((format) => (isValidFormat(format) ? format : "General")) };
  const inline = new RichText();
  let row: SheetRow = { number: 0, cells: [] };
  let column = 0;
  let raw: RawCell | undefined;
  let inValue = false;

  function closeCell(cell: RawCell): void {
    if (cell.calculated && cell.value === "" && cell.type === "n") {
      throw new WorkbookError(
        `The formula in row ${row.number}, column ${column} has no saved result. Open the workbook in Excel and save it again.`,
      );
    }
    const value = inline.take() || toCell(cell, book);
    if (value !== "") row.cells[column - 1] = value;
  }

  await parts.read(book.sheetPath, {
    open(name, attribute): void {
      inValue = name === "v";
      if (raw) {
        if (name === "f") raw.calculated = true;
        inline.open(name);
      } else if (name === "c") {
        column = columnOf(attribute("r") ?? "") || column + 1;
        if (column < 1 || column > MAX_COLUMNS) throw damaged();
        raw = { type: attribute("t") ?? "n", style: Number(attribute("s") ?? 0), value: "", calculated: false };
      } else if (name === "row") {
        const number = Number(attribute("r") ?? row.number + 1);
        if (!Number.isInteger(number) || number <= row.number || number > MAX_ROWS) throw damaged();
        row = { number, cells: [] };
        column = 0;
      }
    },
    text(text): void {
      if (raw && inValue) raw.value += text;
      else inline.text(text);
    },
    close(name): void {
      inValue = false;
      inline.close(name);
      if (name === "c" && raw) {
        closeCell(raw);
        raw = undefined;
      } else if (name === "row" && row.cells.length > 0) onRow(row);
    },
  });
}
