import { Prisma } from "../generated/client.ts";
import type { Transaction } from "../platform/database.ts";
import type { Platform } from "../platform/platform.ts";

export const mostAttempts = 5;

export interface Owed {
  id: string;
  submitterId: string;
  /** Whether its run has been compared before, so that only another file's arrival is owed an answer. */
  compared: boolean;
  attempts: number;
}

/** The batches that are still to be compared with their submitter's others, in their order of receipt. */
export function findOwed(tx: Transaction, submitterId?: string): Promise<Owed[]> {
  return tx.$queryRaw<Owed[]>`
    SELECT b.id, b."submitterId", coalesce(c."runId" = j."runId", false) AS compared, coalesce(c.attempts, 0) AS attempts
    FROM "Batch" b JOIN "Judgement" j ON j.id = b."judgementId" LEFT JOIN "Comparison" c ON c."batchId" = b.id
    WHERE NOT b.test AND b."objectId" IS NOT NULL ${submitterId ? Prisma.sql`AND b."submitterId" = ${submitterId}` : Prisma.empty}
      AND (b.status::text IN ('passed', 'held', 'certified', 'accepted') OR b.status = 'failed' AND c.effect = 'failed' AND c."runId" = j."runId")
      AND (c."runId" IS DISTINCT FROM j."runId" OR c.asked > c.answered)
    ORDER BY b."receivedAt", b.id`;
}

/** Never throws: the sweep queues what this could not. */
export async function queueComparison({ jobs, log }: Platform, submitterId: string): Promise<void> {
  try {
    await jobs.add("compare", submitterId, { submitterId });
  } catch (err) {
    log.warn({ err, submitterId }, "A comparison could not be queued, and waits for the sweep");
  }
}
