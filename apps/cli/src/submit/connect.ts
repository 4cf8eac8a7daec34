import { readFileSync } from "node:fs";
import type { Connection } from "@clearbatch/client";

export interface PortalFlags {
  url: string;
  token?: string;
  tokenFile?: string;
}

function tokenOf({ token, tokenFile }: PortalFlags): string {
  if (tokenFile === undefined) {
    if (token !== undefined) return token;
    throw new Error("An API token is needed. Give --token or --token-file, or set CLEARBATCH_TOKEN.");
  }
  try {
    return readFileSync(tokenFile, "utf8");
  } catch (error) {
    // The value is not repeated, since someone may have given the secret itself in place of its file.
    throw new Error(`--token-file must name a file that can be read (${(error as NodeJS.ErrnoException).code}).`);
  }
}

export function connect(flags: PortalFlags, patienceSeconds: number): Connection {
  const { url } = flags;
  if (!/^https?:\/\//.test(url) || !URL.canParse(url))
    throw new Error(`--url must be an address such as https://data.example, not ${url}`);
  const token = tokenOf(flags).trim();
  if (!/^[!-~]+$/.test(token)) throw new Error("The token is empty, or has characters that no token has.");
  let toldAt = 0;
  function onRetry(): void {
    if (Date.now() - toldAt < 30_000) return;
    toldAt = Date.now();
    console.error(`${url} is not answering. Trying again…`);
  }
  return { url, token, patienceSeconds, onRetry };
}
