import { IntakeError } from "@clearbatch/intake";
import { authenticate } from "./authenticate.ts";
import { endpoints } from "./endpoints.ts";
import { problemResponse } from "./problem.ts";

const routes = endpoints.map((endpoint) => ({
  endpoint,
  pattern: new RegExp(`^${endpoint.path.replaceAll(".", "\\.").replace("{id}", "([^/]+)")}$`),
}));

async function route(request: Request): Promise<Response> {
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
  return endpoint.public ? endpoint.handle(call) : endpoint.handle(call, await authenticate(request));
}

export async function dispatch(request: Request): Promise<Response> {
  const response = await route(request).catch((error) => problemResponse(error));
  response.headers.set("Cache-Control", "no-store");
  response.headers.set("Content-Security-Policy", "default-src 'none'; frame-ancestors 'none'");
  return response;
}
