import { exceptionsFor, judge } from "@clearbatch/validation";
import type { Actor } from "../access/actor.ts";
import { change } from "../access/audit.ts";
import { settleBatch } from "../batches/accept-batch.ts";
import { periodOf } from "../batches/batch-view.ts";
import { declaredColumns } from "../batches/declared-columns.ts";
import { type Move, moveBatch } from "../batches/move-batch.ts";
import type { BatchRow } from "../batches/require-batch.ts";
import { oweWorksheet, queueWorksheet } from "../corrections/worksheet.ts";
import { grantedTo } from "../exceptions/granted.ts";
import { noticeOutcome } from "../notices/batch-notices.ts";
import { takeTurn } from "../organisations/submitter-view.ts";
import { asJson } from "../platform/database.ts";
import type { Platform } from "../platform/platform.ts";
import { resultFormat, sealMeasurement } from "../reports/stored-run.ts";
import type { Reading } from "./measure-under-exceptions.ts";
import { standingJudgement, statusFor } from "./record-verdict.ts";

/** Stores a run, its judgement and the batch's new status together, unless a later attempt has taken the batch over. */
export async function recordRun(
  platform: Platform,
  actor: Actor,
  run: Reading & { batch: BatchRow; from: Move["from"]; startedAt: Date },
): Promise<void> {
  const { batch, from, spec, options, measurement, startedAt, codes, contentDigest } = run;
  const { counts, declared } = measurement;
  const amends = counts.variant !== undefined && counts.variant === spec.versioning?.audit?.variant;
  const specVersion = `${spec.id}@${spec.version}`;
  const measurementId = await sealMeasurement(platform, measurement);

  const recorded = await change(platform, actor, async (current) => {
    // An approval waits for this turn, so it is either counted here or finds the verdict and judges again.
    await takeTurn(current.tx, batch.submitterId);
    const file = { spec: specVersion, today: options.today, period: periodOf(batch) ?? declared.period };
    const covering = exceptionsFor(await grantedTo(current.tx, batch.submitterId), file);
    const exceptions = [...covering.filter((one) => !("code" in one)), ...codes];
    const verdict = judge(spec, counts, exceptions);

    const data = { ...declaredColumns(declared, { period: periodOf(batch), test: batch.test }), contentDigest, amends };
    if (!(await moveBatch(current, { batchId: batch.id, from, to: statusFor(verdict), data }))) return false;
    await current.tx.judgement.create({
      data: {
        ...standingJudgement(batch.id, verdict, exceptions, current.now),
        run: {
          create: {
            ...{ format: resultFormat, batchId: batch.id, measurementId, startedAt, finishedAt: current.now },
            spec: specVersion,
            options: asJson(options),
            counts: asJson(counts),
            records: counts.records,
          },
        },
      },
    });
    await oweWorksheet(current.tx, batch.id, spec, contentDigest);
    await settleBatch(current, batch.id);
    await noticeOutcome(platform, current, batch.id);
    return true;
  });
  if (recorded) await queueWorksheet(platform, batch.id);
  else await platform.store.remove(measurementId);
}
