import { openPackage, requiringPgp } from "@clearbatch/envelope";
import type { Packaging } from "@clearbatch/validation";
import type { BatchRow } from "../batches/require-batch.ts";
import { agencySecretKeys } from "../keys/agency-keys.ts";
import { signerKeysOf } from "../keys/signer-keys.ts";
import { IntakeError } from "../platform/errors.ts";
import type { Platform } from "../platform/platform.ts";

/** Opens a batch's package under the keys as they stood at `asOf`, so that a later revocation does not lock it. */
export async function openOriginal(
  platform: Platform,
  batch: BatchRow,
  packaging: Packaging,
  asOf: Date,
): Promise<{ fileName: string; content: AsyncIterable<Uint8Array> }> {
  if (!batch.receivedAt) throw new Error(`Batch ${batch.id} has no stored file.`);
  if (!batch.objectId)
    throw new IntakeError("not-found", "This batch's file has been deleted under the collection's retention rule.");
  if (batch.cutFromId) return { fileName: batch.dataFileName, content: await platform.store.open(batch.objectId) };
  return openPackage({
    name: batch.fileName,
    file: await platform.store.open(batch.objectId),
    packaging: batch.pgpRequired ? requiringPgp(packaging) : packaging,
    agencyKeys: await agencySecretKeys(platform, batch.receivedAt),
    signerKeys: await signerKeysOf(platform.db, batch.submitter.organisationId, asOf),
    receivedAt: batch.receivedAt,
    // The size of the package was judged when its upload began.
    limits: { ...platform.settings.limits.unpacking, maxPackageBytes: Number.POSITIVE_INFINITY },
  });
}

/** The file that the standing verdict is about: the original, or the corrected file once it has been checked whole. */
export const openJudged: typeof openOriginal = async (platform, batch, packaging, asOf) => {
  const worksheet = await platform.db.worksheet.findUnique({ where: { batchId: batch.id } });
  if (!worksheet?.correctedId) return openOriginal(platform, batch, packaging, asOf);
  return { fileName: batch.dataFileName, content: await platform.store.open(worksheet.correctedId) };
};
