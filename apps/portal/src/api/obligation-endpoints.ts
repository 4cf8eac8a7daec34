import { exceptionPageSchema, obligationPageSchema } from "@clearbatch/client/schemas";
import { exceptionFilter, listExceptions, listObligations, obligationFilter } from "@clearbatch/intake";
import { platform } from "../server/platform.ts";
import { type Endpoint, json, queryOf } from "./endpoint.ts";

export const obligationEndpoints: Endpoint[] = [
  {
    name: "listObligations",
    method: "GET",
    path: "/api/v1/obligations",
    summary: "What is owed, for which period and by when",
    query: obligationFilter,
    answer: { description: "One page of obligations.", json: obligationPageSchema },
    errors: ["invalid-input"],
    handle: async ({ request }, actor) =>
      json(obligationPageSchema, await listObligations(platform(), actor, queryOf(request))),
  },
  {
    name: "listExceptions",
    method: "GET",
    path: "/api/v1/exceptions",
    summary: "The approved exceptions, expired ones included",
    query: exceptionFilter,
    answer: { description: "One page of exceptions.", json: exceptionPageSchema },
    errors: ["invalid-input"],
    handle: async ({ request }, actor) =>
      json(exceptionPageSchema, await listExceptions(platform(), actor, queryOf(request))),
  },
];
