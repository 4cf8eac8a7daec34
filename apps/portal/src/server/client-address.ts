import { headers } from "next/headers";

/** For throttling. The last entry is the one that the nearest proxy added, and Next adds one where there is none. */
export async function clientAddress(): Promise<string> {
  return (await headers()).get("X-Forwarded-For")?.split(",").at(-1)?.trim().slice(0, 45) ?? "";
}
