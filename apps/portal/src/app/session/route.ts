import { sessionTimeLeft } from "@clearbatch/intake";
import { authenticate } from "../../api/authenticate.ts";
import { problemResponse } from "../../api/problem.ts";
import { platform } from "../../server/platform.ts";
import { sessionSecret } from "../../server/session.ts";

/** How long the browser's session has left. Asking does not lengthen it. */
export async function GET(): Promise<Response> {
  const left = await sessionTimeLeft(platform(), (await sessionSecret()) ?? "");
  return Response.json(left, { headers: { "Cache-Control": "no-store" } });
}

/** Says that the person is still there. Like any request that changes something, it puts off the time-out. */
export async function POST(request: Request): Promise<Response> {
  return authenticate(request).then(GET, (error) => problemResponse(error));
}
