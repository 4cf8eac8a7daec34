import { downloadExtract } from "@clearbatch/intake";
import { platform } from "../server/platform.ts";
import { attachment, type Endpoint, streamOf } from "./endpoint.ts";

function download(name: string, part: "data" | "dictionary", summary: string, type: string): Endpoint {
  return {
    ...{ name, summary, method: "GET", path: `/api/v1/extracts/{id}/${part}` },
    answer: { description: "The file. Each download of the data is audited.", type },
    errors: ["not-found"],
    async handle({ id }, actor) {
      const { fileName, content } = await downloadExtract(platform(), actor, { id, part });
      return attachment(fileName, type, streamOf(content));
    },
  };
}

export const extractEndpoints: Endpoint[] = [
  download("getExtract", "data", "An extract, a release file or an audit file", "application/octet-stream"),
  download("getExtractDictionary", "dictionary", "An extract's data dictionary", "text/csv; charset=utf-8"),
];
