import type { Cell } from "./finding-columns.ts";
import { visible } from "./wording.ts";

// Without this mark, Excel reads the file in the Windows code page.
const BYTE_ORDER_MARK = "\ufeff";
const formulaStart = /^[=+\-@＝＋－＠]/;

function csvCell(cell: Cell): string {
  if (typeof cell !== "string") return String(cell ?? "");
  // A leading tab, line break or space has become a visible sign by now, so it cannot hide a formula.
  const text = visible(cell);
  return `"${formulaStart.test(text) ? "'" : ""}${text.replaceAll('"', '""')}"`;
}

/** Text that a spreadsheet would take for a formula gets an apostrophe before it. */
export function csvRow(cells: Cell[]): string {
  return `${cells.map(csvCell).join(",")}\r\n`;
}

export const csvStart = (headings: string[]): string => BYTE_ORDER_MARK + csvRow(headings);
