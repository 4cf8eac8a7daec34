import { createWriteStream } from "node:fs";
import { extname } from "node:path";
import { pipeline } from "node:stream/promises";
import type { Report } from "@clearbatch/validation";
import { fileError } from "./check/file-chunks.ts";
import { type ReportFormat, reportFormats } from "./commands/options.ts";

export interface ReportFlags {
  json?: boolean;
  format?: ReportFormat;
  out?: string;
}

/** Called before any work, so that a wrong flag is told at once. */
export function reportFormat({ json, format, out }: ReportFlags): ReportFormat {
  const byName = reportFormats.find((each) => extname(out ?? "").toLowerCase() === `.${each}`);
  const chosen = json ? "json" : (format ?? byName ?? "text");
  if (chosen === "xlsx" && !out && process.stdout.isTTY)
    throw new Error("A workbook needs a file. Add --out FILE.xlsx.");
  return chosen;
}

/** `findings` gives the formats that list every finding, however many. */
export async function writeReport(
  report: Report,
  flags: ReportFlags,
  findings: (format: "csv" | "xlsx") => Promise<AsyncIterable<Uint8Array>>,
): Promise<void> {
  const { out } = flags;
  const format = reportFormat(flags);

  async function content(): Promise<Iterable<string> | AsyncIterable<Uint8Array>> {
    if (format === "json") return [`${JSON.stringify(report, null, 2)}\n`];
    if (format === "csv" || format === "xlsx") return findings(format);
    const { reportHtml, reportText } = await import("@clearbatch/reports");
    const colour = !out && process.stdout.isTTY && !process.env.NO_COLOR;
    return [format === "html" ? reportHtml(report) : `${reportText(report, { colour }).trimEnd()}\n`];
  }

  const source = await content();
  if (!out) return pipeline(source, process.stdout, { end: false });
  try {
    // Findings can hold patient data.
    await pipeline(source, createWriteStream(out, { mode: 0o600 }));
  } catch (error) {
    throw error instanceof Error && "syscall" in error ? fileError("write", out, error) : error;
  }
  console.error(`${report.summary} The report is in ${out}`);
}
