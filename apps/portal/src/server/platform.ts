import { type Agency, getAgency, openPlatform, type Platform, readSettings } from "@clearbatch/intake";
import { connection } from "next/server";
import { cache } from "react";

// Next bundles pages and routes apart, and they must share one set of connections.
const shared = globalThis as { clearbatchPlatform?: Platform };

export function platform(): Platform {
  shared.clearbatchPlatform ??= openPlatform(readSettings(process.env));
  return shared.clearbatchPlatform;
}

export const currentAgency = cache(async (): Promise<Agency> => {
  // Keeps the build from rendering a page ahead of time, when there is no database.
  await connection();
  return getAgency(platform());
});
