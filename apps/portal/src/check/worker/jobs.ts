import { codeSetsFrom, type EditionSummary } from "@clearbatch/codesets/table";
import type { KeyPair } from "@clearbatch/envelope";
import {
  allFindings,
  type Declared,
  FILE_START_BYTES,
  type FileStart,
  guessPeriod,
  type Period,
  type Report,
  type RunOptions,
  readDeclared,
  recogniseFile,
  type Spec,
  validate,
} from "@clearbatch/validation";
import { blobOf, fileChunks, type OnProgress } from "./file-chunks.ts";
import type { PackJob } from "./pack.ts";

export interface CheckJob {
  file: File;
  spec: Spec;
  options: Omit<RunOptions, "codeSets">;
  tables: { edition: EditionSummary; bytes: Uint8Array }[];
}

interface Specs {
  file: File;
  specs: Spec[];
  today: string;
}

async function startOf(file: File): Promise<FileStart> {
  return { name: file.name, bytes: new Uint8Array(await file.slice(0, FILE_START_BYTES).arrayBuffer()) };
}

function runOptions({ options, tables }: CheckJob): RunOptions {
  const byEdition = new Map(tables.map(({ edition, bytes }) => [edition, bytes]));
  return {
    ...options,
    codeSets: codeSetsFrom([...byEdition.keys()], (edition) => byEdition.get(edition) as Uint8Array),
  };
}

/** All that the worker does. It is handed whatever it needs, and its policy allows it no connection. */
export const jobs = {
  async recognise({ file, specs, today }: Specs): Promise<string[]> {
    return recogniseFile(specs, await startOf(file), today);
  },

  /** `specs` are the versions of one file type. */
  async describe({ file, specs, today }: Specs): Promise<{ declared: Declared; guessed?: Period }> {
    const start = await startOf(file);
    const { spec, declared } = await readDeclared(specs, start, today);
    return { declared, guessed: declared.period ? undefined : await guessPeriod(spec, start) };
  },

  check(job: CheckJob, onProgress: OnProgress): Promise<Report> {
    return validate(job.spec, fileChunks(job.file, onProgress), runOptions(job));
  },

  async findings(job: CheckJob & { report: Report; format: "csv" | "xlsx" }, onProgress: OnProgress): Promise<Blob> {
    const { findingsCsv, findingsXlsx } = await import("@clearbatch/reports");
    const { spec, file, report, format } = job;
    const findings = allFindings(spec, fileChunks(file, onProgress), runOptions(job), report);
    return blobOf(format === "csv" ? findingsCsv(findings) : findingsXlsx(report, findings));
  },

  async pack(job: PackJob, onProgress: OnProgress): Promise<File> {
    return (await import("./pack.ts")).pack(job, onProgress);
  },

  async makeKey(options: { name: string; passphrase: string; bits: number }): Promise<KeyPair> {
    return (await import("@clearbatch/envelope")).generateKeyPair(options);
  },
};
