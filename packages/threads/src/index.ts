import { availableParallelism } from "node:os";
import { join } from "node:path";
import { setImmediate } from "node:timers/promises";
import { Worker } from "node:worker_threads";
import type { BlockResult, Helper, RunOptions } from "@clearbatch/validation";
import type { HelperData, HelperReply } from "./helper-thread.ts";

/** A smaller file is done before a thread has started and warmed up. */
const BYTES_FOR_A_THREAD = 24 * 1024 * 1024;
/** Past this, the one thread that adds up the results is the limit. */
const MOST_THREADS = 8;
/** A helper always has its next block at hand. */
const BLOCKS_IN_HAND = 4;
const USUAL_BLOCK = 1 << 20;

interface Answer {
  resolve(result: BlockResult | undefined): void;
  reject(error: Error): void;
}

/** The portal's bundler would take `new Worker` as a script to bundle, and fail to find it. */
class Thread extends Worker {}

class ThreadHelper implements Helper {
  private readonly worker: Worker;
  private readonly owed: Answer[] = [];
  private readonly spare: ArrayBuffer[] = [];
  private isReady = false;
  failure: Error | undefined;

  constructor(workerData: HelperData) {
    const entry = join(process.env.CLEARBATCH_HOME ?? process.cwd(), "dist", "cli", "helper-thread.js");
    this.worker = new Thread(entry, { workerData, execArgv: [] });
    this.worker.on("message", (reply: HelperReply | undefined) => {
      this.isReady = true;
      if (!reply) return;
      this.spare.push(reply.buffer);
      this.owed.shift()?.resolve(reply.result);
    });
    this.worker.on("error", (error: Error) => {
      this.failure = error;
      for (const answer of this.owed.splice(0)) answer.reject(error);
    });
  }

  get isFree(): boolean {
    return this.isReady && !this.failure && this.owed.length < BLOCKS_IN_HAND;
  }

  check(block: Uint8Array): Promise<BlockResult | undefined> {
    // The helper hands each buffer back, since fresh memory costs more than a copy.
    const used = this.spare.pop();
    const buffer =
      used && used.byteLength >= block.length ? used : new ArrayBuffer(Math.max(block.length, USUAL_BLOCK));
    const copy = new Uint8Array(buffer, 0, block.length);
    copy.set(block);
    this.worker.postMessage(copy, [buffer]);
    return new Promise((resolve, reject) => this.owed.push({ resolve, reject }));
  }

  async close(): Promise<void> {
    await this.worker.terminate();
  }
}

/** How many threads are worth using on a file of this size. */
export const threadsFor = (bytes: number): number =>
  Math.min(availableParallelism(), MOST_THREADS, 1 + Math.floor(bytes / BYTES_FOR_A_THREAD));

/** The engine's `helpers` option for `threads` in all, the calling one included. */
export function helperThreads(threads: number, codeSetFolder: string): RunOptions["helpers"] {
  if (threads <= 1) return undefined;
  return (setup) => {
    const helpers = Array.from({ length: threads - 1 }, () => new ThreadHelper({ setup, codeSetFolder }));
    return {
      helpers,
      async listen() {
        await setImmediate();
        for (const { failure } of helpers) if (failure) throw failure;
      },
      close: async () => void (await Promise.all(helpers.map((helper) => helper.close()))),
    };
  };
}
