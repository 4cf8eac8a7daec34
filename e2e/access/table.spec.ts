import { readdirSync } from "node:fs";
import { createRequire } from "node:module";
import { getAgency } from "@clearbatch/intake";
import { expect, test } from "../support/fixtures.ts";
import { type Caller, everyone, type Row } from "./row.ts";
import { listActions, listOperations, listPages } from "./surface.ts";
import { seedCaller, seedWorld, type World } from "./world.ts";

// Who may reach each page, server action and API operation. Each file in rows/ holds one subject's rows.

const { encodeReply } = createRequire(import.meta.url)("next/dist/compiled/react-server-dom-webpack/client.edge");

const subjects = new Map<string, Row[]>();
for (const file of readdirSync(new URL("rows", import.meta.url)))
  subjects.set(file, (await import(`./rows/${file}`)).rows);

const nameOf = (row: Row) => ("page" in row ? row.page : "action" in row ? row.action : row.api);

async function requestFor(row: Row, world: World, caller: Caller) {
  if ("action" in row) {
    const action = listActions().get(row.action);
    if (!action) throw new Error(`The build has no action ${row.action}`);
    const body = await encodeReply((await row.args?.(world, caller)) ?? []);
    return { method: "POST", path: action.path, headers: { "Next-Action": action.id }, body };
  }
  if ("page" in row) return { method: "GET", path: (await row.url?.(world, caller)) ?? row.page, headers: {} };
  const [method, path] = row.api.split(" ");
  return {
    method,
    path: (await row.url?.(world, caller)) ?? path,
    headers: {},
    ...(await row.request?.(world, caller)),
  };
}

async function isLetIn(row: Row, world: World, caller: Caller, credentials: Record<string, string>) {
  const { url } = world.platform.settings;
  const { path, headers, ...request } = await requestFor(row, world, caller);
  const response = await fetch(url + path, {
    ...request,
    headers: { Origin: url, ...credentials, ...headers },
    redirect: "manual",
  });
  await response.arrayBuffer();
  expect.soft(response.status, `${nameOf(row)} as ${caller}`).toBeLessThan(500);
  const sentTo = response.headers.get("X-Action-Redirect") ?? response.headers.get("Location") ?? "";
  return ![401, 403, 404].includes(response.status) && !sentTo.startsWith("/sign-in?next=");
}

async function whoIsLetIn(row: Row, world: World) {
  const refused = everyone.filter((caller) => !row.allowed.includes(caller));
  const letIn: string[] = [];
  for (const caller of [...refused, ...row.allowed]) {
    const person = world.people[caller];
    if (await isLetIn(row, world, caller, person ? { Cookie: person.cookie } : {})) letIn.push(caller);
    if (!person || !("api" in row) || !refused.includes(caller)) continue;
    if (await isLetIn(row, world, caller, { Authorization: `Bearer ${person.token}` })) letIn.push(`${caller}'s token`);
  }
  return letIn;
}

test("every page, server action and API operation has a row", async ({ platform }) => {
  const served = [...listPages(), ...listActions().keys(), ...(await listOperations(platform.settings.url))];
  const listed = new Set([...subjects.values()].flat().map(nameOf));
  expect
    .soft(
      served.filter((name) => !listed.has(name)),
      "missing from e2e/access/rows",
    )
    .toEqual([]);
  expect
    .soft(
      [...listed].filter((name) => !served.includes(name)),
      "no longer served",
    )
    .toEqual([]);
});

for (const [file, rows] of subjects) {
  test(`only those who belong get in: ${file}`, async ({ platform }) => {
    const world = await seedWorld(platform);
    for (const row of rows) expect.soft(await whoIsLetIn(row, world), nameOf(row)).toEqual([...row.allowed]);
  });
}

test("a server action that comes from another site's page does nothing", async ({ platform }) => {
  const { url } = platform.settings;
  const { cookie } = await seedCaller(platform, (await getAgency(platform)).organisationId, ["agencyReviewer"]);
  const { id, path } = listActions().get("app/sign-in/actions.ts#signOutAction")!;
  async function staysSignedIn(Origin: string) {
    const headers = { Cookie: cookie, Origin, "Next-Action": id };
    await (await fetch(url + path, { method: "POST", headers, body: "[]" })).text();
    return (await fetch(`${url}/api/v1/batches`, { headers: { Cookie: cookie } })).ok;
  }
  expect([await staysSignedIn("https://elsewhere.example"), await staysSignedIn(url)]).toEqual([true, false]);
});
