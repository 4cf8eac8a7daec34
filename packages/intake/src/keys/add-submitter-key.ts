import { inspectKey, type KeyFacts } from "@clearbatch/envelope";
import { type Actor, requirePermission, systemActor } from "../access/actor.ts";
import { type Change, change } from "../access/audit.ts";
import { getCollection } from "../agency/catalogue.ts";
import { tellAdministrators } from "../contacts/tell-administrators.ts";
import { confirmSecondFactor } from "../people/second-factor.ts";
import { hours } from "../platform/clock.ts";
import { invalidFields } from "../platform/parse-input.ts";
import type { Platform } from "../platform/platform.ts";

export interface NewKey {
  organisationId: string;
  armored: string | Uint8Array;
  /** Whose policy the key must meet. Without it, any one of the organisation's collections will do. */
  collectionId?: string;
  /** The second factor of the person who adds it. */
  code?: string;
  /** The id of a key that this one takes over from, after `keyOverlapDays`. */
  replaces?: string;
}

export const keyOverlapDays = 14;

const longestKey = 256 * 1024;
const strictPolicy = { minBits: 2048, allowDsa: false };

async function requireUsable(
  { db, clock }: Platform,
  { organisationId, collectionId, armored }: NewKey,
): Promise<KeyFacts> {
  if (armored.length === 0) throw invalidFields({ armored: "Choose the key's file, or paste the key." });
  if (armored.length > longestKey) throw invalidFields({ armored: "This is too long to be one public key." });
  const asAgent = { organisation: { agents: { some: { agentId: organisationId, withdrawnAt: null } } } };
  const submitters = collectionId
    ? [{ collectionId }]
    : await db.submitter.findMany({ where: { OR: [{ organisationId }, asAgent] }, distinct: "collectionId" });
  const policies = submitters.map((each) => getCollection(each.collectionId).package.keys);
  let reason = "";
  for (const policy of policies.length > 0 ? policies : [strictPolicy]) {
    const key = await inspectKey(armored, policy, clock.now());
    if (key.usable) return key;
    reason = key.reason;
  }
  throw invalidFields({ armored: reason });
}

/** Returns the old key's fingerprint. */
async function retire({ tx, now }: Change, organisationId: string, id: string, successor: string): Promise<string> {
  const old = await tx.submitterKey.findFirst({ where: { id, organisationId, revokedAt: null } });
  if (!old || old.fingerprint === successor)
    throw invalidFields({ replaces: "Choose another key that is in use, or none." });
  await tx.submitterKey.update({
    where: { id },
    data: { revokedAt: new Date(now.getTime() + hours(24 * keyOverlapDays)) },
  });
  return old.fingerprint;
}

/**
 * Registers a public key, or a newer copy of one whose life was extended. It belongs to the whole organisation, and
 * each collection's policy is applied again to every package.
 */
export async function addSubmitterKey(
  platform: Platform,
  actor: Actor,
  input: NewKey,
): Promise<{ fingerprint: string }> {
  const { organisationId, replaces } = input;
  requirePermission(actor, "keys:manage", organisationId);
  const { fingerprint, armored: publicKey, expiresAt = null, ...key } = await requireUsable(platform, input);
  const where = { organisationId_fingerprint: { organisationId, fingerprint } };
  const known = await platform.db.submitterKey.findUnique({ where });
  if (known?.revokedAt) throw invalidFields({ armored: "This key was revoked or replaced here. Make a new one." });
  if (known?.publicKey === publicKey) throw invalidFields({ armored: "This key is already registered." });
  if (actor !== systemActor) await confirmSecondFactor(platform, actor, input.code);

  await change(platform, actor, async (current) => {
    const facts = { publicKey, expiresAt, algorithm: [key.algorithm, key.bits].filter(Boolean).join(" ") };
    const create = { ...facts, organisationId, fingerprint, createdAt: current.now };
    await current.tx.submitterKey.upsert({ where, create, update: facts });
    const old = replaces && (await retire(current, organisationId, replaces, fingerprint));
    const details = old ? { replaces: old } : undefined;
    await current.audit({ action: "submitter.key-added", organisationId, subjectId: fingerprint, details });
    const replacing = old ? ` It replaces ${old}, which stops counting in ${keyOverlapDays} days.` : "";
    await tellAdministrators(platform, current, [organisationId], {
      subject: "A PGP key was added to your organization",
      text: `${actor.name} added the key ${fingerprint}.${replacing} If you did not expect this, revoke it now.`,
      page: "keys",
    });
  });
  return { fingerprint };
}
