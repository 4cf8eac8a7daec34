import type { Report } from "@clearbatch/validation";
import { apiUrl, authorisation, type Connection, pause, refusalOf, request } from "./request.ts";
import type { ApiBatch, ApiBatchPage } from "./schemas.ts";

const pathOf = (batchId: string): string => `/batches/${encodeURIComponent(batchId)}`;

export async function fetchBatches(connection: Connection, page = 1): Promise<ApiBatchPage> {
  return JSON.parse((await request(connection, `/batches?page=${page}`)).body);
}

export async function fetchBatch(connection: Connection, batchId: string): Promise<ApiBatch> {
  return JSON.parse((await request(connection, pathOf(batchId))).body);
}

/** Unless told otherwise, the report on the file alone, which is the same whether or not it has been compared with others yet. */
export async function fetchReport(connection: Connection, batchId: string, { alone = true } = {}): Promise<Report> {
  return JSON.parse((await request(connection, `${pathOf(batchId)}/report${alone ? "?alone=true" : ""}`)).body);
}

/** Every finding, as a stream. It can take as long as the check did, so it has no time limit and no second try. */
export async function fetchFindings(
  connection: Connection,
  batchId: string,
  format: "csv" | "xlsx",
): Promise<AsyncIterable<Uint8Array>> {
  const url = apiUrl(connection, `${pathOf(batchId)}/findings.${format}`);
  const response = await fetch(url, { headers: authorisation(connection), signal: connection.signal });
  if (response.ok && response.body) return response.body;
  throw refusalOf(connection, response.status, await response.text());
}

/** Follows a batch until it is settled, telling `onChange` of its first state and of each later one. */
export async function watchBatch(
  connection: Connection,
  batchId: string,
  onChange: (batch: ApiBatch) => void,
): Promise<ApiBatch> {
  let previous = "";
  for (let wait = 100; ; wait = Math.min(wait * 1.2, 1000)) {
    const asked = Date.now();
    const { body } = await request(connection, pathOf(batchId));
    const batch: ApiBatch = JSON.parse(body);
    connection.signal?.throwIfAborted();
    if (body !== previous) onChange(batch);
    if (batch.settled) return batch;
    previous = body;
    // A slow answer means a busy portal, which more questions would only slow further.
    await pause(Math.max(wait, Math.min((Date.now() - asked) * 10, 5000)));
  }
}
