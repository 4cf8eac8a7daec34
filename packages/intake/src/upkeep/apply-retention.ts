import { type Actor, requireSystem } from "../access/actor.ts";
import { change } from "../access/audit.ts";
import { getCollection } from "../agency/catalogue.ts";
import type { Prisma } from "../generated/client.ts";
import { takeTurn } from "../organisations/submitter-view.ts";
import { hours } from "../platform/clock.ts";
import type { Platform } from "../platform/platform.ts";

// A batch that is still `failed` can be corrected or saved by an exception, so its time has not begun.
const ended = {
  failed: { OR: [{ status: "rejected" }, { status: "replaced", judgement: { outcome: "failed" } }] },
  // Accepted data must be in the warehouse first.
  all: { OR: [{ status: { in: ["rejected", "replaced"] } }, { status: "accepted", table: { isNot: null } }] },
} satisfies Record<string, Prisma.BatchWhereInput>;

const note = "The file was deleted under the collection's retention rule. Its record and report stay.";

async function deleteFile(platform: Platform, actor: Actor, id: string, due: Prisma.BatchWhereInput): Promise<void> {
  const objectIds = await change(platform, actor, async ({ tx, now, audit }) => {
    const { submitter } = await tx.batch.findUniqueOrThrow({ where: { id }, select: { submitter: true } });
    await takeTurn(tx, submitter.id);
    const batch = await tx.batch.findFirst({ where: { ...due, id } });
    if (!batch?.objectId) return [];
    const events = { create: { at: now, status: batch.status, note } };
    await tx.batch.update({ where: { id }, data: { objectId: null, events } });
    const ids = [batch.objectId];
    // The keys go with the change, so a crash after it leaves nothing that can be opened.
    await tx.storedObject.deleteMany({ where: { id: { in: ids } } });
    await audit({ action: "batch.file-deleted", organisationId: submitter.organisationId, subjectId: id });
    return ids;
  });
  for (const objectId of objectIds) await platform.store.remove(objectId);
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
    for (const { id } of await platform.db.batch.findMany({ where: due, select: { id: true } }))
      await deleteFile(platform, actor, id, due);
  }
}
