import { type Actor, requireSystem } from "../access/actor.ts";
import { change } from "../access/audit.ts";
import { agencyTimeZone } from "../agency/agency-day.ts";
import { getCollection } from "../agency/catalogue.ts";
import { lockOn } from "../calendar/locks.ts";
import { planObligations } from "../calendar/plan-obligations.ts";
import type { Batch, Prisma } from "../generated/client.ts";
import { takeTurn } from "../organisations/submitter-view.ts";
import { dayIn, hours } from "../platform/clock.ts";
import type { Platform } from "../platform/platform.ts";
import { eraseFindings, replaceFindings } from "./erase-findings.ts";
import { eraseWorksheet } from "./erase-worksheet.ts";

// A batch that is still `failed` can be corrected or saved by an exception, so its time has not begun.
const ended = {
  failed: { OR: [{ status: "rejected" }, { status: "replaced", judgement: { outcome: "failed" } }] },
  // Accepted data must be in the warehouse first.
  all: { OR: [{ status: { in: ["rejected", "replaced"] } }, { status: "accepted", table: { isNot: null } }] },
} satisfies Record<string, Prisma.BatchWhereInput>;

const note =
  "The file and its patient data were deleted under the collection's retention rule. Its record and counts stay.";

/** A certified batch can be reopened and corrected, until its period is locked or the last of its due dates is past. */
async function couldBeReopened({ db }: Platform, batch: Batch, collectionId: string, since: Date): Promise<boolean> {
  const { id: batchId, submitterId, specId, periodTo, status } = batch;
  if (status !== "accepted" || !specId || !periodTo) return false;
  if ((await db.certification.count({ where: { batchId, voidedAt: null } })) === 0) return false;
  const lock = await lockOn(db, collectionId, [periodTo]);
  if (lock && lock.createdAt <= since) return false;
  const period = { periodFrom: { lte: periodTo }, periodTo: { gte: periodTo } };
  const deadline = { gte: dayIn(await agencyTimeZone(db), since) };
  return (await db.obligation.count({ where: { submitterId, specId, ...period, deadline } })) > 0;
}

async function deleteFile(platform: Platform, actor: Actor, id: string, due: Prisma.BatchWhereInput): Promise<void> {
  const erased = await eraseFindings(platform, id);
  const unneeded = await change(platform, actor, async ({ tx, now, audit }) => {
    const { submitter } = await tx.batch.findUniqueOrThrow({ where: { id }, select: { submitter: true } });
    await takeTurn(tx, submitter.id);
    const batch = await tx.batch.findFirst({ where: { ...due, id } });
    if (!batch?.objectId || !(await replaceFindings(tx, id, erased))) return [...erased.values()];
    const events = { create: { at: now, status: batch.status, note } };
    await tx.batch.update({ where: { id }, data: { objectId: null, events } });
    const ids = [batch.objectId, ...erased.keys(), ...(await eraseWorksheet(platform, tx, id))];
    // The keys go with the change, so a crash after it leaves nothing that can be opened.
    await tx.storedObject.deleteMany({ where: { id: { in: ids } } });
    await audit({ action: "batch.file-deleted", organisationId: submitter.organisationId, subjectId: id });
    return ids;
  });
  for (const objectId of unneeded) await platform.store.remove(objectId);
}

/** Deletes the files that have outlived their collection's retention rule. */
export async function applyRetention(platform: Platform, actor: Actor): Promise<void> {
  requireSystem(actor);
  for (const { id: collectionId } of await platform.db.activeCollection.findMany()) {
    const { retention } = getCollection(collectionId).workflow;
    if (!retention) continue;
    const since = new Date(platform.clock.now().getTime() - hours(retention.hours));
    const due = {
      ...ended[retention.files],
      submitter: { collectionId },
      objectId: { not: null },
      events: { none: { at: { gt: since } } },
    };
    await planObligations(platform, { collectionId });
    for (const batch of await platform.db.batch.findMany({ where: due })) {
      if (await couldBeReopened(platform, batch, collectionId, since)) continue;
      await deleteFile(platform, actor, batch.id, due).catch((err) =>
        platform.log.error({ err, batchId: batch.id }, "A file could not be deleted under the retention rule"),
      );
    }
  }
}
