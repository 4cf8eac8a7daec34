import { type Command, InvalidArgumentError, Option } from "commander";

export function dateArgument(text: string): string {
  const parsed = /^\d{4}-\d\d-\d\d$/.test(text) ? new Date(text) : undefined;
  if (!parsed || Number.isNaN(parsed.getTime()) || !parsed.toISOString().startsWith(text)) {
    throw new InvalidArgumentError("Write a real date as YYYY-MM-DD.");
  }
  return text;
}

export function periodArgument(text: string): { from: string; to: string } {
  const ends = text.split("..");
  if (ends.length !== 2) throw new InvalidArgumentError("Write it as FROM..TO, such as 2020-07-01..2020-09-30.");
  const [from, to] = ends.map(dateArgument) as [string, string];
  if (from > to) throw new InvalidArgumentError("The period ends before it starts.");
  return { from, to };
}

export function countArgument(text: string): number {
  if (!/^\d{1,15}$/.test(text)) throw new InvalidArgumentError("Write a whole number.");
  return Number(text);
}

export const specOption = (): Option =>
  new Option("--spec <spec>", "collection/file-type, with an optional @version").makeOptionMandatory();

export const specsFolderOption = (): Option =>
  new Option("--specs <folder>", "read one collection's YAML in place of the shipped specs").env("CLEARBATCH_SPECS");

export const periodOption = (): Option =>
  new Option("--period <from..to>", "the reporting period").argParser(periodArgument);

export const todayOption = (otherwise = "today"): Option =>
  new Option("--today <date>", `the day of receipt (default: ${otherwise})`).argParser(dateArgument);

export const recognisedSpecOption = (): Option =>
  new Option("--spec <spec>", "collection/file-type, with an optional @version (default: recognized from the file)");

export const reportFormats = ["text", "json", "html", "csv", "xlsx"] as const;

export type ReportFormat = (typeof reportFormats)[number];

export function withReportOptions(command: Command): Command {
  const format = new Option("--format <format>", "the report's form; csv and xlsx list every finding");
  return command
    .option("--json", "print the report as JSON")
    .addOption(format.choices(reportFormats).conflicts("json"))
    .option("--out <file>", "write the report to this file, in the form that its extension names");
}

export const withPortalOptions = (command: Command): Command =>
  command
    .addOption(new Option("--url <url>", "the portal's address").env("CLEARBATCH_URL").makeOptionMandatory())
    .addOption(new Option("--token <token>", "an API token").env("CLEARBATCH_TOKEN"))
    .option("--token-file <file>", "a file that holds the token");
