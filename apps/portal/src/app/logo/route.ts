import { findAgencyLogo } from "@clearbatch/intake";
import { connection } from "next/server";
import { platform } from "../../server/platform.ts";

/** Pages add the logo's digest to this address, so a browser can keep it. */
export async function GET(): Promise<Response> {
  await connection();
  const logo = await findAgencyLogo(platform());
  if (!logo) return new Response(null, { status: 204 });
  const headers = { "Content-Type": logo.type, "Cache-Control": "public, max-age=86400" };
  return new Response(new Uint8Array(logo.bytes), { headers });
}
