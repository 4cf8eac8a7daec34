import { buffer } from "node:stream/consumers";
import { promisify } from "node:util";
import { gunzip, gzip } from "node:zlib";
import {
  buildReport,
  type Exception,
  type Measurement,
  type Report,
  type RunOptions,
  type Spec,
} from "@clearbatch/validation";
import { getSpec } from "../agency/catalogue.ts";
import type { Batch, Run } from "../generated/client.ts";
import { measurementWithHistory } from "../history/overlay.ts";
import { IntakeError } from "../platform/errors.ts";
import type { Platform } from "../platform/platform.ts";

/** The version of a run's options, counts and sealed measurement, and of a judgement's exceptions and verdict. */
export const resultFormat = 1;

/** What the engine was told, less what cannot be stored. */
export type StoredOptions = Omit<RunOptions, "codeSets" | "exceptions">;

/** Seals a measurement as gzipped JSON, and returns its object's id. */
export async function sealMeasurement({ store }: Platform, measurement: Measurement): Promise<string> {
  return store.create([await promisify(gzip)(JSON.stringify(measurement))]);
}

export async function openMeasurement({ store }: Platform, run: Run): Promise<Measurement> {
  if (run.format !== resultFormat)
    throw new Error(`Run ${run.id} is in format ${run.format}, which needs a later release.`);
  const sealed = await buffer(await store.open(run.measurementId));
  return JSON.parse((await promisify(gunzip)(sealed)).toString());
}

export interface StandingResult {
  run: Run;
  spec: Spec;
  exceptions: Exception[];
  report: Report;
}

/** Unseals the report that stands for a batch. The caller checks access and audits. */
export async function loadResult(
  platform: Platform,
  { judgementId }: Batch,
  { alone = false } = {},
): Promise<StandingResult> {
  if (!judgementId)
    throw new IntakeError("not-found", "This batch has no edit report, as its data has not been checked.");
  const { run, ...judgement } = await platform.db.judgement.findUniqueOrThrow({
    where: { id: judgementId },
    include: { run: true },
  });
  const own = await openMeasurement(platform, run);
  const measurement = alone ? own : await measurementWithHistory(platform, run, own);
  const spec = getSpec(run.spec);
  const exceptions = judgement.exceptions as Exception[];
  return { run, spec, exceptions, report: buildReport(spec, measurement, exceptions) };
}
