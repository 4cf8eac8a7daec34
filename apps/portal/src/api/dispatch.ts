import { IntakeError, isIntakeError, stranger } from "@clearbatch/intake";
import { apartFromPages } from "../server/platform.ts";
import { authenticate } from "./authenticate.ts";
import type { Call, Endpoint } from "./endpoint.ts";
import { endpoints } from "./endpoints.ts";
import { problemResponse } from "./problem.ts";
import { countRequest } from "./rate-limit.ts";

const routes = endpoints.map((endpoint) => ({
  endpoint,
  pattern: new RegExp(`^${endpoint.path.replaceAll(".", "\\.").replace("{id}", "([^/]+)")}$`),
}));

async function route(request: Request, allowance: Headers): Promise<Response> {
  const { pathname } = new URL(request.url);
  const atPath = routes.filter(({ pattern }) => pattern.test(pathname));
  if (atPath.length === 0) throw new IntakeError("not-found", "The API has no such path. See /api/openapi.json.");
  const found = atPath.find(({ endpoint }) => endpoint.method === request.method);
  if (!found) {
    const allowed = atPath.map(({ endpoint }) => endpoint.method).join(", ");
    const response = problemResponse(new IntakeError("method-not-allowed", `This path takes ${allowed}.`));
    response.headers.set("Allow", allowed);
    return response;
  }
  const { endpoint, pattern } = found;
  const call = { request, id: pattern.exec(pathname)?.[1] ?? "" };
  // It must answer when the database cannot, and however often a monitor asks.
  if (endpoint.name === "getHealth") return endpoint.handle(call, stranger);
  return apartFromPages(() => answer(endpoint, call, allowance));
}

async function answer(endpoint: Endpoint, call: Call, allowance: Headers): Promise<Response> {
  const { request } = call;
  const caller = await authenticate(request).catch((error) => {
    if (isIntakeError(error)) return error;
    throw error;
  });
  const actor = isIntakeError(caller) ? undefined : caller;
  await countRequest(request, actor, allowance);
  if (!actor && !endpoint.public) throw caller;
  return endpoint.handle(call, actor ?? stranger);
}

export async function dispatch(request: Request): Promise<Response> {
  const allowance = new Headers();
  const response = await route(request, allowance).catch((error) => problemResponse(error));
  for (const [name, value] of allowance) response.headers.set(name, value);
  if (!response.headers.has("Cache-Control")) response.headers.set("Cache-Control", "no-store");
  response.headers.set("Content-Security-Policy", "default-src 'none'; frame-ancestors 'none'");
  return response;
}
