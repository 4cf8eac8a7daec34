import { type Cell, type FindingBatches, findingCells, findingColumns } from "./finding-columns.ts";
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

function csvRow(cells: Cell[]): string {
  return `${cells.map(csvCell).join(",")}\r\n`;
}

/** One line for each finding. Text that a spreadsheet would take for a formula gets an apostrophe before it. */
export async function* findingsCsv(batches: FindingBatches): AsyncGenerator<Uint8Array> {
  const encoder = new TextEncoder();
  yield encoder.encode(BYTE_ORDER_MARK + csvRow(findingColumns.map(({ heading }) => heading)));
  for await (const batch of batches) {
    if (batch.length > 0) yield encoder.encode(batch.map((finding) => csvRow(findingCells(finding))).join(""));
  }
}
