import { statSync } from "node:fs";
import { basename, join } from "node:path";
import { openCodeSets } from "@clearbatch/codesets";
import { helperThreads, threadsFor } from "@clearbatch/threads";
import { allFindings, type Exception, type Report, type RunOptions, type Spec, validate } from "@clearbatch/validation";
import { dataFolder } from "../data-folder.ts";
import { isSameFile } from "../pack/write-package.ts";
import { ProgressBar } from "../progress-bar.ts";
import { type ReportFlags, reportFormat, writeReport } from "../write-report.ts";
import { fileChunks } from "./file-chunks.ts";
import { localToday } from "./find-spec.ts";
import { type FileSpecFlags, specOfFile } from "./spec-of-file.ts";
import { underExceptions } from "./under-exceptions.ts";

export interface ValidateFlags extends FileSpecFlags, ReportFlags {
  submitter?: string;
  attribute?: Record<string, string>;
  checkName?: boolean;
  variant?: string;
  maxFindings?: number;
  threads?: number;
  exceptions?: string;
}

function checkAttributes({ collection }: Spec, names: string[]): void {
  const asked = collection.registration.questions.map(({ id }) => id);
  const unknown = names.find((name) => !asked.includes(name));
  if (unknown !== undefined)
    throw new Error(`${collection.id} has no attribute ${unknown}. It has ${asked.join(", ") || "none"}.`);
}

export async function validateFile(path: string, flags: ValidateFlags): Promise<void> {
  const listsAll = ["csv", "xlsx"].includes(reportFormat(flags));
  const spec = await specOfFile(path, flags);
  if (flags.out && (await isSameFile(path, flags.out)))
    throw new Error("--out names the data file. Give another file.");
  if (listsAll && statSync(path, { throwIfNoEntry: false })?.isFIFO())
    throw new Error("To list every finding the file is read twice, so it cannot be a pipe.");
  checkAttributes(spec, Object.keys(flags.attribute ?? {}));
  const codeSetFolder = join(dataFolder(), "codesets");
  const threads = flags.threads ?? threadsFor(statSync(path, { throwIfNoEntry: false })?.size ?? 0);
  const bar = new ProgressBar("Checking");
  const today = flags.today ?? localToday();
  const options: RunOptions = {
    today,
    period: flags.period,
    submitter: flags.submitter,
    attributes: flags.attribute,
    fileName: basename(path),
    checkName: flags.checkName,
    variant: flags.variant,
    findingCap: flags.maxFindings,
    codeSets: openCodeSets(codeSetFolder),
    helpers: helperThreads(threads, codeSetFolder),
  };
  function check(exceptions?: Exception[]): Promise<Report> {
    // Kept, so that the list of all findings is made under those of the last check.
    options.exceptions = exceptions;
    const spare: Uint8Array[] = [];
    const chunks = fileChunks(path, (done, size) => bar.show(done, size), spare);
    return validate(spec, chunks, { ...options, release: (chunk) => spare.push(chunk) }).finally(() => bar.clear());
  }
  const report = await (flags.exceptions
    ? underExceptions(flags.exceptions, { ...flags, spec, today }, check)
    : check());
  process.exitCode = report.outcome === "passed" ? 0 : 1;
  await writeReport(report, flags, async (format) => {
    const { findingsCsv, findingsXlsx } = await import("@clearbatch/reports");
    const findings = report.capped ? allFindings(spec, fileChunks(path), options, report) : [report.findings];
    return format === "csv" ? findingsCsv(findings) : findingsXlsx(report, findings);
  });
}
