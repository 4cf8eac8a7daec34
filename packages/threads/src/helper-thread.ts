import { parentPort, workerData } from "node:worker_threads";
import { openCodeSets } from "@clearbatch/codesets";
import { BlockChecker, type HelperSetup } from "@clearbatch/validation";

export interface HelperData {
  setup: HelperSetup;
  codeSetFolder: string;
}

const { setup, codeSetFolder }: HelperData = workerData;
const checker = new BlockChecker(setup, openCodeSets(codeSetFolder));

// The first message says that the thread is ready. Each later one answers a block, in order.
parentPort?.postMessage(undefined);
parentPort?.on("message", (block: Uint8Array) => parentPort?.postMessage(checker.check(block)));
