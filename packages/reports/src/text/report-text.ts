import { counted, type Finding, grouped, type Report } from "@clearbatch/validation";
import * as words from "../wording.ts";
import { wrap } from "./wrap.ts";

const FINDINGS_SHOWN = 3;
/** Later edits get their count alone. */
const EDITS_IN_FULL = 12;
const REASONS_SHOWN = 6;
const IDS_SHOWN = 4;

const codes = { bold: "1", dim: "2", red: "31", yellow: "33", passed: "1;32", failed: "1;31" };
type Paint = (style: keyof typeof codes, lines: string[]) => string[];

/** The report for a terminal. It ends with a line break. */
export function reportText(report: Report, { colour = false }: { colour?: boolean } = {}): string {
  const paint: Paint = (style, lines) => (colour ? lines.map((line) => `\x1b[${codes[style]}m${line}\x1b[0m`) : lines);
  const titled = (title: string, lines: string[]): string[] =>
    lines.length > 0 ? [...paint("bold", [title]), ...lines] : [];
  const notice = words.provisionalNotice(report);
  const sections = [
    [
      ...paint(report.outcome, wrap(`${words.verdictWord(report).toUpperCase()}: ${report.title}`)),
      ...wrap(report.summary),
      ...paint(
        "dim",
        wrap(
          words
            .fileFacts(report)
            .map(([name, value]) => `${name}: ${value}`)
            .join(" | "),
        ),
      ),
    ],
    notice ? paint("yellow", wrap(notice)) : [],
    titled(
      report.outcome === "failed" ? "What to fix" : "Worth fixing",
      report.toFix.flatMap(({ text }, index) => wrap(text, `  ${index + 1}. `)),
    ),
    titled("Fields short of their thresholds", shortFields(report, paint)),
    titled(`Findings by edit (${words.findingTotals(report)})`, findings(report, paint)),
    titled(`Not run (${counted(report.notRun.length, "edit")})`, notRun(report)),
    report.codeSets.length > 0 ? paint("dim", wrap(words.codeListsUsed(report), "Code lists used: ", 2)) : [],
  ];
  return `${sections
    .filter((lines) => lines.length > 0)
    .map((lines) => lines.join("\n"))
    .join("\n\n")}\n`;
}

function shortFields(report: Report, paint: Paint): string[] {
  const short = words.fieldsByWeight(report).filter(({ met }) => !met);
  return short.flatMap((field) => {
    const counts = `${grouped(field.valid)} of ${grouped(field.applicable)} valid`;
    const details = [counts, words.fieldNotes(field), !field.fails && "does not fail the file"].filter(Boolean);
    const lead = `  ${words.fieldShare(field).padStart(6)}, needs ${`${field.threshold}%`.padEnd(6)} `;
    return paint(field.fails ? "red" : "yellow", wrap(`${field.field} ${field.name} (${details.join("; ")})`, lead));
  });
}

function findings(report: Report, paint: Paint): string[] {
  return words.findingGroups(report).flatMap(({ rule, findings }, index) => {
    const heading = wrap(`${rule.rule}: ${rule.title} (${words.ruleCount(rule)})`, "  ", 4);
    const shown = index < EDITS_IN_FULL ? findings.slice(0, FINDINGS_SHOWN) : [];
    const more = shown.length > 0 ? rule.count - shown.length : 0;
    return [
      ...paint(rule.severity === "error" ? "red" : "yellow", heading),
      ...shown.flatMap((finding) => wrap(`${placeOf(finding)}: ${finding.message}`, "    ", 6)),
      ...(more > 0 ? paint("dim", [`    and ${grouped(more)} more`]) : []),
    ];
  });
}

function placeOf({ line, column, recordKey }: Finding): string {
  if (line === undefined) return "whole file";
  const parts = [`line ${line}`, column !== undefined && `column ${column}`, recordKey && `record ${recordKey}`];
  return parts.filter(Boolean).join(", ");
}

function notRun(report: Report): string[] {
  const reasons = words.notRunByReason(report);
  const lines = reasons.slice(0, REASONS_SHOWN).flatMap(([reason, rules]) => {
    const others = rules.length > IDS_SHOWN ? ` and ${rules.length - IDS_SHOWN} more` : "";
    return wrap(`${rules.slice(0, IDS_SHOWN).join(", ")}${others}: ${reason}`, "  ", 4);
  });
  const unlisted = reasons.slice(REASONS_SHOWN).reduce((sum, [, rules]) => sum + rules.length, 0);
  return unlisted > 0 ? [...lines, `  and ${counted(unlisted, "edit")} for other reasons`] : lines;
}
