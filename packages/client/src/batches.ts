import type { Report } from "@clearbatch/validation";
import { type Connection, pause, request } from "./request.ts";
import type { ApiBatch } from "./schemas.ts";

/** The report on the file alone, which is the same whether or not it has been compared with others yet. */
export async function fetchReport(connection: Connection, batchId: string): Promise<Report> {
  return JSON.parse((await request(connection, `/batches/${batchId}/report?alone=true`)).body);
}

/** Follows a batch until it is settled, telling `onChange` of its first state and of each later one. */
export async function watchBatch(
  connection: Connection,
  batchId: string,
  onChange: (batch: ApiBatch) => void,
): Promise<ApiBatch> {
  let previous = "";
  for (let wait = 100; ; wait = Math.min(wait * 1.2, 1000)) {
    const { body } = await request(connection, `/batches/${batchId}`);
    const batch: ApiBatch = JSON.parse(body);
    connection.signal?.throwIfAborted();
    if (body !== previous) onChange(batch);
    if (batch.settled) return batch;
    previous = body;
    await pause(wait);
  }
}
