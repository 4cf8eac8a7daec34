import { once } from "node:events";
import { readRecords } from "@clearbatch/validation";
import { fileChunks } from "./file-chunks.ts";
import { findSpec, type SpecFlags } from "./find-spec.ts";

export async function printRecords(path: string, flags: SpecFlags): Promise<void> {
  let records = 0;
  let faults = 0;
  let first = "";
  const batches = readRecords(await findSpec(flags), fileChunks(path), ({ line, message }) => {
    if (faults++ === 0) first = `${line ? `line ${line}: ` : ""}${message}`;
  });
  for await (const batch of batches) {
    records += batch.length;
    if (!process.stdout.write(batch.map((record) => `${JSON.stringify(record)}\n`).join("")))
      await once(process.stdout, "drain");
  }
  if (faults > 0)
    console.error(`clearbatch: ${first}${faults > 1 ? ' Run "clearbatch validate" to see every fault.' : ""}`);
  if (faults > 0 && records === 0) process.exitCode = 1;
}
