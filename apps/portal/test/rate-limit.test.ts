import { expect, test, vi } from "vitest";
import { dispatch } from "../src/api/dispatch.ts";

// Cookies can be read only inside Next.
vi.mock("../src/server/session.ts", () => ({ currentActor: async () => undefined }));
vi.mock("../src/server/platform.ts", () => ({
  platform: () => ({ settings: { requestsPerMinute: 2 } }),
  apartFromPages: (work) => work(),
}));

const get = (path: string, address: string) =>
  dispatch(new Request(`https://portal.example${path}`, { headers: { "X-Forwarded-For": address } }));

test("refused requests count too, and one caller's limit is not another's", async () => {
  expect((await get("/api/openapi.json", "192.0.2.1")).headers.get("RateLimit-Remaining")).toBe("1");
  expect((await get("/api/v1/batches", "192.0.2.1")).status).toBe(401);

  const refusal = await get("/api/openapi.json", "192.0.2.9, 192.0.2.1");
  expect(await refusal.json()).toMatchObject({ status: 429, code: "too-many-requests" });
  expect(Number(refusal.headers.get("Retry-After"))).toBeGreaterThan(0);
  expect((await get("/api/openapi.json", "192.0.2.2")).status).toBe(200);
});
