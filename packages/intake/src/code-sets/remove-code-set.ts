import { removeEdition } from "@clearbatch/codesets";
import { type Actor, requirePermission } from "../access/actor.ts";
import { audit } from "../access/audit.ts";
import type { Platform } from "../platform/platform.ts";

/** Removes a loaded edition, if it is there. A built-in one cannot be removed. */
export async function removeCodeSet(platform: Platform, actor: Actor, editionId: string): Promise<void> {
  requirePermission(actor, "agency:manage");
  if (removeEdition(platform.codeSetFolder, editionId))
    await audit(platform, actor, { action: "code-set.removed", subjectId: editionId });
}
