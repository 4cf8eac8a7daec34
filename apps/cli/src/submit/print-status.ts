import { type ApiBatch, fetchBatch, fetchBatches, watchBatch } from "@clearbatch/client";
import { visible } from "@clearbatch/reports/wording";
import { connect, type PortalFlags } from "./connect.ts";

export interface StatusFlags extends PortalFlags {
  wait?: boolean;
  page?: number;
  json?: boolean;
}

const lineOf = ({ id, status, createdAt, fileName }: Omit<ApiBatch, "timeline">): string =>
  `${id}  ${status.padEnd(10)}  ${createdAt.slice(0, 10)}  ${visible(fileName)}`;

/** One batch, or without an id the latest. Returns the exit status. */
export async function printStatus(id: string | undefined, flags: StatusFlags): Promise<number> {
  const connection = connect(flags, flags.wait ? 6 * 60 : 20);
  if (id === undefined) {
    if (flags.wait) throw new Error("--wait needs a batch's id.");
    const found = await fetchBatches(connection, flags.page);
    console.log(flags.json ? JSON.stringify(found, null, 2) : found.batches.map(lineOf).join("\n") || "No batches.");
    if (!flags.json && found.page < found.pages) console.error(`For older ones, add --page ${found.page + 1}.`);
    return 0;
  }
  const batch = flags.wait ? await watchBatch(connection, id, () => {}) : await fetchBatch(connection, id);
  const words = batch.rejection?.message ?? batch.result?.summary;
  console.log(flags.json ? JSON.stringify(batch, null, 2) : [lineOf(batch), words && visible(words)].join("\n").trim());
  if (!batch.settled) return 3;
  return batch.result?.outcome === "passed" && !batch.rejection ? 0 : 1;
}
