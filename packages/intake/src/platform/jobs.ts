import { createPostgresBackend, Queue, Worker } from "bullmq";
import type { Logger } from "pino";

/** Each queue, and what its jobs carry: ids only, never patient data. */
export interface JobData {
  "check-small": { batchId: string };
  "check-large": { batchId: string };
  worksheet: { batchId: string };
  compare: { submitterId: string };
  extract: { extractId: string };
  "sweep-warehouse": Record<string, never>;
  sweep: Record<string, never>;
  reminders: Record<string, never>;
  inboxes: Record<string, never>;
  email: Record<string, never>;
  expiries: Record<string, never>;
}

export type QueueName = keyof JobData;

/** A job is only a prompt to act on a row. It may be lost or come twice, and one that fails is dropped. */
export interface Jobs {
  /** Does nothing while a job with this id is waiting or running. */
  add<Name extends QueueName>(queue: Name, id: string, data: JobData[Name]): Promise<void>;
  repeat(queue: QueueName, everySeconds: number): Promise<void>;
  work<Name extends QueueName>(queue: Name, concurrency: number, handle: (data: JobData[Name]) => Promise<void>): void;
  countWorkers(queue: QueueName): Promise<number>;
  close(): Promise<void>;
}

const dropWhenDone = { removeOnComplete: true, removeOnFail: true };
// A dead worker's jobs move on within about twenty seconds. The batch row bounds the retries.
const takeOver = { lockDuration: 15_000, stalledInterval: 5_000, maxStalledCount: 1_000 };

export function openJobs(connectionString: string, log: Logger): Jobs {
  const connection = { connectionString, max: 2, migrate: true };
  const troubled = (error: Error): void => log.warn({ reason: error.message }, "The job queue reported an error");
  const openQueue = (name: QueueName) => new Queue(name, { connection }, createPostgresBackend).on("error", troubled);
  const queues = new Map<QueueName, ReturnType<typeof openQueue>>();
  const workers: { close(force: boolean): Promise<void> }[] = [];

  async function queue(name: QueueName): Promise<ReturnType<typeof openQueue>> {
    const opened = queues.get(name) ?? openQueue(name);
    queues.set(name, opened);
    try {
      await opened.waitUntilReady();
      return opened;
    } catch (error) {
      // BullMQ remembers a failed first connection for ever.
      queues.delete(name);
      await opened.close().catch(troubled);
      throw error;
    }
  }

  return {
    async add(name, id, data) {
      await (await queue(name)).add(name, data, { jobId: id, ...dropWhenDone });
    },
    async repeat(name, everySeconds) {
      await (await queue(name)).upsertJobScheduler(name, { every: everySeconds * 1000 }, { opts: dropWhenDone });
    },
    work(name, concurrency, handle) {
      const options = { connection, concurrency, ...takeOver };
      const worker = new Worker(name, (job) => handle(job.data), options, createPostgresBackend);
      worker.on("error", troubled);
      worker.on("failed", (job, err) => log.error({ err, queue: name, ...job?.data }, "A job failed"));
      workers.push(worker);
    },
    countWorkers: async (name) => (await queue(name)).getWorkersCount(),
    async close() {
      await Promise.all([
        ...workers.map((each) => each.close(true)),
        ...[...queues.values()].map((each) => each.close()),
      ]);
    },
  };
}
