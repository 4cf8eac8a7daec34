import type { Change } from "../access/audit.ts";
import { getCollection } from "../agency/catalogue.ts";
import type { Batch } from "../generated/client.ts";
import { takeTurn } from "../organisations/submitter-view.ts";
import {
  cameBefore,
  filesAddUp,
  inOneDelivery,
  isSound,
  type Obstacle,
  outOfPlay,
  rivalsOf,
  weighAcceptance,
} from "./acceptance.ts";
import { cutPassingMonths } from "./cut-months.ts";
import { moveBatch } from "./move-batch.ts";

async function current({ tx }: Change, id: string): Promise<Batch & { submitter: { collectionId: string } }> {
  await takeTurn(tx, (await tx.batch.findUniqueOrThrow({ where: { id }, select: { submitterId: true } })).submitterId);
  return tx.batch.findUniqueOrThrow({ where: { id }, include: { submitter: { select: { collectionId: true } } } });
}

function replace(change: Change, { id, status }: Batch, by: Batch): Promise<boolean> {
  return moveBatch(change, { batchId: id, from: { status }, to: "replaced", data: { replacedById: by.id } });
}

/**
 * The only way in which data is accepted. It takes a sound batch with the rest of its delivery, and replaces what they
 * supersede. Returns what stands in the way, if anything does; call it again whenever that may have changed.
 */
export async function acceptBatch(
  change: Change,
  batchId: string,
  { byStaff = false } = {},
): Promise<Obstacle | undefined> {
  const batch = await current(change, batchId);
  if (batch.status === "accepted" || !isSound(batch.status)) return undefined;
  const { obstacle, members, superseded } = await weighAcceptance(change.tx, batch, { byStaff });
  if (obstacle) return obstacle;
  for (const earlier of superseded) await replace(change, earlier, batch);
  for (const { id, status } of members.filter((member) => member.status !== "accepted")) {
    await moveBatch(change, { batchId: id, from: { status }, to: "accepted", data: { acceptedAt: change.now } });
  }
  return undefined;
}

/** A failed file never displaces one that has passed, and only acceptance displaces accepted data. */
function displaces(later: Batch, earlier: Batch): boolean {
  const samePlace = (later.parts ?? 1) === 1 || (inOneDelivery(later, earlier) && later.part === earlier.part);
  const noWorse = earlier.status === "failed" || later.status !== "failed";
  return cameBefore(earlier, later) && samePlace && noWorse && !earlier.acceptedAt;
}

/** Follows each verdict: the batch replaces earlier tries at its period, and is accepted if nothing stands in the way. */
export async function settleBatch(change: Change, batchId: string): Promise<void> {
  const batch = await current(change, batchId);
  if (batch.test || outOfPlay.includes(batch.status)) return;
  if (!filesAddUp(getCollection(batch.submitter.collectionId))) {
    const rivals = await rivalsOf(change.tx, batch);
    for (const rival of rivals) if (displaces(batch, rival)) await replace(change, rival, batch);
    // A large file can get its verdict after a smaller one that was sent later.
    const later = rivals.findLast((rival) => inOneDelivery(rival, batch) && displaces(rival, batch));
    if (later) await replace(change, batch, later);
  }
  await cutPassingMonths(change, batch);
  await acceptBatch(change, batchId);
}
