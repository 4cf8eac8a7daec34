import { inspectKey } from "@clearbatch/envelope";
import { type Actor, requirePermission } from "../access/actor.ts";
import { change } from "../access/audit.ts";
import { getCollection } from "../agency/catalogue.ts";
import { IntakeError } from "../platform/errors.ts";
import type { Platform } from "../platform/platform.ts";

/**
 * Registers a public key under one collection's policy. It then belongs to the whole organisation, and each
 * collection's policy is applied again to every package.
 */
export async function addSubmitterKey(
  platform: Platform,
  actor: Actor,
  { organisationId, collectionId, armored }: { organisationId: string; collectionId: string; armored: string },
): Promise<{ fingerprint: string }> {
  requirePermission(actor, "keys:manage", organisationId);
  const key = await inspectKey(armored, getCollection(collectionId).package.keys, platform.clock.now());
  if (!key.usable) throw new IntakeError("invalid-input", key.reason);

  const { fingerprint } = key;
  await change(platform, actor, async ({ tx, now, audit }) => {
    const algorithm = [key.algorithm, key.bits].filter(Boolean).join(" ");
    const data = {
      organisationId,
      fingerprint,
      algorithm,
      expiresAt: key.expiresAt,
      publicKey: key.armored,
      createdAt: now,
    };
    const added = await tx.submitterKey.createMany({ data, skipDuplicates: true });
    if (added.count === 0) throw new IntakeError("conflict", "This key is already registered.");
    await audit({ action: "submitter.key-added", organisationId, subjectId: fingerprint });
  });
  return { fingerprint };
}
