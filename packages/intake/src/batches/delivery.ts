import type { Batch } from "../generated/client.ts";
import type { BatchStatus } from "../generated/enums.ts";
import type { Database } from "../platform/database.ts";
import { isSound } from "./acceptance.ts";

/** The files that together make up one period's data. */
export interface Delivery {
  /** Whether the latest file sent for each part has passed. */
  complete: boolean;
  parts: { number: number; batchId?: string; status?: BatchStatus }[];
}

/** Undefined for a file that stands alone, or whose period is not known yet. */
export async function deliveryOf(db: Database, batch: Batch): Promise<Delivery | undefined> {
  const { submitterId, specId, periodFrom, periodTo, test, parts: count } = batch;
  if (!count || count < 2 || !periodFrom) return undefined;
  const sent = await db.batch.findMany({
    where: {
      submitterId,
      specId,
      periodFrom,
      periodTo,
      test,
      parts: count,
      status: { notIn: ["receiving", "rejected"] },
    },
    orderBy: [{ receivedAt: "desc" }, { id: "desc" }],
    select: { id: true, part: true, status: true },
  });
  const parts = Array.from({ length: count }, (_, index) => {
    const latest = sent.find(({ part }) => part === index + 1);
    return { number: index + 1, batchId: latest?.id, status: latest?.status };
  });
  return { complete: parts.every(({ status }) => status !== undefined && isSound(status)), parts };
}
