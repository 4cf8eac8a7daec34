import { AsyncLocalStorage } from "node:async_hooks";
import { type Agency, getAgency, openPlatform, type Platform, readSettings } from "@clearbatch/intake";
import { connection } from "next/server";
import { cache } from "react";

// Next bundles pages and routes apart, and they must share one set of connections.
const shared = globalThis as { clearbatchPlatform?: Platform; clearbatchApiPlatform?: Platform };
const chosen = new AsyncLocalStorage<Platform>();
const apiConnections = 3;

export function platform(): Platform {
  shared.clearbatchPlatform ??= openPlatform(readSettings(process.env));
  return chosen.getStore() ?? shared.clearbatchPlatform;
}

/**
 * Runs an API request on a few database connections that pages do not use. A rush of uploads then waits for those,
 * and leaves the pages their own connections and most of the event loop.
 */
export function apartFromPages<Result>(work: () => Result): Result {
  shared.clearbatchApiPlatform ??= openPlatform({ ...platform().settings, connections: apiConnections });
  return chosen.run(shared.clearbatchApiPlatform, work);
}

export const currentAgency = cache(async (): Promise<Agency> => {
  // Keeps the build from rendering a page ahead of time, when there is no database.
  await connection();
  return getAgency(platform());
});
