import { getPriority, setPriority } from "node:os";

const politeness = 5;

/** Lets the portal go first when every core is busy. On Linux this covers the calling thread and those that it starts. */
export function giveWay(): void {
  if (getPriority() < politeness) setPriority(politeness);
}
