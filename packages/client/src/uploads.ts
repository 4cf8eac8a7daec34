import { DetailedError, Upload, type UploadOptions } from "tus-js-client";
import {
  apiUrl,
  authorisation,
  type Connection,
  isPassing,
  refusalOf,
  request,
  retryMilliseconds,
  unreachable,
} from "./request.ts";
import type { UploadMetadata } from "./schemas.ts";

const tus = { "Tus-Resumable": "1.0.0" };

// Short enough for a slow line to finish a request within the time limits of servers and proxies.
const chunkSize = 16 * 1024 * 1024;

const base64 = (text: string): string => btoa(String.fromCharCode(...new TextEncoder().encode(text)));

/**
 * Opens an upload and returns its batch's id. The portal remembers unfinished uploads by `resumeKey`, so nothing has
 * to be kept on this side, and a file resumes after a reload, a new sign-in or a new run of the command.
 */
export async function openUpload(connection: Connection, size: number, metadata: UploadMetadata): Promise<string> {
  const pairs = Object.entries(metadata).flatMap(([key, value]) => (value ? `${key} ${base64(value)}` : []));
  const { headers } = await request(connection, "/uploads", {
    method: "POST",
    headers: { ...tus, "Upload-Length": String(size), "Upload-Metadata": pairs.join(",") },
  });
  const batchId = headers.get("Location")?.split("/").at(-1);
  if (!batchId) throw new Error(`${connection.url} did not answer as a Clearbatch portal does. Check the address.`);
  return batchId;
}

const statusOf = (error: DetailedError): number => error.originalResponse?.getStatus() ?? 0;

/** Sends the bytes that the portal lacks, resuming after each break. */
export function sendBytes(
  connection: Connection,
  batchId: string,
  file: ConstructorParameters<typeof Upload>[0],
  onProgress: UploadOptions["onProgress"],
): Promise<void> {
  const { signal, patienceSeconds } = connection;
  // 409 means that the offset has moved, which a new try mends.
  const isWorthRetrying = (error: DetailedError): boolean => isPassing(statusOf(error)) || statusOf(error) === 409;
  return new Promise((resolve, reject) => {
    signal?.throwIfAborted();
    const upload = new Upload(file, {
      uploadUrl: apiUrl(connection, `/uploads/${batchId}`),
      headers: authorisation(connection),
      chunkSize,
      storeFingerprintForResuming: false,
      // The count starts again whenever a try makes progress.
      retryDelays: Array(Math.ceil((patienceSeconds * 1000) / retryMilliseconds)).fill(retryMilliseconds),
      onShouldRetry(error) {
        if (isWorthRetrying(error)) connection.onRetry?.();
        return isWorthRetrying(error);
      },
      onProgress,
      onSuccess: () => resolve(),
      onError(error) {
        if (!(error instanceof DetailedError)) reject(error);
        else if (isWorthRetrying(error)) reject(unreachable(connection, error));
        else reject(refusalOf(connection, statusOf(error), error.originalResponse?.getBody() ?? ""));
      },
    });
    signal?.addEventListener("abort", () => upload.abort().finally(() => reject(signal.reason)), { once: true });
    upload.start();
  });
}

export async function discardUpload(connection: Connection, batchId: string): Promise<void> {
  await request(connection, `/uploads/${batchId}`, { method: "DELETE", headers: tus });
}
