import type { ByteSource } from "@clearbatch/validation";
import type { Actor } from "../access/actor.ts";
import { requireBatch } from "../batches/require-batch.ts";
import { IntakeError } from "../platform/errors.ts";
import type { Platform } from "../platform/platform.ts";
import { finishUpload } from "./finish-upload.ts";

async function* noMoreThan(room: number, content: ByteSource): AsyncGenerator<Uint8Array> {
  let left = room;
  for await (const bytes of content) {
    left -= bytes.length;
    if (left < 0) throw new IntakeError("invalid-input", "More bytes were sent than the upload's stated size.");
    yield bytes;
  }
}

/** Seals the next bytes of an upload, and returns how many are now stored. The last byte queues the batch. */
export async function appendToUpload(
  platform: Platform,
  actor: Actor,
  { batchId, offset, content }: { batchId: string; offset: number; content: ByteSource },
): Promise<number> {
  const batch = await requireBatch(platform, actor, "batches:send", batchId);
  if (batch.status !== "receiving" || !batch.objectId) throw new IntakeError("conflict", "This upload has ended.");
  const size = Number(batch.size);
  const stored = await platform.store.append(batch.objectId, offset, noMoreThan(size - offset, content));
  if (stored === size && stored > offset) await finishUpload(platform, actor, batch);
  return stored;
}
