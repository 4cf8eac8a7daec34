import type { Actor } from "../access/actor.ts";
import type { BatchStatus } from "../generated/enums.ts";
import type { Platform } from "../platform/platform.ts";
import { type BatchView, viewOf } from "./batch-view.ts";
import { type Delivery, deliveryOf } from "./delivery.ts";
import { requireBatch } from "./require-batch.ts";

export interface BatchDetails extends BatchView {
  timeline: { at: Date; status: BatchStatus; note?: string }[];
  delivery?: Delivery;
}

export async function getBatch(platform: Platform, actor: Actor, batchId: string): Promise<BatchDetails> {
  const batch = await requireBatch(platform, actor, "batches:read", batchId);
  const events = await platform.db.batchEvent.findMany({ where: { batchId }, orderBy: { id: "asc" } });
  return {
    ...viewOf(batch),
    timeline: events.map(({ at, status, note }) => ({ at, status, note: note ?? undefined })),
    delivery: await deliveryOf(platform.db, batch),
  };
}
