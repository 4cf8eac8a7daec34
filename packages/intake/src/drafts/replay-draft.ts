import type { Period } from "@clearbatch/validation";
import { type Actor, requirePermission } from "../access/actor.ts";
import { change } from "../access/audit.ts";
import { specTitle } from "../agency/catalogue.ts";
import { periodOf } from "../batches/batch-view.ts";
import { IntakeError } from "../platform/errors.ts";
import type { Platform } from "../platform/platform.ts";
import { changedSpecs } from "./publish-draft.ts";
import type { ReplayResult } from "./replay-batch.ts";
import { movedOn, requireSeen, type Seen } from "./stored-draft.ts";

export interface ReplayLine {
  batchId: string;
  submitter: string;
  fileType: string;
  period?: Period;
  /** Absent until the worker has read the file. */
  result?: ReplayResult;
}

/** Of each file type. */
export const mostReplayed = 50;

/** Newest first. It also queues those that still wait, in case their jobs were lost. */
export async function listReplay({ db, jobs }: Platform, actor: Actor, collectionId: string): Promise<ReplayLine[]> {
  requirePermission(actor, "agency:manage");
  const rows = await db.replayedBatch.findMany({
    where: { collectionId },
    include: { batch: { include: { submitter: { include: { organisation: true } } } } },
    orderBy: { batch: { createdAt: "desc" } },
  });
  for (const { id } of rows.filter(({ result }) => !result)) await jobs.add("replay", id, { replayId: id });
  return rows.map(({ batch, result }) => ({
    ...{ batchId: batch.id, fileType: specTitle(batch.specId ?? ""), period: periodOf(batch) },
    submitter: `${batch.submitter.organisation.name} (${batch.submitter.code})`,
    result: (result ?? undefined) as ReplayResult | undefined,
  }));
}

/** Has the worker read the latest stored batches of each changed file type under the draft. Returns how many. */
export async function replayDraft(platform: Platform, actor: Actor, seen: Seen): Promise<number> {
  const draft = await requireSeen(platform, actor, seen);
  const { id: collectionId, revision } = draft;
  const count = await change(platform, actor, async ({ tx, audit }) => {
    if ((await tx.draft.updateMany({ where: { collectionId, revision }, data: { revision } })).count === 0)
      throw movedOn();
    await tx.replayedBatch.deleteMany({ where: { collectionId } });
    const data = [];
    for (const { file, spec } of changedSpecs(draft)) {
      const batches = await tx.batch.findMany({
        where: { specId: spec.id, judgementId: { not: null }, objectId: { not: null } },
        orderBy: { createdAt: "desc" },
        take: mostReplayed,
      });
      data.push(...batches.map(({ id }) => ({ collectionId, batchId: id, file })));
    }
    if (data.length === 0)
      throw new IntakeError("conflict", "No stored batch is of a file type that the draft changes.");
    await tx.replayedBatch.createMany({ data });
    await audit({ action: "draft.replayed", subjectId: collectionId, details: { batches: data.length } });
    return data.length;
  });
  await listReplay(platform, actor, collectionId);
  return count;
}
