import { csvRow, csvStart } from "./csv.ts";
import { type FindingBatches, findingCells, findingColumns } from "./finding-columns.ts";

/** One line for each finding. */
export async function* findingsCsv(batches: FindingBatches): AsyncGenerator<Uint8Array> {
  const encoder = new TextEncoder();
  yield encoder.encode(csvStart(findingColumns.map(({ heading }) => heading)));
  for await (const batch of batches) {
    if (batch.length > 0) yield encoder.encode(batch.map((finding) => csvRow(findingCells(finding))).join(""));
  }
}
