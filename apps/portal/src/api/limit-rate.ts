import { type Actor, IntakeError } from "@clearbatch/intake";
import { platform } from "../server/platform.ts";

// Counted in memory, since a limit that cost a query would add to the load that it guards against.
let current = { minute: 0, counts: new Map<string | undefined, number>() };

/** Counts a request, and refuses one too many in a minute. */
export function limitRate(actor: Actor): Actor {
  const { clock, settings } = platform();
  const minute = Math.floor(clock.now().getTime() / 60_000);
  if (minute !== current.minute) current = { minute, counts: new Map() };
  const count = (current.counts.get(actor.personId) ?? 0) + 1;
  current.counts.set(actor.personId, count);
  const most = settings.limits.requestsPerMinute;
  if (count <= most) return actor;
  throw new IntakeError("too-many-requests", `The limit is ${most} requests a minute. Wait a minute, then try again.`);
}
