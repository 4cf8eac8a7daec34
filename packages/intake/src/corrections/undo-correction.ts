import type { Actor } from "../access/actor.ts";
import { IntakeError } from "../platform/errors.ts";
import type { Platform } from "../platform/platform.ts";
import { applyCorrection, requireCorrectable, type Step, type StoredStep, tryOut } from "./apply-correction.ts";
import { readRecords } from "./stored-records.ts";
import { unseal } from "./worksheet.ts";

/** Puts the records back as they were before a correction. It is refused if a later one lies over any of them. */
export async function undoCorrection(
  platform: Platform,
  actor: Actor,
  { batchId, revision }: { batchId: string; revision: number },
): Promise<void> {
  const work = await requireCorrectable(platform, actor, batchId);
  const { db } = platform;
  const where = { batchId, revision: revision | 0, undoneBy: null, kind: { not: "undo" as const } };
  const correction = await db.correction.findFirst({ where, include: { records: { orderBy: { number: "asc" } } } });
  if (!correction) throw new IntakeError("conflict", "That correction has been undone already.");
  const numbers = new Set(correction.records.map(({ number }) => number));
  const changed = await db.worksheetRecord.findMany({
    where: { batchId, revision: { gte: revision } },
    orderBy: { number: "asc" },
  });
  const stored = changed.filter(({ number }) => numbers.has(number));
  const done = correction.records.map(({ sealedStep }) => unseal<StoredStep>(platform, batchId, sealedStep));
  const later = stored.find(
    ({ deleted, sealedText }, at) => deleted !== done[at]!.after.deleted || sealedText !== done[at]!.after.sealedText,
  );
  if (later)
    throw new IntakeError(
      "conflict",
      `Record ${later.number} has been changed again since. Undo that correction first.`,
    );

  const now = await readRecords(platform, work, stored);
  const then = await readRecords(
    platform,
    work,
    stored.map((record, at) => ({ ...record, ...done[at]!.before })),
  );
  const steps = done.map(
    ({ before: overlay, changes }, at): Step => ({
      stored: stored[at]!,
      overlay,
      before: stored[at]!.deleted ? undefined : now[at],
      after: overlay.deleted ? undefined : then[at],
      changes: changes.flatMap((one) => (one.field ? { ...one, from: one.to, to: one.from } : [])),
    }),
  );
  const reason = `Undoes correction ${revision}.`;
  await applyCorrection(platform, actor, work, {
    trial: await tryOut(work, steps),
    kind: "undo",
    reason,
    undoes: revision,
  });
}
