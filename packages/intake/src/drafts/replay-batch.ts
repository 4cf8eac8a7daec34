import { type Counts, type Exception, judge, measure, type Spec, type Verdict } from "@clearbatch/validation";
import { type Actor, requireSystem } from "../access/actor.ts";
import { getSpec } from "../agency/catalogue.ts";
import { type BatchRow, requireBatch } from "../batches/require-batch.ts";
import { openJudged } from "../checks/open-batch.ts";
import { statusFor } from "../checks/record-verdict.ts";
import type { BatchStatus } from "../generated/enums.ts";
import { asJson } from "../platform/database.ts";
import { isIntakeError } from "../platform/errors.ts";
import type { Platform } from "../platform/platform.ts";
import type { StoredOptions } from "../reports/stored-run.ts";
import { draftFrom, requireSpec } from "./stored-draft.ts";

/** Both verdicts are of the file alone, under the exceptions that it had. The reasons are titles, and hold no values. */
export type ReplayResult =
  | { before: BatchStatus; after: BatchStatus; reasons: string[]; underExceptions: boolean; fault?: undefined }
  | { fault: string };

const mostAttempts = 2;
const mostReasons = 5;

const causesOf = ({ rules }: Verdict): string[] =>
  rules.filter(({ fails, effect, excepted }) => fails || (effect === "hold" && !excepted)).map(({ title }) => title);

async function compare(platform: Platform, batch: BatchRow, draft: Spec): Promise<ReplayResult> {
  const { run, ...judgement } = await platform.db.judgement.findUniqueOrThrow({
    where: { id: batch.judgementId ?? "" },
    include: { run: true },
  });
  const exceptions = judgement.exceptions as Exception[];
  const old = getSpec(run.spec);
  const { content } = await openJudged(platform, batch, old.collection.package, run.startedAt);
  const options = { ...(run.options as unknown as StoredOptions), exceptions, codeSets: platform.codeSets() };
  const { counts } = await measure(draft, content, options);
  const [before, after] = [judge(old, run.counts as unknown as Counts, exceptions), judge(draft, counts, exceptions)];
  const [was, is] = [causesOf(before), causesOf(after)];
  const reasons = [
    ...is.filter((cause) => !was.includes(cause)).map((cause) => `New: ${cause}`),
    ...was.filter((cause) => !is.includes(cause)).map((cause) => `No longer: ${cause}`),
  ];
  return {
    ...{ before: statusFor(before), after: statusFor(after), reasons: [...new Set(reasons)].slice(0, mostReasons) },
    underExceptions: exceptions.length > 0,
  };
}

/** Reads one stored batch under a draft, and keeps only the two verdicts. The batch stays as it is. */
export async function replayBatch(platform: Platform, actor: Actor, id: string): Promise<void> {
  requireSystem(actor);
  const { db, log } = platform;
  const row = await db.replayedBatch.findUnique({ where: { id }, include: { draft: true } });
  if (!row || row.result) return;
  await db.replayedBatch.updateMany({ where: { id }, data: { attempts: { increment: 1 } } });
  const batch = await requireBatch(platform, actor, "batches:read", row.batchId);
  const result: ReplayResult =
    row.attempts >= mostAttempts
      ? { fault: "The draft took too long or too much memory on this file." }
      : await compare(platform, batch, requireSpec(draftFrom(row.draft), row.file).spec).catch((err) => {
          if (isIntakeError(err)) return { fault: err.message };
          log.error({ err, batchId: batch.id }, "A batch could not be replayed");
          return { fault: "The file could not be read under the draft." };
        });
  await db.replayedBatch.updateMany({ where: { id }, data: { result: asJson(result) } });
}
