import { checkFileName, type Declared, type Spec } from "@clearbatch/validation";
import type { Rejection } from "../batches/move-batch.ts";
import type { BatchRow } from "../batches/require-batch.ts";
import { lockedMessage, lockOn } from "../calendar/locks.ts";
import type { Database } from "../platform/database.ts";

// The agency's reasons to refuse a file whose package is sound.

export async function nameRejection(
  db: Database,
  batch: BatchRow,
  spec: Spec,
  dataFileName: string,
): Promise<Rejection | undefined> {
  const fault = checkFileName(spec, dataFileName);
  if (fault) return { code: "wrong-name", message: fault };
  if (!spec.collection.package.uniqueNames || !batch.receivedAt || batch.cutFromId) return undefined;
  const earlier = await db.batch.findFirst({
    where: {
      submitterId: batch.submitterId,
      dataFileName: { in: [dataFileName, batch.dataFileName] },
      status: { not: "rejected" },
      OR: [{ receivedAt: { lt: batch.receivedAt } }, { receivedAt: batch.receivedAt, id: { lt: batch.id } }],
    },
  });
  if (!earlier) return undefined;
  return {
    code: "name-used",
    message:
      "A file of this name has been received before, and this collection takes each name once. " +
      "Raise the version number in the name, then send it again.",
  };
}

export function modeRejection(batch: BatchRow, spec: Spec, declared: Declared): Rejection | undefined {
  if (batch.test && declared.test === false) {
    return {
      code: "not-a-test",
      message:
        "This was sent as a test, but the file says that it is production data. Make the two agree, then send it again.",
    };
  }
  if (batch.test || declared.test || !spec.collection.workflow.testFirst || batch.submitter.productionOpenedAt)
    return undefined;
  return {
    code: "production-closed",
    message:
      "You are not yet cleared to send production data. Send test files until the agency opens production for you.",
  };
}

/** A batch that is being read again was received before the lock, and keeps its place. */
export async function lockRejection(db: Database, batch: BatchRow, declared: Declared): Promise<Rejection | undefined> {
  const end = batch.periodTo ?? declared.period?.to;
  if (batch.test || declared.test || batch.judgementId || !end) return undefined;
  const lock = await lockOn(db, batch.submitter.collectionId, [end]);
  return lock ? { code: "period-locked", message: lockedMessage(lock) } : undefined;
}
