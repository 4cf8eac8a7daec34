import {
  counted,
  type FieldResult,
  type Finding,
  grouped,
  percentOf,
  type Report,
  type RuleResult,
  showInvisible,
} from "@clearbatch/validation";

// What the terminal, the page and the workbook all say, so that they say it alike.

const plainAscii = /^(?! )[ -~]*(?<! )$/;

/** Any text of a report may come from the file, so all of it passes through here. */
export function visible(text: string): string {
  return plainAscii.test(text) ? text : showInvisible(text);
}

const entities: Record<string, string> = { "&": "&amp;", "<": "&lt;", ">": "&gt;", '"': "&quot;", "'": "&#39;" };

/** Safe as text or as a quoted attribute, in HTML and XML. */
export function escaped(text: string): string {
  return visible(text).replace(/[&<>"']/g, (character) => entities[character] ?? "");
}

export function verdictWord({ outcome, held }: Report): string {
  if (outcome === "failed") return "Failed";
  return held ? "Passed, held for review" : "Passed";
}

export function provisionalNotice({ provisional }: Report): string | undefined {
  return provisional && `This layout is provisional. ${provisional.trim()}`;
}

function totalInWords(value: number): string {
  const digits = Number.isInteger(value) ? String(value) : value.toFixed(2);
  return digits.replace(/\d+/, (whole) => grouped(Number(whole)));
}

/** Names and values that describe the file as a whole. */
export function fileFacts(report: Report): [name: string, value: string][] {
  const { submitter, period, test, part, parts = 1 } = report.declared;
  const facts: [string, string | undefined | false][] = [
    ["Spec", report.variant ? `${report.spec} (${report.variant})` : report.spec],
    ["Submitter", submitter],
    ["Period", period && `${period.from} to ${period.to}`],
    ["Kind", test && "Test file"],
    ["Part", parts > 1 && `${part ?? 1} of ${parts}`],
    ["Months", report.months?.map(({ month, outcome }) => `${month} ${outcome}`).join(", ")],
    ...report.totals.map(({ name, value }): [string, string] => [name, totalInWords(value)]),
  ];
  return facts.filter((fact): fact is [string, string] => Boolean(fact[1]));
}

export function findingTotals({ errors, warnings }: Report): string {
  return `${counted(errors, "error")}, ${counted(warnings, "warning")}`;
}

export function fieldShare({ valid, applicable }: FieldResult): string {
  return applicable === 0 ? "none apply" : percentOf(valid, applicable);
}

export function fieldStatus({ met, fails }: FieldResult): string {
  if (met) return "Met";
  return fails ? "Short: fails the file" : "Short: does not fail the file";
}

export function fieldNotes({ standard, margin, shortMonths, condition }: FieldResult): string {
  const notes = [
    shortMonths?.length && `short in ${shortMonths.join(", ")}`,
    standard !== undefined && `${standard}% without the exception`,
    margin && `margin of ${counted(margin, "point")}`,
    condition && `applies to: ${condition}`,
  ];
  return notes.filter(Boolean).join("; ");
}

/** Those that fail the file come first, then the other short ones. */
export function fieldsByWeight({ fields }: Report): FieldResult[] {
  return fields.toSorted((a, b) => Number(b.fails) - Number(a.fails) || Number(a.met) - Number(b.met));
}

export function ruleEffect({ fails, excepted, effect }: RuleResult): string {
  if (fails) return "fails the file";
  if (excepted) return "excused by an exception";
  const effects: Partial<Record<typeof effect, string>> = {
    threshold: "counts against the field's threshold",
    allowance: "within the allowance",
    reject: "counts towards rejecting its record",
    hold: "needs review by staff",
  };
  return effects[effect] ?? "does not fail the file";
}

export function ruleCount(rule: RuleResult): string {
  return `${counted(rule.count, rule.severity)}; ${ruleEffect(rule)}`;
}

export interface FindingGroup {
  rule: RuleResult;
  /** Those that the report lists. `rule.count` may be more. */
  findings: Finding[];
}

/** Weightiest first. A field's shortfall is left out, since the fields' own table shows it, and so is an echo of another finding. */
export function findingGroups({ rules, findings, findingCap, toFix }: Report): FindingGroup[] {
  const groups = rules.map((rule): FindingGroup => ({ rule, findings: [] }));
  const byId = new Map<string, FindingGroup[]>();
  for (const group of groups) byId.set(group.rule.rule, [...(byId.get(group.rule.rule) ?? []), group]);
  for (const finding of findings) {
    // A guide may give one code to several checks.
    const sharing = byId.get(finding.rule) ?? [];
    const ofField = sharing.filter(({ rule }) => rule.field === finding.field);
    const alike = ofField.find(({ rule }) => (rule.records === 0) === (finding.line === undefined));
    (alike ?? ofField[0] ?? sharing[0])?.findings.push(finding);
  }
  const isShortfall = ({ effect, records, universe }: RuleResult): boolean =>
    effect === "threshold" && records + universe === 0;
  const isEcho = (group: FindingGroup): boolean =>
    findingCap > 0 && group.findings.length === 0 && !toFix.some(({ rule }) => rule === group.rule.rule);
  return groups.filter((group) => !isShortfall(group.rule) && !isEcho(group));
}

export function notRunByReason({ notRun }: Report): [reason: string, rules: string[]][] {
  const byReason = new Map<string, string[]>();
  for (const { rule, reason } of notRun) byReason.set(reason, [...(byReason.get(reason) ?? []), rule]);
  return [...byReason];
}

export function codeListsUsed({ codeSets }: Report): string {
  return codeSets.map(({ set, version }) => `${set} (${version})`).join(", ");
}
