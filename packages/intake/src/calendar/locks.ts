import { periodInWords } from "@clearbatch/validation";
import type { PeriodLock } from "../generated/client.ts";
import type { Transaction } from "../platform/database.ts";

/** The lock, if any, on periods that end on these days. */
export function lockOn(tx: Transaction, collectionId: string, periodEnds: string[]): Promise<PeriodLock | null> {
  const OR = periodEnds.map((end) => ({ from: { lte: end }, to: { gte: end } }));
  return tx.periodLock.findFirst({ where: { collectionId, OR } });
}

export const lockedMessage = (lock: PeriodLock): string =>
  `The agency has locked ${periodInWords(lock)}, so its data cannot change. Ask the agency to unlock it. Its reason: ${lock.reason}`;
