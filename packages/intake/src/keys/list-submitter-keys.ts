import { type Actor, requirePermission } from "../access/actor.ts";
import type { SubmitterKey } from "../generated/client.ts";
import { hours } from "../platform/clock.ts";
import type { Platform } from "../platform/platform.ts";

export type KeyStatus = "active" | "expiring" | "retiring" | "expired" | "revoked";

export type KeyView = Omit<SubmitterKey, "publicKey"> & { status: KeyStatus };

export const keyWarningDays = 30;

function statusOf({ revokedAt, expiresAt }: SubmitterKey, now: Date): KeyStatus {
  if (revokedAt && revokedAt <= now) return "revoked";
  const left = (expiresAt?.getTime() ?? Number.POSITIVE_INFINITY) - now.getTime();
  if (left <= 0) return "expired";
  if (revokedAt) return "retiring";
  return left <= hours(24 * keyWarningDays) ? "expiring" : "active";
}

export async function listSubmitterKeys(
  { db, clock }: Platform,
  actor: Actor,
  organisationId: string,
): Promise<KeyView[]> {
  requirePermission(actor, "batches:read", organisationId);
  const keys = await db.submitterKey.findMany({ where: { organisationId }, orderBy: { createdAt: "desc" } });
  return keys.map((key) => {
    const { publicKey: _, ...facts } = key;
    return { ...facts, status: statusOf(key, clock.now()) };
  });
}
