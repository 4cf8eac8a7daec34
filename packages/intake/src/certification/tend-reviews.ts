import { dayInWords } from "@clearbatch/validation";
import type { Actor } from "../access/actor.ts";
import { type Change, change } from "../access/audit.ts";
import { getCollection } from "../agency/catalogue.ts";
import { getAgency } from "../agency/get-agency.ts";
import { isLocked, requireWork, type Work } from "../corrections/worksheet.ts";
import { postNotice } from "../notices/post-notice.ts";
import { takeTurn } from "../organisations/submitter-view.ts";
import { dayIn, hours } from "../platform/clock.ts";
import type { Platform } from "../platform/platform.ts";
import { attestationOf, recordCertification } from "./attestation.ts";

async function openWindow(
  platform: Platform,
  current: Change,
  { batch, sheet }: Work,
  timeZone: string,
): Promise<void> {
  const reviewEndsAt = new Date(current.now.getTime() + hours(24 * (sheet.spec.collection.workflow.reviewDays ?? 0)));
  await current.tx.worksheet.update({ where: { batchId: batch.id }, data: { reviewEndsAt } });
  await postNotice(platform, current, {
    submitterId: batch.submitterId,
    key: `review ${batch.id} ${reviewEndsAt.getTime()}`,
    topic: "decision",
    subject: `Ready for your review: ${sheet.spec.title}`,
    text: `Review the profile and correct what is wrong before ${dayInWords(dayIn(timeZone, reviewEndsAt))}. After that, silence approves the data.`,
    path: `/batches/${batch.id}/profile`,
  });
}

/** Opens the review window of each batch that has passed, and approves those whose window has closed in silence. */
export async function tendReviews(platform: Platform, actor: Actor, only?: string): Promise<void> {
  const { db, clock } = platform;
  const active = await db.activeCollection.findMany({ select: { id: true } });
  const reviewed = active.map(({ id }) => id).filter((id) => getCollection(id).workflow.reviewDays !== undefined);
  const due = {
    checkedRevision: { equals: db.worksheet.fields.revision },
    OR: [{ reviewEndsAt: null }, { reviewEndsAt: { lte: clock.now() } }],
    batch: { status: "passed" as const, test: false, submitter: { collectionId: { in: reviewed } } },
  };
  for (const { batchId } of await db.worksheet.findMany({
    where: { ...due, batchId: only },
    select: { batchId: true },
  })) {
    const work = await requireWork(platform, actor, "batches:read", batchId);
    const { timeZone } = await getAgency(platform);
    await change(platform, actor, async (current) => {
      const { tx } = current;
      await takeTurn(tx, work.batch.submitterId);
      const worksheet = await tx.worksheet.findFirst({ where: { ...due, batchId } });
      if (!worksheet || (await isLocked(tx, batchId))) return;
      if (!worksheet.reviewEndsAt) return openWindow(platform, current, work, timeZone);
      const statement = `Approved by silence, as the ${work.sheet.spec.collection.workflow.reviewDays} days for review have ended.`;
      await recordCertification(platform, current, work, await attestationOf(tx, work), { statement });
    });
  }
}
