import type { Command } from "commander";
import type { SubmitFlags } from "../submit/submit.ts";
import { withPortalOptions } from "./options.ts";

export function addSubmitCommand(program: Command): void {
  withPortalOptions(program.command("submit"))
    .description("Send a file to a portal, resuming after any break, and wait for the outcome")
    .argument("<file>", "the file or package, as the collection asks for it")
    .option("--spec <spec>", "collection/file-type, where the file's name does not tell it")
    .option("--period <from..to>", "the period covered, where the file's name does not tell it")
    .option("--submitter <code>", "the submitter, where the token sends for several")
    .option("--test", "mark the file as a test, where it cannot say so itself")
    .option("--reason <text>", "why the file replaces data that was accepted")
    .option("--json", "print the outcome as JSON")
    .addHelpText(
      "after",
      `
Exits 0 if the batch passed, 1 if it did not, and 2 if the file could not be sent.

Example:
  clearbatch submit --url https://data.example --token "$TOKEN" claims.dat.zip`,
    )
    .action(async (file: string, flags: SubmitFlags) => {
      const { submit } = await import("../submit/submit.ts");
      process.exitCode = await submit(file, flags);
    });
}
