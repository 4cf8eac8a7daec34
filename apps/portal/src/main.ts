import { createServer, type IncomingMessage, type ServerResponse } from "node:http";
import { join } from "node:path";
import { followPublications } from "@clearbatch/intake/publications";
import { readSettings } from "@clearbatch/intake/settings";
import next from "next";
import { restoreLinks } from "./restore-links.ts";

const { home, host, port, url, limits, databaseUrl } = readSettings(process.env);

// Stopping is the same as crashing: an upload that is cut short resumes. `disconnect` means the parent has died.
for (const event of ["SIGINT", "SIGTERM", "disconnect"]) process.on(event, () => process.exit());

restoreLinks(home);
const app = next({ dir: join(home, "apps/portal"), hostname: host, port, dev: false });
await app.prepare();

const handle = app.getRequestHandler();
const catchUp = followPublications(databaseUrl);
const hasOwnLimit = /^\/api\/v1\/(uploads\/|code-sets($|\?))/;
const needsNoSpec = /^\/(_next\/static\/|api\/health)/;

// The other security headers are in next.config.mjs, which is read when the portal is built and cannot know its address.
async function answer(request: IncomingMessage, response: ServerResponse): Promise<void> {
  if (url.startsWith("https:")) response.setHeader("Strict-Transport-Security", "max-age=31536000");
  // Without the database the page or operation fails too, and says so in its own way.
  if (!needsNoSpec.test(request.url ?? "")) await catchUp().catch(() => {});
  if (hasOwnLimit.test(request.url ?? "") || !(Number(request.headers["content-length"]) > limits.requestBytes))
    handle(request, response);
  else {
    response.writeHead(413, { "Content-Type": "text/plain" });
    response.end(`A request may hold at most ${limits.requestBytes / 2 ** 20} MB. Attach smaller files.`);
  }
}

// Other tus clients send a whole file in one request, so only silence ends a request, never its length.
createServer({ requestTimeout: 0, keepAliveTimeout: 75_000 }, answer)
  .setTimeout(10 * 60_000)
  .listen(port, host);
