import type { StoredStep } from "../corrections/apply-correction.ts";
import { seal } from "../corrections/worksheet.ts";
import type { Transaction } from "../platform/database.ts";
import type { Platform } from "../platform/platform.ts";

const blank = { deleted: false, sealedText: null };
const emptyStep: StoredStep = { before: blank, after: blank, changes: [] };

/**
 * Takes a batch's records out of its worksheet, and what people wrote about them. Who corrected, explained or certified,
 * and when, stays. Returns the objects that the caller must delete.
 */
export async function eraseWorksheet(platform: Platform, tx: Transaction, batchId: string): Promise<string[]> {
  const where = { batchId };
  const worksheet = await tx.worksheet.findUnique({ where });
  if (!worksheet) return [];
  const gone = seal(platform, batchId, "Deleted with the file.");
  await tx.worksheetRecord.deleteMany({ where });
  await tx.correctedRecord.updateMany({ where, data: { sealedStep: seal(platform, batchId, emptyStep) } });
  await tx.correction.updateMany({ where, data: { sealedReason: gone } });
  await tx.explanation.updateMany({ where, data: { sealedText: gone, sealedAnswer: null } });
  await tx.certification.updateMany({ where: { batchId, voidedAt: { not: null } }, data: { sealedVoidNote: gone } });
  await tx.worksheet.update({
    where,
    data: {
      ...{ recordsId: null, correctedId: null, loadedId: null, sealedFrame: null },
      ...{ checkedRevision: worksheet.revision, attempts: 0 },
      unworkable: "This batch's records have been deleted under the collection's retention rule.",
    },
  });
  return [worksheet.recordsId, worksheet.correctedId, worksheet.loadedId].filter((id) => id !== null);
}
