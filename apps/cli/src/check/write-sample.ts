import { createWriteStream, statSync } from "node:fs";
import { join } from "node:path";
import { pipeline } from "node:stream/promises";
import { sampleFile } from "@clearbatch/validation/sample";
import { ProgressBar } from "../progress-bar.ts";
import { fileError } from "./file-chunks.ts";
import { findSpec, type SpecFlags } from "./find-spec.ts";

export interface SampleFlags extends SpecFlags {
  records: number;
  out: string;
  seed: string;
  errorRate?: number;
  submitter?: string;
  test?: boolean;
  variant?: string;
}

const seedOf = (text: string): number =>
  /^\d{1,9}$/.test(text) ? Number(text) : [...text].reduce((hash, one) => Math.imul(hash, 31) + one.charCodeAt(0), 7);

export async function writeSample(flags: SampleFlags): Promise<void> {
  const spec = await findSpec(flags);
  const bar = new ProgressBar("Writing");
  const sample = sampleFile(spec, {
    ...flags,
    seed: seedOf(flags.seed),
    onRecord: (done) => done % 1000 || bar.show(done, flags.records),
  });
  const path = statSync(flags.out, { throwIfNoEntry: false })?.isDirectory()
    ? join(flags.out, sample.fileName)
    : flags.out;
  try {
    await pipeline(sample.chunks, createWriteStream(path));
  } catch (error) {
    throw error instanceof Error && "code" in error ? fileError("write", path, error) : error;
  } finally {
    bar.clear();
  }
  const { from, to } = sample.options.period;
  console.error(
    `Wrote ${flags.records} invented ${spec.noun[flags.records === 1 ? 0 : 1]} for ${from}..${to} to ${path}`,
  );
}
