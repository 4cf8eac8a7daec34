import { createHash } from "node:crypto";
import { editionsSchema } from "@clearbatch/client/schemas";
import { getCodeTable, listCodeTables, listSpecDefinitions, parseInput } from "@clearbatch/intake";
import { z } from "zod";
import { platform } from "../server/platform.ts";
import { type Endpoint, json, queryOf } from "./endpoint.ts";

// What the check in the browser needs from the portal.

const specsQuery = z.object({ collection: z.string("is needed").describe("A collection's id.") });
const tableQuery = z.object({ digest: z.string("is needed").describe("The edition's `digest`.") });

const engineForm = "Its form is the engine's own, and changes between releases.";

export const checkEndpoints: Endpoint[] = [
  {
    name: "listSpecs",
    method: "GET",
    path: "/api/v1/specs",
    summary: "Every version of each of a collection's specs",
    public: true,
    query: specsQuery,
    answer: { description: `An array of specs. ${engineForm}`, type: "application/json" },
    errors: ["invalid-input", "not-found"],
    async handle({ request }) {
      const body = JSON.stringify(listSpecDefinitions(parseInput(specsQuery, queryOf(request)).collection));
      const ETag = `"${createHash("sha256").update(body).digest("base64url")}"`;
      const headers = { ETag, "Cache-Control": "no-cache", "Content-Type": "application/json" };
      if (request.headers.get("If-None-Match")?.includes(ETag)) return new Response(null, { status: 304, headers });
      return new Response(body, { headers });
    },
  },
  {
    name: "listCodeSets",
    method: "GET",
    path: "/api/v1/code-sets",
    summary: "The editions of code sets in use. Licensed lists and the agency's own are listed only with a token",
    public: true,
    answer: { description: "The editions.", json: editionsSchema },
    handle: async (_call, actor) => json(editionsSchema, { editions: listCodeTables(platform(), actor) }),
  },
  {
    name: "getCodeTable",
    method: "GET",
    path: "/api/v1/code-sets/table",
    summary: "An edition's look-up table",
    public: true,
    query: tableQuery,
    answer: { description: `The table. ${engineForm}`, type: "application/octet-stream" },
    errors: ["invalid-input", "not-found"],
    async handle({ request }, actor) {
      const table = getCodeTable(platform(), actor, parseInput(tableQuery, queryOf(request)).digest);
      return new Response(new Uint8Array(table), {
        headers: { "Content-Type": "application/octet-stream", "Cache-Control": "private, max-age=2592000, immutable" },
      });
    },
  },
];
