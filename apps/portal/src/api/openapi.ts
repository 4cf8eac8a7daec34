import { problemSchema } from "@clearbatch/client/schemas";
import { type ErrorCode, errorCodes } from "@clearbatch/intake";
import { z } from "zod";
import type { Endpoint } from "./endpoint.ts";
import { problemType } from "./problem.ts";

type Json = Record<string, unknown>;

function schemaOf(schema: z.ZodType): Json {
  const { $schema: _dialect, ...rest } = z.toJSONSchema(schema, { io: "input" });
  return rest;
}

function propertiesOf(object?: z.ZodObject): [string, Json][] {
  return Object.entries(object?.shape ?? {}).map(([name, schema]) => [
    name,
    { required: !schema.safeParse(undefined).success, description: schema.description, schema: schemaOf(schema) },
  ]);
}

function parametersOf({ path, query, headers }: Endpoint): Json[] {
  const id = path.includes("{id}") ? z.object({ id: z.uuid().describe("The batch's id.") }) : undefined;
  return Object.entries({ path: id, query, header: headers }).flatMap(([place, object]) =>
    propertiesOf(object).map(([name, rest]) => ({ name, in: place, ...rest })),
  );
}

function errorsOf(endpoint: Endpoint): Json {
  const codes: ErrorCode[] = [
    ...(endpoint.errors ?? []),
    "too-many-requests",
    ...(endpoint.public ? [] : ["not-signed-in" as const]),
  ];
  const content = { [problemType]: { schema: { $ref: "#/components/schemas/Problem" } } };
  const responses: Json = { default: { description: "Any other error.", content } };
  for (const { status } of codes.map((code) => errorCodes[code])) {
    const alike = codes.filter((code) => errorCodes[code].status === status);
    responses[status] = {
      description: alike.map((code) => `\`${code}\`: ${errorCodes[code].title}.`).join(" "),
      content,
    };
  }
  return responses;
}

function operationOf(endpoint: Endpoint): Json {
  const { name, summary, description, takes, answer } = endpoint;
  const content = answer.json
    ? { "application/json": { schema: schemaOf(answer.json) } }
    : answer.type && { [answer.type]: {} };
  const headers = answer.headers && Object.fromEntries(propertiesOf(answer.headers));
  return {
    operationId: name,
    summary,
    description,
    security: endpoint.public ? [] : undefined,
    parameters: parametersOf(endpoint),
    requestBody: takes && { required: true, content: { [takes]: {} } },
    responses: { [answer.status ?? 200]: { description: answer.description, headers, content }, ...errorsOf(endpoint) },
  };
}

export function openApiDocument(endpoints: Endpoint[]): Json {
  const paths: Record<string, Json> = {};
  for (const endpoint of endpoints) {
    paths[endpoint.path] = { ...paths[endpoint.path], [endpoint.method.toLowerCase()]: operationOf(endpoint) };
  }
  return {
    openapi: "3.1.0",
    info: { title: "Clearbatch", version: "1", description: "Send data files to the agency, and read their outcomes." },
    servers: [{ url: "/" }],
    security: [{ token: [] }],
    paths,
    components: {
      securitySchemes: { token: { type: "http", scheme: "bearer" } },
      schemas: { Problem: schemaOf(problemSchema) },
    },
  };
}
