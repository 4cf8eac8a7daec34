import { type Actor, requirePermission } from "../access/actor.ts";
import { change } from "../access/audit.ts";
import { IntakeError } from "../platform/errors.ts";
import type { Platform } from "../platform/platform.ts";
import { getCollection } from "./catalogue.ts";

/** Holds for uploads that start from now on. Each batch remembers what was asked of it. */
export async function setPgpRequired(
  platform: Platform,
  actor: Actor,
  { collectionId, required }: { collectionId: string; required: boolean },
): Promise<void> {
  requirePermission(actor, "agency:manage");
  const { id, title } = getCollection(collectionId);
  await change(platform, actor, async ({ tx, audit }) => {
    const row = await tx.activeCollection.findUnique({ where: { id } });
    if (!row) throw new IntakeError("conflict", `${title} is not switched on.`);
    if (row.requirePgp === required) return;
    await tx.activeCollection.update({ where: { id }, data: { requirePgp: required } });
    await audit({ action: "collection.pgp-set", subjectId: id, details: { required } });
  });
}
