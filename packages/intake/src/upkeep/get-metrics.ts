import type { Actor } from "../access/actor.ts";
import { BatchStatus } from "../generated/enums.ts";
import type { Platform } from "../platform/platform.ts";
import { getQueues, type Lane } from "./get-queues.ts";

function gauge(name: string, help: string, samples: [labels: string, value: number | bigint][]): string {
  const lines = samples.map(([labels, value]) => `clearbatch_${name}${labels} ${value}\n`);
  return `# HELP clearbatch_${name} ${help}\n# TYPE clearbatch_${name} gauge\n${lines.join("")}`;
}

/** The whole install in Prometheus's text format. Every portal gives the same figures. */
export async function getMetrics(platform: Platform, actor: Actor): Promise<string> {
  const { lanes, stuck } = await getQueues(platform, actor);
  const counts = await platform.db.batch.groupBy({ by: ["status"], _count: true });
  const stored = await platform.db.storedObject.aggregate({ _sum: { size: true } });
  const byLane = (figure: Exclude<keyof Lane, "name">): [string, number][] =>
    lanes.map((lane) => [`{queue="${lane.name}"}`, lane[figure] ?? 0]);
  const byStatus = Object.values(BatchStatus).map((status): [string, number] => [
    `{status="${status}"}`,
    counts.find((count) => count.status === status)?._count ?? 0,
  ]);
  return [
    gauge("batches", "Batches in each status.", byStatus),
    gauge("stuck_batches", "Batches set aside, or unchanged for half an hour.", [["", stuck.length]]),
    gauge("queue_workers", "Workers that serve the queue.", byLane("workers")),
    gauge("queue_waiting", "Batches that wait for a check.", byLane("waiting")),
    gauge("queue_running", "Batches that are being checked.", byLane("running")),
    gauge("queue_longest_wait_seconds", "The longest present wait.", byLane("longestWaitSeconds")),
    gauge("stored_bytes", "The size of the sealed store.", [["", stored._sum.size ?? 0]]),
  ].join("");
}
