import { type Actor, requirePermission } from "../access/actor.ts";
import { inProgress } from "../batches/move-batch.ts";
import { smallFileBytes } from "../checks/queue-check.ts";
import type { BatchStatus } from "../generated/enums.ts";
import { minutes } from "../platform/clock.ts";
import type { Platform } from "../platform/platform.ts";
import { stalledFollowUps } from "./stalled-follow-ups.ts";

export interface Lane {
  name: "check-small" | "check-large";
  /** Absent where the queue did not answer. */
  workers?: number;
  waiting: number;
  running: number;
  longestWaitSeconds: number;
}

export interface StuckBatch {
  id: string;
  fileName: string;
  organisation: string;
  status: BatchStatus;
  /** Whether it is set aside before its verdict or after it, or is only slow. */
  state: "unchecked" | "judged" | "slow";
  attempts: number;
  idleMinutes: number;
}

export interface Queues {
  lanes: Lane[];
  /** Set aside, or without a change for half an hour. */
  stuck: StuckBatch[];
  openUploads: number;
}

/** What the workers have to do, read from the batches, which are the truth. */
export async function getQueues({ db, jobs, clock }: Platform, actor: Actor): Promise<Queues> {
  requirePermission(actor, "batches:read");
  const rows = await db.batch.findMany({
    where: { OR: [{ status: { in: [...inProgress, "stalled"] } }, await stalledFollowUps(db)] },
    include: { submitter: { select: { organisation: true } }, events: { orderBy: { id: "desc" }, take: 1 } },
    orderBy: { receivedAt: "asc" },
  });
  const batches = rows.map((row) => ({
    ...row,
    idle: clock.now().getTime() - (row.events[0]?.at ?? row.createdAt).getTime(),
  }));

  async function lane(name: Lane["name"]): Promise<Lane> {
    const own = batches.filter(
      ({ size, status }) => inProgress.includes(status) && size <= smallFileBytes === (name === "check-small"),
    );
    const waiting = own.filter(({ status }) => status === "queued");
    return {
      name,
      workers: await jobs.countWorkers(name).catch(() => undefined),
      waiting: waiting.length,
      running: own.length - waiting.length,
      longestWaitSeconds: Math.round(waiting.reduce((most, { idle }) => Math.max(most, idle), 0) / 1000),
    };
  }

  return {
    lanes: await Promise.all([lane("check-small"), lane("check-large")]),
    stuck: batches
      .filter(({ status, idle }) => !inProgress.includes(status) || idle > minutes(30))
      .map(({ id, fileName, status, attempts, submitter, idle }) => ({
        ...{ id, fileName, status, attempts },
        state: status === "stalled" ? "unchecked" : inProgress.includes(status) ? "slow" : "judged",
        organisation: submitter.organisation.name,
        idleMinutes: Math.floor(idle / minutes(1)),
      })),
    openUploads: await db.batch.count({ where: { status: "receiving" } }),
  };
}
