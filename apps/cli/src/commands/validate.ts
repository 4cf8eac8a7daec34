import { type Command, InvalidArgumentError } from "commander";
import type { ValidateFlags } from "../check/validate-file.ts";
import {
  countArgument,
  periodOption,
  recognisedSpecOption,
  specsFolderOption,
  todayOption,
  withReportOptions,
} from "./options.ts";

function addAttribute(text: string, others: Record<string, string> = {}): Record<string, string> {
  const [, name, value] = /^([^=]+)=(.*)$/.exec(text) ?? [];
  if (name === undefined || value === undefined) throw new InvalidArgumentError("Write it as NAME=VALUE.");
  return { ...others, [name]: value };
}

export function addValidateCommand(program: Command): void {
  withReportOptions(program.command("validate"))
    .description("Check a data file and print its edit report. Exits 0 if it passes, 1 if it fails")
    .argument("<file>", "the plain data file")
    .addOption(recognisedSpecOption())
    .addOption(periodOption())
    .addOption(todayOption())
    .option("--submitter <code>", "the submitter's code")
    .option("--attribute <name=value>", "an answer from the registration; can be repeated", addAttribute)
    .option("--exceptions <file>", "apply the submitter's exceptions, as downloaded from the portal")
    .option("--check-name", "check the file's name too")
    .option("--variant <id>", "insist on one form of the spec")
    .option("--max-findings <n>", "the most findings to list for each rule (default: 100)", countArgument)
    .option("--threads <n>", "how many threads to use (default: by the file's size and the cores)", countArgument)
    .addOption(specsFolderOption())
    .addHelpText(
      "after",
      "\nExamples:\n  clearbatch validate claims.dat --out report.html\n  clearbatch validate --spec ar-apcd/medical claims.dat --period 2020-07-01..2020-09-30",
    )
    .action(async (file: string, flags: ValidateFlags) => {
      const { validateFile } = await import("../check/validate-file.ts");
      await validateFile(file, flags);
    });
}
