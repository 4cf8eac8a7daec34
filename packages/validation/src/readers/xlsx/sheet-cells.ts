import { format } from "numfmt";
import { readBook } from "./book.ts";
import { openParts } from "./parts.ts";
import { readSheet } from "./sheet.ts";

/** The rows of a workbook's first sheet that hold a value, each cell as Excel shows it. */
export async function sheetCells(bytes: Uint8Array): Promise<{ line: number; cells: string[] }[]> {
  const parts = await openParts(bytes);
  const rows: { line: number; cells: string[] }[] = [];
  await readSheet(parts, await readBook(parts), ({ number, cells }) => {
    const shown = Array.from(cells, (cell = "") => (typeof cell === "string" ? cell : format(cell.format, cell.value)));
    rows.push({ line: number, cells: shown });
  });
  return rows;
}
