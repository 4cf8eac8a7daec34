import { inspectKey, type PackedFile, type PackOptions, packFile } from "@clearbatch/envelope";
import type { Packaging } from "@clearbatch/validation";
import { IntakeError } from "../platform/errors.ts";
import type { Platform } from "../platform/platform.ts";
import { agencySecretKeys } from "./agency-keys.ts";

async function newestEncryptionKey(
  { db, clock }: Platform,
  organisationId: string,
  packaging: Packaging,
): Promise<string> {
  const keys = await db.submitterKey.findMany({
    where: { organisationId, revokedAt: null },
    orderBy: { createdAt: "desc" },
  });
  for (const { publicKey } of keys) {
    const key = await inspectKey(publicKey, packaging.keys, clock.now());
    if (key.usable && key.canEncrypt) return publicKey;
  }
  throw new IntakeError(
    "conflict",
    "The submitter has no key that can encrypt. Its administrator can add one under Keys.",
  );
}

/** Signs a file with the agency's key, and encrypts it to the organisation's newest. */
export async function packForSubmitter(
  platform: Platform,
  organisationId: string,
  file: Pick<PackOptions, "fileName" | "content" | "packaging">,
): Promise<PackedFile> {
  return packFile({
    ...file,
    recipientKey: await newestEncryptionKey(platform, organisationId, file.packaging),
    signingKey: (await agencySecretKeys(platform, platform.clock.now()))[0],
  });
}
