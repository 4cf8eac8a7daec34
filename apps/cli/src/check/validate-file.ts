import { statSync } from "node:fs";
import { basename, join } from "node:path";
import { openCodeSets } from "@clearbatch/codesets";
import { helperThreads, threadsFor } from "@clearbatch/threads";
import { type Exception, type Report, type Spec, validate } from "@clearbatch/validation";
import { dataFolder } from "../data-folder.ts";
import { ProgressBar } from "../progress-bar.ts";
import { fileChunks } from "./file-chunks.ts";
import { findSpec, localToday, type SpecFlags } from "./find-spec.ts";
import { underExceptions } from "./under-exceptions.ts";

export interface ValidateFlags extends SpecFlags {
  json?: boolean;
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
  const spec = await findSpec(flags);
  checkAttributes(spec, Object.keys(flags.attribute ?? {}));
  const codeSetFolder = join(dataFolder(), "codesets");
  const threads = flags.threads ?? threadsFor(statSync(path, { throwIfNoEntry: false })?.size ?? 0);
  const bar = new ProgressBar("Checking");
  const today = flags.today ?? localToday();
  const check = (exceptions?: Exception[]): Promise<Report> =>
    validate(
      spec,
      fileChunks(path, (done, size) => bar.show(done, size)),
      {
        today,
        exceptions,
        period: flags.period,
        submitter: flags.submitter,
        attributes: flags.attribute,
        fileName: basename(path),
        checkName: flags.checkName,
        variant: flags.variant,
        findingCap: flags.maxFindings,
        codeSets: openCodeSets(codeSetFolder),
        helpers: helperThreads(threads, codeSetFolder),
      },
    ).finally(() => bar.clear());
  const report = await (flags.exceptions
    ? underExceptions(flags.exceptions, { ...flags, spec, today }, check)
    : check());
  process.exitCode = report.outcome === "passed" ? 0 : 1;
  if (flags.json) return console.log(JSON.stringify(report, null, 2));
  const { reportText } = await import("@clearbatch/reports");
  console.log(reportText(report, { colour: process.stdout.isTTY && !process.env.NO_COLOR }).trimEnd());
}
