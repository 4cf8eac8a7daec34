import { isDeepStrictEqual } from "node:util";
import { type Exception, exceptionsFor, extraCodesOf, judge } from "@clearbatch/validation";
import type { Change } from "../access/audit.ts";
import { getSpec } from "../agency/catalogue.ts";
import { settleBatch } from "../batches/accept-batch.ts";
import { periodOf } from "../batches/batch-view.ts";
import { moveBatch } from "../batches/move-batch.ts";
import { standingJudgement, statusFor } from "../checks/record-verdict.ts";
import type { Batch } from "../generated/client.ts";
import { countsWithHistory } from "../history/overlay.ts";
import { noticeOutcome } from "../notices/batch-notices.ts";
import type { Platform } from "../platform/platform.ts";
import type { StoredOptions } from "../reports/stored-run.ts";
import { grantedTo } from "./granted.ts";

/**
 * Judges a submitter's failed and held batches under its exceptions as they now are. The earlier judgements stay.
 * An extra code changes the counts, so such a batch is read again: those are returned, to be queued after the commit.
 */
export async function judgeAgain(platform: Platform, change: Change, submitterId: string): Promise<Batch[]> {
  const { tx, now } = change;
  const granted = await grantedTo(tx, submitterId);
  const batches = await tx.batch.findMany({
    where: { submitterId, status: { in: ["failed", "held"] }, heldByStaff: false },
    include: { judgement: { select: { exceptions: true, run: true } } },
    orderBy: { receivedAt: "desc" },
  });
  const toRead: Batch[] = [];
  for (const { judgement, ...batch } of batches) {
    if (!judgement) continue;
    const { run } = judgement;
    const { today } = run.options as unknown as StoredOptions;
    const before = judgement.exceptions as Exception[];
    const covering = exceptionsFor(granted, { spec: run.spec, today, period: periodOf(batch) });
    const added = covering.filter((one) => !before.some((other) => isDeepStrictEqual(one, other)));
    if (added.length === 0) continue;

    const move = { batchId: batch.id, from: { status: batch.status } };
    if (extraCodesOf(added).length > 0 && batch.objectId) {
      const note = "An extra code was approved, so the stored file is being read again.";
      if (await moveBatch(change, { ...move, to: "queued", note, data: { excused: batch.attempts } }))
        toRead.push(batch);
      continue;
    }
    const exceptions = [...covering.filter((one) => !("code" in one)), ...extraCodesOf(before)];
    const verdict = judge(getSpec(run.spec), await countsWithHistory(tx, run), exceptions);
    const note = "Judged again under an approved exception.";
    if (!(await moveBatch(change, { ...move, to: statusFor(verdict), note }))) continue;
    await tx.judgement.create({
      data: { ...standingJudgement(batch.id, verdict, exceptions, now), run: { connect: { id: run.id } } },
    });
    await settleBatch(change, batch.id);
    if (statusFor(verdict) !== batch.status) await noticeOutcome(platform, change, batch.id);
  }
  return toRead;
}
