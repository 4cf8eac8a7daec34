import { checkBatch, checkWorksheet, openPlatform, readSettings, systemActor } from "@clearbatch/intake";
import { giveWay } from "./give-way.ts";

giveWay();
const platform = openPlatform(readSettings(process.env));

export default function check(batchId: string): Promise<void> {
  return checkBatch(platform, systemActor, batchId, { compareLater: true });
}

export function worksheet(batchId: string): Promise<void> {
  return checkWorksheet(platform, systemActor, batchId);
}
