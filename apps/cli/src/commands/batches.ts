import type { Command } from "commander";
import type { PortalFlags } from "../submit/connect.ts";
import type { StatusFlags } from "../submit/print-status.ts";
import type { ReportFlags } from "../write-report.ts";
import { countArgument, withPortalOptions, withReportOptions } from "./options.ts";

export function addBatchCommands(program: Command): void {
  withPortalOptions(program.command("status"))
    .description("Show where a batch stands, or list the latest batches")
    .argument("[batch]", "a batch's id, as submit prints it")
    .option("--wait", "wait until the batch has its outcome")
    .option("--page <n>", "which page of the list to show", countArgument)
    .option("--json", "print it as JSON")
    .addHelpText(
      "after",
      `
For one batch, exits 0 if it passed, 1 if it did not, and 3 if it has no outcome yet.

Example:
  clearbatch status --url https://data.example --token-file token.txt "$BATCH" --wait`,
    )
    .action(async (batch: string | undefined, flags: StatusFlags) => {
      const { printStatus } = await import("../submit/print-status.ts");
      process.exitCode = await printStatus(batch, flags);
    });

  withReportOptions(withPortalOptions(program.command("report")))
    .description("Fetch a batch's edit report. Exits 0 if it passed, 1 if it failed")
    .argument("<batch>", "the batch's id")
    .addHelpText(
      "after",
      '\nExample:\n  clearbatch report --url https://data.example --token-file token.txt "$BATCH" --out findings.xlsx',
    )
    .action(async (batch: string, flags: PortalFlags & ReportFlags) => {
      const { downloadReport } = await import("../submit/fetch-report.ts");
      process.exitCode = await downloadReport(batch, flags);
    });
}
