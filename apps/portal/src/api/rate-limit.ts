import { type Actor, IntakeError } from "@clearbatch/intake";
import { RateLimiterMemory, RateLimiterRes } from "rate-limiter-flexible";
import { platform } from "../server/platform.ts";

// In memory, so that a flood costs the database nothing more. Each portal process counts for itself.
let limiter: RateLimiterMemory | undefined;

/** The last address is the one that our own server or proxy saw. */
const addressOf = ({ headers }: Request): string => headers.get("X-Forwarded-For")?.split(",").at(-1)?.trim() ?? "";

/** Counts a request against its token, its person or else its address, and notes the allowance in `headers`. */
export async function countRequest(request: Request, actor: Actor | undefined, headers: Headers): Promise<void> {
  const points = platform().settings.requestsPerMinute;
  limiter ??= new RateLimiterMemory({ points, duration: 60 });
  const used = await limiter.consume(actor?.tokenId ?? actor?.personId ?? addressOf(request)).catch((over) => {
    if (over instanceof RateLimiterRes) return over;
    throw over;
  });
  const seconds = String(Math.max(Math.ceil(used.msBeforeNext / 1000), 1));
  headers.set("RateLimit-Limit", String(points));
  headers.set("RateLimit-Remaining", String(used.remainingPoints));
  headers.set("RateLimit-Reset", seconds);
  if (used.consumedPoints <= points) return;
  headers.set("Retry-After", seconds);
  throw new IntakeError("too-many-requests", `The limit is ${points} requests a minute. Wait ${seconds} seconds.`);
}
