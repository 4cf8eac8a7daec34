import type { Counts, Exception } from "@clearbatch/validation";
import { cutMonth, variantOf } from "@clearbatch/validation/records";
import { getSpec } from "../agency/catalogue.ts";
import { forView, periodOf } from "../batches/batch-view.ts";
import type { BatchRow } from "../batches/require-batch.ts";
import type { Platform } from "../platform/platform.ts";
import type { StoredOptions } from "../reports/stored-run.ts";
import { openJudged } from "./open-batch.ts";

/** Gives a month that was cut from a longer file a file of its own, if it has none yet. */
export async function withOwnFile(platform: Platform, batch: BatchRow): Promise<BatchRow> {
  const { db, store } = platform;
  const month = periodOf(batch);
  if (!batch.cutFromId || batch.objectId || !month) return batch;
  const whole = await db.batch.findUniqueOrThrow({ where: { id: batch.cutFromId }, include: forView });
  const { run, exceptions } = await db.judgement.findUniqueOrThrow({
    where: { id: whole.judgementId ?? "" },
    include: { run: true },
  });
  const first = await db.run.findFirstOrThrow({ where: { batchId: whole.id }, orderBy: { startedAt: "asc" } });
  const spec = variantOf(getSpec(run.spec), (run.counts as unknown as Counts).variant);
  const options = { ...(run.options as unknown as StoredOptions), exceptions: exceptions as Exception[] };
  const open = async (): Promise<AsyncIterable<Uint8Array>> =>
    (await openJudged(platform, whole, spec.collection.package, first.startedAt)).content;

  const objectId = await store.create(cutMonth({ spec, options, open }, month));
  const { size } = await db.storedObject.findUniqueOrThrow({ where: { id: objectId } });
  const { count } = await db.batch.updateMany({ where: { id: batch.id, objectId: null }, data: { objectId, size } });
  if (count === 0) await store.remove(objectId);
  return db.batch.findUniqueOrThrow({ where: { id: batch.id }, include: forView });
}
