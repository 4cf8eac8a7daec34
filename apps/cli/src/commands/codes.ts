import type { Command } from "commander";
import type { ImportFlags } from "../codes/import-codes.ts";

export function addCodesCommand(program: Command): void {
  const codes = program.command("codes").description("Load and list the code sets against which files are checked");

  codes
    .command("import")
    .description("Load publishers' code files (plain, gzipped or zipped) or a CSV")
    .argument("<file...>", "the files; set and dates are told from name and content")
    .option("--set <id>", "the set, such as cpt; needed for a CSV")
    .option("--from <date>", "the first day in force, YYYY-MM-DD")
    .option("--to <date>", "the last day in force, YYYY-MM-DD")
    .option("--version <name>", "the edition's name in reports")
    .addHelpText(
      "after",
      `
Examples:
  clearbatch codes import icd10cm_order_2026.txt POAexemptCodesFY26.zip
  clearbatch codes import cpt.csv --set cpt --from 2026-01-01 --to 2026-12-31 --version 2026`,
    )
    .action(async (files: string[], flags: ImportFlags) => {
      const { importCodes } = await import("../codes/import-codes.ts");
      await importCodes(files, flags);
    });

  codes
    .command("list")
    .description("Show the built-in and imported editions")
    .option("--json", "print them as JSON")
    .addHelpText("after", "\nExample:\n  clearbatch codes list")
    .action(async (flags: { json?: boolean }) => {
      const { listCodes } = await import("../codes/list-codes.ts");
      listCodes(flags);
    });
}
