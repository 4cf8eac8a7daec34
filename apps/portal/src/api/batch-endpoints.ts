import { batchDetailsSchema, batchPageSchema, reportSchema } from "@clearbatch/client/schemas";
import {
  batchFilter,
  downloadFindings,
  type FindingsFormat,
  getBatch,
  getReport,
  listBatches,
} from "@clearbatch/intake";
import { platform } from "../server/platform.ts";
import { attachment, type Endpoint, json, queryOf } from "./endpoint.ts";

/** Reads only as fast as the client does, and stops when it goes away. */
function streamOf(content: AsyncIterable<Uint8Array>): ReadableStream<Uint8Array> {
  const chunks = content[Symbol.asyncIterator]();
  return new ReadableStream({
    async pull(controller) {
      const { done, value } = await chunks.next();
      if (done) controller.close();
      else controller.enqueue(value);
    },
    async cancel() {
      await chunks.return?.();
    },
  });
}

function findingsEndpoint(name: string, format: FindingsFormat, type: string): Endpoint {
  return {
    name,
    method: "GET",
    path: `/api/v1/batches/{id}/findings.${format}`,
    summary: `Every finding of a batch, as ${format}`,
    answer: { description: "The findings, uncapped. They can hold patient data, so the download is audited.", type },
    errors: ["not-found"],
    async handle({ id }, actor) {
      const { fileName, content } = await downloadFindings(platform(), actor, { batchId: id, format });
      return attachment(fileName, type, streamOf(content));
    },
  };
}

export const batchEndpoints: Endpoint[] = [
  {
    name: "listBatches",
    method: "GET",
    path: "/api/v1/batches",
    summary: "The batches that you may see, newest first",
    query: batchFilter,
    answer: { description: "One page of batches.", json: batchPageSchema },
    errors: ["invalid-input"],
    async handle({ request }, actor) {
      return json(batchPageSchema, await listBatches(platform(), actor, queryOf(request)));
    },
  },
  {
    name: "getBatch",
    method: "GET",
    path: "/api/v1/batches/{id}",
    summary: "A batch's status and timeline",
    answer: { description: "The batch.", json: batchDetailsSchema },
    errors: ["not-found"],
    handle: async ({ id }, actor) => json(batchDetailsSchema, await getBatch(platform(), actor, id)),
  },
  {
    name: "getReport",
    method: "GET",
    path: "/api/v1/batches/{id}/report",
    summary: "A batch's edit report",
    answer: {
      description: "The report. Its findings can hold patient data, so each view is audited.",
      json: reportSchema,
    },
    errors: ["not-found"],
    handle: async ({ id }, actor) => json(reportSchema, await getReport(platform(), actor, id)),
  },
  findingsEndpoint("getFindingsCsv", "csv", "text/csv; charset=utf-8"),
  findingsEndpoint("getFindingsXlsx", "xlsx", "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet"),
];
