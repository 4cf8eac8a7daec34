import { type Exception, judge, type Verdict } from "@clearbatch/validation";
import type { Actor } from "../access/actor.ts";
import { change } from "../access/audit.ts";
import { periodOf } from "../batches/batch-view.ts";
import { declaredColumns } from "../batches/declared-columns.ts";
import { type Move, moveBatch } from "../batches/move-batch.ts";
import type { BatchRow } from "../batches/require-batch.ts";
import type { BatchStatus } from "../generated/enums.ts";
import { asJson } from "../platform/database.ts";
import type { Platform } from "../platform/platform.ts";
import { resultFormat, sealMeasurement } from "../reports/stored-run.ts";
import type { Measured } from "./measure-batch.ts";

const statusFor = ({ outcome, held }: Verdict): BatchStatus => (outcome === "passed" && held ? "held" : outcome);

/** Stores a run, its judgement and the batch's new status together, unless a later attempt has taken the batch over. */
export async function recordRun(
  platform: Platform,
  actor: Actor,
  run: Measured & { batch: BatchRow; from: Move["from"]; startedAt: Date; exceptions: Exception[] },
): Promise<void> {
  const { batch, from, spec, options, measurement, startedAt, exceptions } = run;
  const { counts, declared } = measurement;
  const verdict = judge(spec, counts, exceptions);
  const { outcome, summary, errors, warnings } = verdict;
  const measurementId = await sealMeasurement(platform, measurement);

  const recorded = await change(platform, actor, async (current) => {
    const data = declaredColumns(declared, { period: periodOf(batch), test: batch.test });
    if (!(await moveBatch(current, { batchId: batch.id, from, to: statusFor(verdict), data }))) return false;
    await current.tx.judgement.create({
      data: {
        ...{ format: resultFormat, at: current.now, outcome, summary, errors, warnings },
        exceptions: asJson(exceptions),
        verdict: asJson(verdict),
        standsFor: { connect: { id: batch.id } },
        run: {
          create: {
            ...{ format: resultFormat, batchId: batch.id, measurementId, startedAt, finishedAt: current.now },
            spec: `${spec.id}@${spec.version}`,
            options: asJson(options),
            counts: asJson(counts),
            records: counts.records,
          },
        },
      },
    });
    return true;
  });
  if (!recorded) await platform.store.remove(measurementId);
}
