import { existsSync, mkdirSync, readdirSync, renameSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { clearbatch } from "./timing.ts";

/** Inputs take longer to write than to check, so they are kept between runs. */
export const inputFolder = process.env.BENCH_FOLDER ?? join(tmpdir(), "clearbatch-bench");

/** The one file in the folder called `name`, which `make` writes if it is not there. */
export async function kept(name: string, make: (folder: string) => Promise<unknown>): Promise<string> {
  const folder = join(inputFolder, name);
  if (!existsSync(folder)) {
    console.error(`Writing ${name}`);
    rmSync(`${folder}.part`, { recursive: true, force: true });
    mkdirSync(`${folder}.part`, { recursive: true });
    await make(`${folder}.part`);
    renameSync(`${folder}.part`, folder);
  }
  return join(folder, readdirSync(folder)[0] ?? "");
}

export const sample = (spec: string, records: number, ...more: string[]): Promise<string> =>
  kept([spec.replace("/", "-"), records, ...more].join("_"), (folder) =>
    clearbatch(["sample", "--spec", spec, "--records", String(records), ...more, "--out", folder]),
  );

export const MEDICAL = "ar-apcd/medical";
export const PAYER_CODE = "70001";

/** A test file, which a portal takes any number of times and does not go on to load while something else is timed. */
export const medical = (records: number, code = PAYER_CODE, ...more: string[]): Promise<string> =>
  sample(MEDICAL, records, "--test", "--submitter", code, ...more);
