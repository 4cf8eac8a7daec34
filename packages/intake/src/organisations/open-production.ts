import { type Actor, requirePermission } from "../access/actor.ts";
import { change } from "../access/audit.ts";
import { getCollection } from "../agency/catalogue.ts";
import { addressesOf, contactsFor } from "../contacts/recipients.ts";
import { queueEmail } from "../email/queue-email.ts";
import { IntakeError } from "../platform/errors.ts";
import { invalidFields } from "../platform/parse-input.ts";
import type { Platform } from "../platform/platform.ts";
import { testsOf } from "./onboarding.ts";

/**
 * Clears a submitter to send production files, in a collection that asks for tests first. Staff who do so before
 * every test has passed must give a reason.
 */
export async function openProduction(
  platform: Platform,
  actor: Actor,
  submitterId: string,
  reason = "",
): Promise<void> {
  requirePermission(actor, "submitters:manage");
  await change(platform, actor, async (current) => {
    const { tx, now, audit } = current;
    const submitter = await tx.submitter.findUnique({ where: { id: submitterId } });
    if (!submitter) throw new IntakeError("not-found", "There is no such submitter.");
    if (submitter.productionOpenedAt) return;
    const { organisationId, collectionId, code } = submitter;
    const untested = (await testsOf(tx, submitter)).filter(({ passed }) => !passed).map(({ specId }) => specId);
    if (untested.length > 0 && actor.personId && !reason.trim()) {
      throw invalidFields({ reason: "Not every file type has passed a test. Say why production should open anyway." });
    }
    await tx.submitter.update({ where: { id: submitterId }, data: { productionOpenedAt: now } });
    const details = { untested, reason: reason.trim().slice(0, 1000) };
    await audit({ action: "submitter.production-opened", organisationId, subjectId: submitterId, details });
    await queueEmail(platform, current, {
      to: [
        ...(await addressesOf(tx, organisationId, "batches:send")),
        ...(await contactsFor(tx, submitterId, "decision")),
      ],
      subject: `Production is open for ${code}`,
      text: `You may now send production files to ${getCollection(collectionId).title}. Your test files do not count toward what you owe.`,
      path: `/organizations/${organisationId}`,
    });
  });
}
