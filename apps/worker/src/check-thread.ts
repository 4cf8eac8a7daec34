import {
  catchUp,
  checkBatch,
  checkWorksheet,
  openPlatform,
  readSettings,
  replayBatch,
  systemActor,
} from "@clearbatch/intake";
import { giveWay } from "./give-way.ts";

giveWay();
const platform = openPlatform(readSettings(process.env));

export default async function check(batchId: string): Promise<void> {
  await catchUp(platform);
  return checkBatch(platform, systemActor, batchId, { compareLater: true });
}

export async function replay(id: string): Promise<void> {
  await catchUp(platform);
  return replayBatch(platform, systemActor, id);
}

export async function worksheet(batchId: string): Promise<void> {
  await catchUp(platform);
  return checkWorksheet(platform, systemActor, batchId);
}
