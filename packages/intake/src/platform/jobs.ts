import type { EventEmitter } from "node:events";
import { createPostgresBackend, Queue, Worker } from "bullmq";
import type { Logger } from "pino";
import type { Settings } from "./settings.ts";

/** Each queue, and what its jobs carry: ids only, never patient data. */
export interface JobData {
  "check-small": { batchId: string };
  "check-large": { batchId: string };
  worksheet: { batchId: string };
  replay: { replayId: string };
  compare: { submitterId: string };
  extract: { extractId: string };
  "sweep-warehouse": Record<string, never>;
  sweep: Record<string, never>;
  reminders: Record<string, never>;
  inboxes: Record<string, never>;
  retention: Record<string, never>;
  email: Record<string, never>;
  expiries: Record<string, never>;
}

export type QueueName = keyof JobData;

/** A job is only a prompt to act on a row. It may be lost or come twice, and one that fails is dropped. */
export interface Jobs {
  /** Does nothing while a job with this id is waiting or running. The lowest `priority` goes first. */
  add<Name extends QueueName>(queue: Name, id: string, data: JobData[Name], priority?: number): Promise<void>;
  repeat(queue: QueueName, everySeconds: number): Promise<void>;
  work<Name extends QueueName>(queue: Name, concurrency: number, handle: (data: JobData[Name]) => Promise<void>): void;
  countWorkers(queue: QueueName): Promise<number>;
  close(): Promise<void>;
}

const dropWhenDone = { removeOnComplete: true, removeOnFail: true };
// A dead worker's jobs move on within about twenty seconds. The batch row bounds the retries.
const takeOver = { lockDuration: 15_000, stalledInterval: 5_000, maxStalledCount: 1_000 };

// A client of Redis waits for ever for it to come back, and no request may.
const patience = 10_000;

async function inTime<Result>(work: Promise<Result>): Promise<Result> {
  let timer: NodeJS.Timeout | undefined;
  const late = new Promise<never>((_, reject) => {
    timer = setTimeout(() => reject(new Error("The job queue did not answer.")), patience);
  });
  return Promise.race([work, late]).finally(() => clearTimeout(timer));
}

export function openJobs(
  { databaseUrl, redisUrl }: Pick<Settings, "databaseUrl" | "redisUrl">,
  log: Logger,
  beforeEachJob: () => Promise<void>,
): Jobs {
  const postgres = { connection: { connectionString: databaseUrl, max: 2, migrate: true } };
  const troubled = (error: Error): void => log.warn({ reason: error.message }, "The job queue reported an error");
  const openQueue = (name: QueueName) =>
    redisUrl
      ? new Queue(name, { connection: { url: redisUrl, enableOfflineQueue: false } })
      : new Queue(name, postgres, createPostgresBackend);
  const queues = new Map<QueueName, ReturnType<typeof openQueue>>();
  const workers: { close(force: boolean): Promise<void> }[] = [];
  const timers: NodeJS.Timeout[] = [];

  async function queue(name: QueueName): Promise<ReturnType<typeof openQueue>> {
    const opened = queues.get(name) ?? openQueue(name);
    if (!queues.has(name)) (opened as EventEmitter).on("error", troubled);
    queues.set(name, opened);
    try {
      await (redisUrl ? inTime<unknown>(opened.waitUntilReady()) : opened.waitUntilReady());
      return opened;
    } catch (error) {
      // BullMQ remembers a failed first connection for ever.
      queues.delete(name);
      await opened.close().catch(troubled);
      throw error;
    }
  }

  return {
    async add(name, id, data, priority) {
      await (await queue(name)).add(name, data, { jobId: id, priority, ...dropWhenDone });
    },
    async repeat(name, everySeconds) {
      async function schedule(): Promise<void> {
        const opened = await queue(name);
        if (redisUrl && (await opened.getJobScheduler(name))?.every === everySeconds * 1000) return;
        await opened.upsertJobScheduler(name, { every: everySeconds * 1000 }, { opts: dropWhenDone });
      }
      await schedule();
      // Redis may come back empty, without the schedule of the very sweep that would refill it.
      if (redisUrl) timers.push(setInterval(() => schedule().catch(troubled), 5000).unref());
    },
    work(name, concurrency, handle) {
      const options = { concurrency, ...takeOver };
      const run = (job: { data: JobData[typeof name] }): Promise<void> => beforeEachJob().then(() => handle(job.data));
      const worker: EventEmitter & (typeof workers)[number] = redisUrl
        ? new Worker(name, run, { ...options, connection: { url: redisUrl } })
        : new Worker(name, run, { ...options, ...postgres }, createPostgresBackend);
      worker.on("error", troubled);
      worker.on("failed", (job, err) => log.error({ err, queue: name, ...job?.data }, "A job failed"));
      workers.push(worker);
    },
    countWorkers: async (name) => (await queue(name)).getWorkersCount(),
    async close() {
      for (const timer of timers) clearInterval(timer);
      await Promise.all([
        ...workers.map((each) => each.close(true)),
        ...[...queues.values()].map((each) => each.close()),
      ]);
    },
  };
}
