import { auditFilter, exportAudit } from "@clearbatch/intake";
import { platform } from "../server/platform.ts";
import { attachment, type Endpoint, queryOf, streamOf } from "./endpoint.ts";

const type = "text/csv; charset=utf-8";

export const auditEndpoints: Endpoint[] = [
  {
    name: "exportAudit",
    method: "GET",
    path: "/api/v1/audit.csv",
    summary: "The audit log, newest first, for agency staff",
    query: auditFilter,
    answer: { description: "Every entry that matches. The export is itself logged.", type },
    errors: ["invalid-input", "forbidden"],
    async handle({ request }, actor) {
      return attachment("audit.csv", type, streamOf(await exportAudit(platform(), actor, queryOf(request))));
    },
  },
];
