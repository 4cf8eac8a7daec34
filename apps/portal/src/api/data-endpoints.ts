import {
  type AcknowledgementKind,
  type DataKind,
  downloadAcknowledgement,
  downloadData,
  downloadForm,
} from "@clearbatch/intake";
import { z } from "zod";
import { platform } from "../server/platform.ts";
import { attachment, type Endpoint, streamOf } from "./endpoint.ts";

const type = "application/octet-stream";

function dataEndpoint(name: string, kind: DataKind, summary: string): Endpoint {
  return {
    name,
    method: "GET",
    path: `/api/v1/batches/{id}/${kind}`,
    summary,
    answer: { description: "The data in its own format. It is not masked, so the download is audited.", type },
    errors: ["not-found"],
    async handle({ id }, actor) {
      const { fileName, content } = await downloadData(platform(), actor, { batchId: id, kind });
      return attachment(fileName, type, streamOf(content));
    },
  };
}

function acknowledgementEndpoint(name: string, kind: AcknowledgementKind, summary: string): Endpoint {
  return {
    name,
    method: "GET",
    path: `/api/v1/batches/{id}/acknowledgement.${kind}`,
    summary,
    answer: { description: "The answer to the file as it was received.", type: "text/plain" },
    errors: ["not-found"],
    async handle({ id }, actor) {
      const { fileName, text } = await downloadAcknowledgement(platform(), actor, { batchId: id, kind });
      return attachment(fileName, "text/plain", text);
    },
  };
}

export const dataEndpoints: Endpoint[] = [
  dataEndpoint("getOriginal", "original", "A hospital's data file as it was received"),
  dataEndpoint("getCorrected", "corrected", "The data file with its corrections"),
  dataEndpoint("getRejected", "rejected", "The records that were rejected, where records are accepted one by one"),
  acknowledgementEndpoint("get999", "999", "The 999 for an X12 file"),
  acknowledgementEndpoint("getTa1", "ta1", "The TA1 for an X12 file whose ISA14 asks for one"),
  acknowledgementEndpoint("getAcknowledgement", "txt", "The collection's own acknowledgement file"),
  {
    name: "getForm",
    method: "GET",
    path: "/api/v1/batches/{id}/form",
    summary: "A form that goes with the batch's period",
    query: z.object({ place: z.coerce.number().describe("Its place in the collection's list of forms, from 1.") }),
    answer: { description: "The form as it was sent.", type },
    errors: ["not-found"],
    async handle({ id, request }, actor) {
      const place = Number(new URL(request.url).searchParams.get("place"));
      const { fileName, content } = await downloadForm(platform(), actor, { batchId: id, place });
      return attachment(fileName, type, streamOf(content));
    },
  },
];
