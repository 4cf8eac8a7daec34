import { existsSync, readdirSync } from "node:fs";
import { getPriority, setPriority } from "node:os";

const politeness = 10;
const ownThreads = "/proc/self/task";

/** Lets the portal go first when every core is busy. On Linux this covers the calling thread and those that it starts. */
export function giveWay(thread = 0): void {
  if (getPriority(thread) < politeness) setPriority(thread, politeness);
}

/** The same for Node's own threads, which compile, collect garbage and inflate on the checks' behalf. */
export function makeNodeThreadsGiveWay(): void {
  if (!existsSync(ownThreads)) return;
  for (const thread of readdirSync(ownThreads).map(Number)) if (thread !== process.pid) giveWay(thread);
}
