import { batchDetailsSchema, batchPageSchema, reportSchema } from "@clearbatch/client/schemas";
import {
  batchFilter,
  downloadFindings,
  type FindingsFormat,
  getBatch,
  getEncryptedReport,
  getReport,
  listBatches,
} from "@clearbatch/intake";
import { z } from "zod";
import { platform } from "../server/platform.ts";
import { attachment, type Endpoint, json, queryOf, streamOf, workbookType } from "./endpoint.ts";

const pgpType = "application/pgp-encrypted";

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
    query: z.object({
      alone: z.literal("true").optional().describe("Leaves out the edits against other files, and the trend checks."),
    }),
    answer: {
      description: "The report. Its findings can hold patient data, so each view is audited.",
      json: reportSchema,
    },
    errors: ["not-found"],
    async handle({ id, request }, actor) {
      const alone = new URL(request.url).searchParams.get("alone") === "true";
      return json(reportSchema, await getReport(platform(), actor, id, { alone }));
    },
  },
  {
    name: "getEncryptedReport",
    method: "GET",
    path: "/api/v1/batches/{id}/report.html.gpg",
    summary: "A batch's edit report, signed by the agency and encrypted to the submitter's newest key",
    description: "Only in a collection whose guide asks for it.",
    answer: { description: "An OpenPGP message that holds a web page. The download is audited.", type: pgpType },
    errors: ["not-found", "conflict"],
    async handle({ id }, actor) {
      const { fileName, bytes } = await getEncryptedReport(platform(), actor, id);
      return attachment(fileName, pgpType, bytes);
    },
  },
  findingsEndpoint("getFindingsCsv", "csv", "text/csv; charset=utf-8"),
  findingsEndpoint("getFindingsXlsx", "xlsx", workbookType),
];
