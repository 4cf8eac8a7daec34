import { statSync } from "node:fs";
import { MEDICAL, medical, PAYER_CODE, sample } from "./inputs.ts";
import { clearbatch, node, sideBySide, type Timing } from "./timing.ts";

export interface Size {
  /** 1 for the stated sizes. */
  scale: number;
  rounds: number;
}

export const seconds = ({ seconds }: { seconds: number }): string => `${seconds.toFixed(2)} s`;
export const times = (ratio: number): string => `${ratio.toFixed(2)} times`;
const megabytesOf = (path: string): number => statSync(path).size / 1e6;

/** Runs a program that prints how many records it read, and insists that it read them all. */
async function counting(records: number, args: string[]): Promise<Timing> {
  const timing = await node(args);
  // node-x12 gives some segments twice where a chunk ends.
  if (!(Number(timing.stdout) >= records))
    throw new Error(`${args[0]} read ${timing.stdout.trim()} of ${records} records`);
  return timing;
}

export const duckdb = (path: string, records: number): Promise<Timing> =>
  counting(records, ["dist/bench/duckdb-baseline.js", MEDICAL, path]);

export const validate = (spec: string, path: string, more: string[] = [], status = 0): Promise<Timing> =>
  clearbatch(["validate", "--spec", spec, path, "--json", ...more], status);

export async function againstDuckdb({ scale, rounds }: Size): Promise<string> {
  const path = await medical(1e6 * scale);
  const { ours, alone, theirs } = await sideBySide(rounds, {
    ours: () => validate(MEDICAL, path),
    alone: () => validate(MEDICAL, path, ["--threads", "1"]),
    theirs: () => duckdb(path, 1e6 * scale),
  });
  return `${megabytesOf(path).toFixed(0)} MB in ${seconds(ours)} (one thread ${seconds(alone)}), DuckDB ${seconds(theirs)}: ${times(theirs.seconds / ours.seconds)} as fast. Target: 3`;
}

export async function tenTimesTheRows({ scale, rounds }: Size): Promise<string> {
  const paths = [await medical(6e5 * scale), await medical(6e6 * scale)] as const;
  const { small, large } = await sideBySide(rounds, {
    small: () => validate(MEDICAL, paths[0]),
    large: () => validate(MEDICAL, paths[1]),
  });
  return `${seconds(large)} against ${seconds(small)}: ${times(large.seconds / small.seconds)} as long, in ${large.megabytes.toFixed(0)} MB. Target: at most 12, under 768 MB`;
}

export async function errorsOnEveryRow({ scale, rounds }: Size): Promise<string> {
  const paths = [await medical(1e6 * scale), await medical(1e6 * scale, PAYER_CODE, "--error-rate", "1")] as const;
  const { clean, faulty } = await sideBySide(rounds, {
    clean: () => validate(MEDICAL, paths[0]),
    faulty: () => validate(MEDICAL, paths[1], [], 1),
  });
  return `${seconds(faulty)} against ${seconds(clean)}: ${times(faulty.seconds / clean.seconds)} as long, in ${faulty.megabytes.toFixed(0)} MB. Target: at most 2`;
}

export async function fixedWidth({ scale, rounds }: Size): Promise<string> {
  const spec = "az-discharge/inpatient";
  const paths = [await sample(spec, 5e5 * scale), await medical(1e6 * scale)] as const;
  const { fixed, delimited } = await sideBySide(rounds, {
    fixed: () => validate(spec, paths[0]),
    delimited: () => validate(MEDICAL, paths[1]),
  });
  const rates = [megabytesOf(paths[0]) / fixed.seconds, megabytesOf(paths[1]) / delimited.seconds] as const;
  return `${rates[0].toFixed(0)} MB/s (${seconds(fixed)}) against ${rates[1].toFixed(0)} MB/s: ${times(rates[0] / rates[1])} as fast. Target: at least 1`;
}

export async function againstX12Parsers({ scale, rounds }: Size): Promise<string> {
  const spec = "wv-discharge/837i";
  const path = await sample(spec, 2e5 * scale);
  const parse = (library: string) => (): Promise<Timing> =>
    counting(2e5 * scale, ["dist/bench/x12-baseline.js", library, path]);
  const { ours, first, second } = await sideBySide(rounds, {
    ours: () => validate(spec, path),
    first: parse("x12-parser"),
    second: parse("node-x12"),
  });
  const ratio = Math.min(first.seconds, second.seconds) / ours.seconds;
  return `${seconds(ours)}, x12-parser ${seconds(first)}, node-x12 ${seconds(second)}: ${times(ratio)} as fast as the faster. Target: at least 1`;
}

export async function startUp({ rounds }: Size): Promise<string> {
  const path = await medical(20);
  const { ours, bare } = await sideBySide(rounds * 5, {
    ours: () => validate(MEDICAL, path),
    bare: () => node(["-e", "0"]),
  });
  const milliseconds = (value: number): string => `${(value * 1000).toFixed(0)} ms`;
  return `${milliseconds(ours.seconds)} against ${milliseconds(bare.seconds)}: ${milliseconds(ours.seconds - bare.seconds)} more. Target: at most 250`;
}
