import { type Command, InvalidArgumentError } from "commander";
import type { SampleFlags } from "../check/write-sample.ts";
import { countArgument, periodOption, specOption, specsFolderOption, todayOption } from "./options.ts";

function rateArgument(text: string): number {
  if (!/^[\d.]+$/.test(text) || !(Number(text) <= 1))
    throw new InvalidArgumentError("Write a share from 0 to 1, such as 0.05.");
  return Number(text);
}

export function addSampleCommand(program: Command): void {
  program
    .command("sample")
    .description("Write an invented file that passes a spec")
    .addOption(specOption())
    .requiredOption("--records <n>", "how many records", countArgument)
    .requiredOption("--out <file>", "where to write it; in a folder, it is named as the collection asks")
    .option("--seed <seed>", "one seed always gives the same file", "1")
    .option("--error-rate <rate>", "the share of records with one broken value, from 0 to 1", rateArgument)
    .addOption(periodOption())
    .addOption(todayOption("20 days after the period ends"))
    .option("--submitter <code>", "the submitter's code")
    .option("--test", "mark it as a test file")
    .option("--variant <id>", "write one of the spec's other forms")
    .addOption(specsFolderOption())
    .addHelpText(
      "after",
      "\nExample:\n  clearbatch sample --spec ar-apcd/medical --records 1000 --error-rate 0.02 --out claims.dat",
    )
    .action(async (flags: SampleFlags) => {
      const { writeSample } = await import("../check/write-sample.ts");
      await writeSample(flags);
    });
}
