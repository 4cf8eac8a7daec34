import { startUpload } from "@clearbatch/intake";
import { sampleFor } from "../../support/fixtures.ts";
import { everyone, once, type Row, readers, senders, signedIn, staff } from "../row.ts";
import type { World } from "../world.ts";

const tus = { "Tus-Resumable": "1.0.0" };

const fileName = once(async ({ owner }) => `${sampleFor(owner).name}.zip`);

async function unfinished(world: World) {
  return (await startUpload(world.platform, world.owner.actor, { fileName: await fileName(world), size: 10 })).batchId;
}

const anUpload = async (world: World) => `/api/v1/uploads/${await unfinished(world)}`;

export const rows: Row[] = [
  { page: "/batches", allowed: signedIn },
  { page: "/batches/[id]", url: ({ batchId }) => `/batches/${batchId}`, allowed: readers },
  { page: "/batches/[id]/report", url: ({ batchId }) => `/batches/${batchId}/report`, allowed: readers },
  { page: "/staff/batches", allowed: staff },
  { page: "/upload", allowed: [...senders, "outsider"] },
  { action: "app/batches/[id]/actions.ts#retryAction", args: ({ batchId }) => [batchId], allowed: staff },
  {
    action: "app/batches/[id]/actions.ts#discardAction",
    args: async (world) => [await unfinished(world)],
    allowed: senders,
  },

  { api: "GET /api/health", allowed: everyone },
  { api: "GET /api/openapi.json", allowed: everyone },
  { api: "GET /api/v1/agency-key", allowed: everyone },
  { api: "GET /api/v1/batches", allowed: signedIn },
  ...["", "/report", "/report.html.gpg", "/findings.csv", "/findings.xlsx"].map(
    (end): Row => ({
      api: `GET /api/v1/batches/{id}${end}`,
      url: ({ batchId }) => `/api/v1/batches/${batchId}${end}`,
      allowed: readers,
    }),
  ),

  { api: "OPTIONS /api/v1/uploads", allowed: signedIn },
  {
    api: "POST /api/v1/uploads",
    async request(world) {
      const metadata = `filename ${btoa(await fileName(world))},submitter ${btoa(world.submitterId)}`;
      return { headers: { ...tus, "Upload-Length": "10", "Upload-Metadata": metadata } };
    },
    allowed: senders,
  },
  { api: "HEAD /api/v1/uploads/{id}", url: once(anUpload), request: () => ({ headers: tus }), allowed: senders },
  {
    api: "PATCH /api/v1/uploads/{id}",
    url: anUpload,
    request: () => ({
      headers: { ...tus, "Upload-Offset": "0", "Content-Type": "application/offset+octet-stream" },
      body: "x",
    }),
    allowed: senders,
  },
  { api: "DELETE /api/v1/uploads/{id}", url: anUpload, request: () => ({ headers: tus }), allowed: senders },
];
