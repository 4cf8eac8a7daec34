import { openPackage, requiringPgp } from "@clearbatch/envelope";
import type { Packaging } from "@clearbatch/validation";
import type { BatchRow } from "../batches/require-batch.ts";
import { agencySecretKeys } from "../keys/agency-keys.ts";
import { signerKeysOf } from "../keys/signer-keys.ts";
import type { Platform } from "../platform/platform.ts";

/** Opens a batch's package under the keys as they stood at `asOf`, so that a later revocation does not lock it. */
export async function openBatch(
  platform: Platform,
  batch: BatchRow,
  packaging: Packaging,
  asOf: Date,
): ReturnType<typeof openPackage> {
  if (!batch.objectId || !batch.receivedAt) throw new Error(`Batch ${batch.id} has no stored file.`);
  return openPackage({
    name: batch.fileName,
    file: await platform.store.open(batch.objectId),
    packaging: batch.pgpRequired ? requiringPgp(packaging) : packaging,
    agencyKeys: await agencySecretKeys(platform, batch.receivedAt),
    signerKeys: await signerKeysOf(platform.db, batch.submitter.organisationId, asOf),
    receivedAt: batch.receivedAt,
  });
}
