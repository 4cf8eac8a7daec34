import { basename, join } from "node:path";
import { openCodeSets } from "@clearbatch/codesets";
import { checkFileName, makeFileName, nameWillDo, type Report, type Spec, validate } from "@clearbatch/validation";
import { fileChunks } from "../check/file-chunks.ts";
import { localToday } from "../check/find-spec.ts";
import { dataFolder } from "../data-folder.ts";
import { ProgressBar } from "../progress-bar.ts";
import type { PackFlags } from "./pack.ts";

/** The name to send under, where that is known before the file has been read. */
function givenName(spec: Spec, path: string, flags: PackFlags): string | undefined {
  const name = flags.name ?? basename(path);
  const willDo = nameWillDo(spec, name, flags.test);
  if (flags.name === undefined) return willDo ? name : undefined;
  const fault = checkFileName(spec, name);
  if (name === "" || /[\\/]/.test(name)) throw new Error("--name takes a file's name alone. Give the folder in --out.");
  if (fault) throw new Error(`--name does not fit. ${fault}`);
  if (!willDo) throw new Error("--name is the name of a production file. Change it, or leave out --test.");
  return name;
}

/** Checks the file under the name that it will be sent by. A file that is refused may get no name. */
export async function checkAndName(
  spec: Spec,
  path: string,
  flags: PackFlags,
): Promise<{ report: Report; fileName?: string }> {
  const today = flags.today ?? localToday();
  const codeSets = openCodeSets(join(dataFolder(), "codesets"));
  const check = (fileName?: string): Promise<Report> => {
    const bar = new ProgressBar("Checking");
    const chunks = fileChunks(path, (done, size) => bar.show(done, size));
    const { period, submitter } = flags;
    const options = { today, period, submitter, codeSets, fileName, checkName: fileName !== undefined };
    return validate(spec, chunks, options).finally(() => bar.clear());
  };

  const given = givenName(spec, path, flags);
  const report = await check(given);
  if (given || (report.outcome === "failed" && !flags.allowFailing)) return { report, fileName: given };

  const { period = report.declared.period, submitter = report.declared.submitter, test = report.declared.test } = flags;
  const made = makeFileName(spec, { ...report.declared, period, submitter, test, today });
  if ("fault" in made)
    throw new Error(`${made.fault} Add --period or --submitter, or give the whole name with --name.`);
  // Some edits compare the name with the contents.
  return { report: await check(made.name), fileName: made.name };
}
