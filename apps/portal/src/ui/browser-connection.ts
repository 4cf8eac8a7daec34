import type { Connection } from "@clearbatch/client";

/** The API as the portal's own pages reach it. They keep trying for as long as they are open. */
export function browserConnection(options: Pick<Connection, "onRetry" | "signal"> = {}): Connection {
  return { url: window.location.origin, patienceSeconds: 24 * 60 * 60, ...options };
}
