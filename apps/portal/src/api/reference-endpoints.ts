import { loadedCodeSetsSchema } from "@clearbatch/client/schemas";
import { codeSetFile, describeSpec, loadCodeSets, parseInput } from "@clearbatch/intake";
import { sampleFile } from "@clearbatch/validation/sample";
import { z } from "zod";
import { platform } from "../server/platform.ts";
import { attachment, type Endpoint, json, queryOf } from "./endpoint.ts";

const sampleRecords = 25;

const sampleQuery = z.object({
  spec: z.string("is needed").describe("`collection/file-type`, with an optional `@version`."),
  variant: z.string().optional(),
});

export const referenceEndpoints: Endpoint[] = [
  {
    name: "getSample",
    method: "GET",
    path: "/api/v1/sample",
    summary: "A short file of invented records that passes a spec",
    public: true,
    query: sampleQuery,
    answer: { description: "The data file, under a name that fits.", type: "application/octet-stream" },
    errors: ["invalid-input", "not-found"],
    async handle({ request }) {
      const { spec, variant } = parseInput(sampleQuery, queryOf(request));
      const { usual } = await describeSpec(platform(), spec, variant);
      const { fileName, chunks } = sampleFile(usual, {
        records: sampleRecords,
        variant,
        codeSets: platform().codeSets(),
      });
      return attachment(fileName, "application/octet-stream", Buffer.concat([...chunks]));
    },
  },
  {
    name: "loadCodeSets",
    method: "POST",
    path: "/api/v1/code-sets",
    summary: "Load a publisher's code file or a CSV (agency administrators)",
    query: codeSetFile,
    takes: "application/octet-stream",
    answer: { description: "The editions that the file held.", json: loadedCodeSetsSchema },
    errors: ["invalid-input", "forbidden"],
    async handle({ request }, actor) {
      const content = (request.body ?? []) as AsyncIterable<Uint8Array>;
      return json(loadedCodeSetsSchema, await loadCodeSets(platform(), actor, queryOf(request), content));
    },
  },
];
