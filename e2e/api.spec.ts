import {
  expect,
  packFor,
  sampleFor,
  saved,
  seedStaff,
  seedSubmitter,
  setColumn,
  signIn,
  test,
} from "./support/fixtures.ts";
import { clearbatch } from "./support/portal-process.ts";

const tus = { "Tus-Resumable": "1.0.0" };
const bearer = ({ token }: { token: string }) => ({ ...tus, Authorization: `Bearer ${token}` });
const creation = (name: string) => ({ "Upload-Length": "10", "Upload-Metadata": `filename ${btoa(name)}` });

test("every operation in the OpenAPI document needs a token, unless it says that it does not", async ({ request }) => {
  const { paths } = await (await request.get("/api/openapi.json")).json();
  const open = [];
  for (const [path, operations] of Object.entries<Record<string, { security?: [] }>>(paths)) {
    for (const [method, { security }] of Object.entries(operations)) {
      const response = await request.fetch(path.replace("{id}", crypto.randomUUID()), { method, headers: tus });
      // An open operation may still want parameters, or find nothing.
      expect(security ? [200, 400, 404] : [401], `${method} ${path}`).toContain(response.status());
      if (security) open.push(path);
      else expect(response.headers()["content-type"]).toBe("application/problem+json");
    }
  }
  const ofVersion1 = ["agency-key", "calendars/{id}.ics", "code-sets", "code-sets/table", "sample", "specs"];
  expect(open.sort()).toEqual(["/api/health", "/api/openapi.json", ...ofVersion1.map((end) => `/api/v1/${end}`)]);
});

test("every error is a problem document", async ({ request, platform }) => {
  const headers = bearer(await seedSubmitter(platform));
  const responses = {
    "not-found": await request.get("/api/v1/nothing", { headers }),
    "method-not-allowed": await request.put("/api/v1/batches", { headers }),
    "invalid-input": await request.get("/api/v1/batches?page=0", { headers }),
    "not-signed-in": await request.get("/api/v1/batches", { headers: bearer({ token: "mistyped" }) }),
    "file-rejected": await request.post("/api/v1/uploads", { headers: { ...headers, ...creation("wrong.zip") } }),
  };
  for (const [code, response] of Object.entries(responses)) {
    expect(await response.json()).toMatchObject({
      code,
      status: response.status(),
      title: expect.any(String),
      detail: expect.any(String),
    });
  }
});

test("only the uploader's organisation can touch an upload", async ({ request, page, platform }) => {
  const owner = await seedSubmitter(platform);
  const created = await request.post("/api/v1/uploads", {
    headers: { ...bearer(owner), ...creation(`${sampleFor(owner).name}.zip`) },
  });
  const url = created.headers().location!;
  const patch = { "Upload-Offset": "0", "Content-Type": "application/offset+octet-stream" };
  async function statusesFor(person: { token: string }) {
    const headers = bearer(person);
    return [
      (await request.head(url, { headers })).status(),
      (await request.patch(url, { headers: { ...headers, ...patch }, data: Buffer.from("12345") })).status(),
      (await request.get(url, { headers })).status(),
      (await request.delete(url, { headers })).status(),
    ];
  }
  expect(await statusesFor(await seedSubmitter(platform))).toEqual([404, 404, 405, 404]);
  expect(await statusesFor(await seedStaff(platform))).toEqual([404, 404, 405, 404]);
  await signIn(page, owner);
  expect((await page.request.delete(url, { headers: { ...tus, Origin: "https://elsewhere.example" } })).status()).toBe(
    403,
  );
  expect(await statusesFor(owner)).toEqual([200, 204, 405, 204]);
});

test("submit prints the outcome, and exits by it", async ({ platform }) => {
  const payer = await seedSubmitter(platform);
  const submit = (path: string, ...flags: string[]) =>
    clearbatch(["submit", "--url", platform.settings.url, "--token", payer.token, path, ...flags]);
  async function outcomeOf(file: { name: string; bytes: Buffer }) {
    const { status, stdout } = await submit(saved(file), "--json");
    return { exit: status, ...JSON.parse(stdout) };
  }
  const good = await packFor(payer, sampleFor(payer));
  const bad = await packFor(payer, setColumn(sampleFor(payer), "DD", 14, "?"));

  expect(await outcomeOf(good)).toMatchObject({
    exit: 0,
    status: "accepted",
    report: { outcome: "passed", records: 40 },
  });
  expect(await outcomeOf(bad)).toMatchObject({ exit: 1, status: "failed", report: { outcome: "failed" } });
  const rejected = { exit: 1, status: "rejected", batch: expect.any(String) };
  expect(await outcomeOf({ ...good, name: "wrong.zip" })).toEqual({
    ...rejected,
    reason: expect.stringContaining("ARAPCD_"),
  });
  expect(await outcomeOf({ ...good, bytes: Buffer.alloc(0) })).toEqual({
    ...rejected,
    reason: expect.stringContaining("empty"),
  });
  expect(await submit(saved(good))).toMatchObject({ status: 0, stdout: expect.stringContaining("/batches/") });
  expect(await submit("missing.zip")).toMatchObject({ status: 2, stderr: expect.stringContaining("no file") });
  expect(await submit(saved(good), "--token", "mistyped")).toMatchObject({
    status: 2,
    stderr: expect.stringContaining("not valid"),
  });
});
