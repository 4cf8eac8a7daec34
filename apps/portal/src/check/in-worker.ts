import type { jobs } from "./worker/jobs.ts";

type Jobs = typeof jobs;

export interface Question {
  job: keyof Jobs;
  input: unknown;
}

export type Answer = { progress: number } | { result: unknown } | { error: string };

export interface Watch {
  signal?: AbortSignal;
  onProgress?(bytes: number): void;
}

/** Runs one job in a worker of its own. Ending the worker is what cancels the job, and frees all that it held. */
export function inWorker<Name extends keyof Jobs>(
  job: Name,
  input: Parameters<Jobs[Name]>[0],
  { signal, onProgress }: Watch = {},
): Promise<Awaited<ReturnType<Jobs[Name]>>> {
  signal?.throwIfAborted();
  const worker = new Worker(new URL("./worker/main.ts", import.meta.url), { type: "module" });
  return new Promise<Awaited<ReturnType<Jobs[Name]>>>((resolve, reject) => {
    signal?.addEventListener("abort", () => reject(signal.reason), { once: true });
    worker.onerror = () => reject(new Error("The check could not start. Reload the page, and try again."));
    worker.onmessage = ({ data }: MessageEvent<Answer>) => {
      if ("progress" in data) onProgress?.(data.progress);
      else if ("error" in data) reject(new Error(data.error));
      else resolve(data.result as never);
    };
    worker.postMessage({ job, input } satisfies Question);
  }).finally(() => worker.terminate());
}

let queue: Promise<unknown> = Promise.resolve();

/** Files that are dropped together take turns, so that they cannot exhaust the machine. */
export function inTurn<Result>(work: () => Promise<Result>): Promise<Result> {
  const result = queue.then(work);
  queue = result.catch(() => {});
  return result;
}
