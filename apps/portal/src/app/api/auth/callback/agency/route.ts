import { notFound } from "next/navigation";
import type { NextRequest } from "next/server";
import { callbackPath, nextAuth } from "../../../../../server/auth.ts";
import { platform } from "../../../../../server/platform.ts";

/** Where the identity provider sends staff back. It is the only route of next-auth's that is served. */
export async function GET({ headers, nextUrl }: NextRequest): Promise<Response> {
  const { provider, url } = platform().settings;
  if (!provider) notFound();
  // The provider insists on the address that users see, which behind a proxy is not the one that Next sees.
  return nextAuth.handlers.GET(new Request(url + callbackPath + nextUrl.search, { headers }) as NextRequest);
}
