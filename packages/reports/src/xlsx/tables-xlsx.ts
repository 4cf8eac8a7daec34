import { type Sheet, workbookParts } from "./workbook.ts";

/** A workbook of plain tables. Text stays text, whatever it starts with. */
export async function* tablesXlsx(sheets: Sheet[]): AsyncGenerator<Uint8Array> {
  const { writeZip } = await import("@clearbatch/envelope/write-zip");
  yield* writeZip(workbookParts(sheets), { zip64: false });
}
