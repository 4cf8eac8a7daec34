import { helperThreads, threadsFor } from "@clearbatch/threads";
import { type Attributes, type Measurement, measure, type RunOptions, type Spec } from "@clearbatch/validation";
import { getSpec } from "../agency/catalogue.ts";
import { periodOf } from "../batches/batch-view.ts";
import type { BatchRow } from "../batches/require-batch.ts";
import type { Platform } from "../platform/platform.ts";
import type { StoredOptions } from "../reports/stored-run.ts";

const USUAL_COMPRESSION = 5;

export interface Measured {
  spec: Spec;
  options: StoredOptions;
  measurement: Measurement;
}

/** The engine may stop early on a hopeless file, but a package's integrity and signature are known only at its end. */
async function measureWhole(spec: Spec, content: AsyncIterable<Uint8Array>, options: RunOptions): Promise<Measurement> {
  const chunks = content[Symbol.asyncIterator]();
  const uncloseable = { [Symbol.asyncIterator]: () => ({ next: () => chunks.next() }) };
  try {
    const measurement = await measure(spec, uncloseable, options);
    while (!(await chunks.next()).done);
    return measurement;
  } finally {
    await chunks.return?.();
  }
}

/** Runs the engine on an opened package, with all that the portal knows about it. */
export async function measureBatch(
  platform: Platform,
  batch: BatchRow,
  {
    spec,
    today,
    fileName,
    content,
    exceptions,
  }: { spec: Spec; today: string; fileName: string; content: AsyncIterable<Uint8Array> } & Pick<
    RunOptions,
    "exceptions"
  >,
): Promise<Measured> {
  const options: StoredOptions = {
    today,
    fileName,
    checkName: true,
    period: periodOf(batch),
    submitter: batch.submitter.code,
    attributes: batch.submitter.attributes as Attributes,
    variant: spec.collection.package.hash?.variant,
    limits: platform.settings.limits.reading,
  };
  // A package is several times smaller than the file in it.
  const threads = threadsFor(Number(batch.size) * (fileName === batch.fileName ? 1 : USUAL_COMPRESSION));
  const runOptions = {
    ...options,
    exceptions,
    codeSets: platform.codeSets(),
    helpers: helperThreads(threads, platform.codeSetFolder),
  };
  const measurement = await measureWhole(spec, content, runOptions);

  // Where only the header tells the period, the version in force for it is known only now.
  const inForce = getSpec(spec.id, { today, period: options.period ?? measurement.declared.period });
  if (inForce.version === spec.version) return { spec, options, measurement };
  return { spec: inForce, options, measurement: await measureWhole(inForce, content, runOptions) };
}
