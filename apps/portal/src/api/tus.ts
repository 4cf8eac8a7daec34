import type { Readable } from "node:stream";
import { uploadMetadataSchema } from "@clearbatch/client/schemas";
import {
  type Actor,
  appendToUpload,
  cancelUpload,
  getUpload,
  IntakeError,
  parseInput,
  startUpload,
} from "@clearbatch/intake";
import { DataStore, MemoryLocker, Server, Upload } from "@tus/server";
import { platform } from "../server/platform.ts";
import { problemResponse } from "./problem.ts";

export const uploadsPath = "/api/v1/uploads";

/** Maps the tus protocol onto the upload operations, for one actor. An upload's id is its batch's. */
class BatchStore extends DataStore {
  override extensions = ["creation", "termination"];

  constructor(private readonly actor: Actor) {
    super();
  }

  override async create(upload: Upload): Promise<Upload> {
    const { filename, period, test, ...others } = parseInput(uploadMetadataSchema, upload.metadata ?? {});
    const [from, to] = period?.split("..") ?? [];
    const { batchId } = await startUpload(platform(), this.actor, {
      ...others,
      fileName: filename,
      size: upload.size ?? 0,
      period: from && to ? { from, to } : undefined,
      test: test === "true",
    });
    upload.id = batchId;
    return upload;
  }

  override async getUpload(id: string): Promise<Upload> {
    return new Upload({ id, ...(await getUpload(platform(), this.actor, id)) });
  }

  override write(content: Readable, batchId: string, offset: number): Promise<number> {
    return appendToUpload(platform(), this.actor, { batchId, offset, content });
  }

  override remove(id: string): Promise<void> {
    return cancelUpload(platform(), this.actor, id);
  }
}

// Lets a resumed request displace the broken one before it. Between portals, the store's own check on offsets decides.
const locker = new MemoryLocker();

export async function handleTus(request: Request, actor: Actor): Promise<Response> {
  const datastore = new BatchStore(actor);
  let failure: Error | undefined;
  const server = new Server({
    path: uploadsPath,
    relativeLocation: true,
    allowedOrigins: () => false,
    lockDrainTimeout: 500,
    datastore,
    locker,
    // Access is checked before the lock is asked for, or a stranger could interrupt an upload.
    async onIncomingRequest({ method }, id) {
      if (method !== "POST") await datastore.getUpload(id);
    },
    onResponseError(_request, error) {
      if (error instanceof Error && !("status_code" in error)) failure = error;
      return undefined;
    },
  });
  const response = await server.handleWeb(request);
  if (response.ok) return response;

  const code = response.status === 409 ? "conflict" : response.status >= 500 ? "internal" : "invalid-input";
  const refusal = failure
    ? problemResponse(failure)
    : problemResponse(new IntakeError(code, (await response.text()).trim()), response.status);
  refusal.headers.set("Tus-Resumable", "1.0.0");
  return refusal;
}
