import { auditEndpoints } from "./audit-endpoints.ts";
import { batchEndpoints } from "./batch-endpoints.ts";
import { checkEndpoints } from "./check-endpoints.ts";
import { complianceEndpoints } from "./compliance-endpoints.ts";
import { dataEndpoints } from "./data-endpoints.ts";
import type { Endpoint } from "./endpoint.ts";
import { extractEndpoints } from "./extract-endpoints.ts";
import { metricsEndpoints } from "./metrics-endpoints.ts";
import { obligationEndpoints } from "./obligation-endpoints.ts";
import { openApiDocument } from "./openapi.ts";
import { publicEndpoints } from "./public-endpoints.ts";
import { referenceEndpoints } from "./reference-endpoints.ts";
import { uploadEndpoints } from "./upload-endpoints.ts";

/** The whole REST API. An endpoint that is not listed here does not exist. */
export const endpoints: Endpoint[] = [
  {
    name: "getOpenApi",
    method: "GET",
    path: "/api/openapi.json",
    summary: "This document",
    public: true,
    answer: { description: "An OpenAPI 3.1 document.", type: "application/json" },
    handle: async () => Response.json(openApiDocument(endpoints)),
  },
  ...publicEndpoints,
  ...metricsEndpoints,
  ...uploadEndpoints,
  ...batchEndpoints,
  ...auditEndpoints,
  ...extractEndpoints,
  ...referenceEndpoints,
  ...complianceEndpoints,
  ...dataEndpoints,
  ...checkEndpoints,
  ...obligationEndpoints,
];
