import { parentPort, workerData } from "node:worker_threads";
import { openCodeSets } from "@clearbatch/codesets";
import { BlockChecker, type BlockResult, type HelperSetup } from "@clearbatch/validation";

export interface HelperData {
  setup: HelperSetup;
  codeSetFolder: string;
}

export interface HelperReply {
  result: BlockResult | undefined;
  buffer: ArrayBuffer;
}

const { setup, codeSetFolder }: HelperData = workerData;
const checker = new BlockChecker(setup, openCodeSets(codeSetFolder));

// The first message says that the thread is ready. Each later one answers a block, in order.
parentPort?.postMessage(undefined);
parentPort?.on("message", (block: Uint8Array<ArrayBuffer>) => {
  const reply: HelperReply = { result: checker.check(block), buffer: block.buffer };
  parentPort?.postMessage(reply, [reply.buffer]);
});
