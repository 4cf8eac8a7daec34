export { fetchBatch, fetchBatches, fetchFindings, fetchReport, watchBatch } from "./batches.ts";
export { type Connection, PortalRefusal } from "./request.ts";
export type { ApiBatch, LoadedCodeSets, Problem, UploadMetadata } from "./schemas.ts";
export { discardUpload, openUpload, sendBytes } from "./uploads.ts";
