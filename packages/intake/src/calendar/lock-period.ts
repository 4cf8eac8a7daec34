import { z } from "zod";
import { type Actor, requirePermission } from "../access/actor.ts";
import { change } from "../access/audit.ts";
import { getCollection } from "../agency/catalogue.ts";
import { acceptBatch } from "../batches/accept-batch.ts";
import type { PeriodLock } from "../generated/client.ts";
import { IntakeError } from "../platform/errors.ts";
import { calendarDay, isId, reference, requiredProse } from "../platform/inputs.ts";
import { parseInput } from "../platform/parse-input.ts";
import type { Platform } from "../platform/platform.ts";

const newLock = z
  .object({
    collectionId: reference.min(1, "Choose a collection."),
    from: calendarDay,
    to: calendarDay,
    reason: requiredProse("Say why. Submitters see this."),
  })
  .refine(({ from, to }) => from <= to, { path: ["to"], error: "The last day cannot come before the first." });

/** Closes a collection's periods that end between two days to new production data. */
export async function lockPeriod(platform: Platform, actor: Actor, input: z.input<typeof newLock>): Promise<void> {
  requirePermission(actor, "compliance:manage");
  const lock = parseInput(newLock, input);
  const { id: collectionId } = getCollection(lock.collectionId);
  await change(platform, actor, async ({ tx, now, audit }) => {
    const { id, from, to } = await tx.periodLock.create({ data: { ...lock, authorName: actor.name, createdAt: now } });
    await audit({ action: "period.locked", subjectId: id, details: { collectionId, from, to } });
  });
}

/** Also accepts the batches that only the lock held back. */
export async function unlockPeriod(platform: Platform, actor: Actor, id: string): Promise<void> {
  requirePermission(actor, "compliance:manage");
  const lock = isId(id) && (await platform.db.periodLock.findUnique({ where: { id } }));
  if (!lock) throw new IntakeError("not-found", "There is no such lock. It may have been lifted already.");
  const { collectionId, from, to } = lock;
  await change(platform, actor, async ({ tx, audit }) => {
    await tx.periodLock.deleteMany({ where: { id } });
    await audit({ action: "period.unlocked", subjectId: id, details: { collectionId, from, to } });
  });
  const waiting = await platform.db.batch.findMany({
    where: {
      submitter: { collectionId },
      test: false,
      acceptedAt: null,
      periodTo: { gte: from, lte: to },
      status: { notIn: ["failed", "rejected", "replaced"] },
    },
    select: { id: true },
  });
  for (const batch of waiting) await change(platform, actor, (current) => acceptBatch(current, batch.id));
}

export async function listLocks({ db }: Platform, actor: Actor): Promise<PeriodLock[]> {
  requirePermission(actor, "compliance:manage");
  return db.periodLock.findMany({ orderBy: [{ collectionId: "asc" }, { to: "desc" }] });
}
