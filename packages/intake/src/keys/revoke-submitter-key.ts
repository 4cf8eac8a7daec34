import { type Actor, requirePermission } from "../access/actor.ts";
import { change } from "../access/audit.ts";
import { tellAdministrators } from "../contacts/tell-administrators.ts";
import { IntakeError } from "../platform/errors.ts";
import type { Platform } from "../platform/platform.ts";

/** From now on, a package signed with the key is rejected. What was checked before stands. */
export async function revokeSubmitterKey(
  platform: Platform,
  actor: Actor,
  { organisationId, id }: { organisationId: string; id: string },
): Promise<void> {
  requirePermission(actor, "keys:manage", organisationId);
  await change(platform, actor, async (current) => {
    const [key] = await current.tx.submitterKey.updateManyAndReturn({
      where: { id, organisationId, OR: [{ revokedAt: null }, { revokedAt: { gt: current.now } }] },
      data: { revokedAt: current.now },
    });
    if (!key) throw new IntakeError("conflict", "This key is not in use.");
    await current.audit({ action: "submitter.key-revoked", organisationId, subjectId: key.fingerprint });
    await tellAdministrators(platform, current, [organisationId], {
      subject: "A PGP key of your organization was revoked",
      text: `${actor.name} revoked the key ${key.fingerprint}. Files signed with it are now rejected.`,
      page: "keys",
    });
  });
}
