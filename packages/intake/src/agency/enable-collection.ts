import { type Actor, requirePermission } from "../access/actor.ts";
import { change } from "../access/audit.ts";
import type { Platform } from "../platform/platform.ts";
import { getCollection } from "./catalogue.ts";

export async function enableCollection(platform: Platform, actor: Actor, collectionId: string): Promise<void> {
  requirePermission(actor, "agency:manage");
  const { id } = getCollection(collectionId);
  await change(platform, actor, async ({ tx, now, audit }) => {
    const added = await tx.activeCollection.createMany({ data: { id, enabledAt: now }, skipDuplicates: true });
    if (added.count > 0) await audit({ action: "collection.enabled", subjectId: id });
  });
}
