import type { Command } from "commander";
import type { SpecFlags } from "../check/find-spec.ts";
import { specOption, specsFolderOption } from "./options.ts";

export function addReadCommand(program: Command): void {
  program
    .command("read")
    .description("Print a data file as JSON Lines: one object for each record, with values as text")
    .argument("<file>", "the plain data file")
    .addOption(specOption())
    .addOption(specsFolderOption())
    .addHelpText("after", "\nExample:\n  clearbatch read --spec x12/837i claims.x12")
    .action(async (file: string, flags: SpecFlags) => {
      const { printRecords } = await import("../check/print-records.ts");
      await printRecords(file, flags);
    });
}
