import { type Actor, requirePermission } from "../access/actor.ts";
import { change } from "../access/audit.ts";
import { IntakeError } from "../platform/errors.ts";
import type { Platform } from "../platform/platform.ts";

/** Clears a submitter to send production files, in a collection that asks for tests first. */
export async function openProduction(platform: Platform, actor: Actor, submitterId: string): Promise<void> {
  requirePermission(actor, "submitters:manage");
  await change(platform, actor, async ({ tx, now, audit }) => {
    const submitter = await tx.submitter.findUnique({ where: { id: submitterId } });
    if (!submitter) throw new IntakeError("not-found", "There is no such submitter.");
    if (submitter.productionOpenedAt) return;
    await tx.submitter.update({ where: { id: submitterId }, data: { productionOpenedAt: now } });
    await audit({
      action: "submitter.production-opened",
      organisationId: submitter.organisationId,
      subjectId: submitterId,
    });
  });
}
