import { describeField } from "../fields/describe.ts";
import { checkTitle } from "../fields/messages.ts";
import { variantOf } from "../readers/open-file.ts";
import { structureRules } from "../readers/structure-rules.ts";
import { findField, ruleFor } from "../spec/field-index.ts";
import type { Spec } from "../spec/types.ts";
import { counted, grouped, listed, percentOf } from "../values/wording.ts";
import { type Cause, findCauses, follows } from "./causes.ts";
import { comparePercent, judgeFields } from "./judge-fields.ts";
import type { Counts, Exception, FieldResult, Fix, RuleCount, RuleResult, Verdict } from "./types.ts";

const MOST_FIXES = 8;

/** A finding that the judging itself makes, about the whole file. */
export interface Ruling extends RuleResult {
  message: string;
}

const onceOnly = { count: 1, records: 0, universe: 0 };

function shortfall(spec: Spec, counts: Counts, result: FieldResult): Ruling {
  const { field } = findField(spec, result.field)!;
  const { id, category } = ruleFor(field, "threshold");
  const months = result.shortMonths ?? [];
  const first =
    counts.parts.find(({ month }) => month === months[0])?.fields.find((one) => one.field === field.id) ?? result;
  const where =
    counts.parts.length > 1
      ? ` in ${months[0]}${months.length > 1 ? ` (also short: ${listed(months.slice(1, 12), "and")})` : ""}`
      : "";
  const noun =
    spec.noun[first.applicable === 1 ? 0 : 1] +
    (result.condition ? (first.applicable === 1 ? " that needs it" : " that need it") : "");
  const fix = result.fails
    ? "Supply the missing or invalid values, or ask for an exception."
    : "This does not fail the file.";
  const share = `${percentOf(first.valid, first.applicable)} (${grouped(first.valid)} of ${grouped(first.applicable)})`;
  return {
    ...onceOnly,
    rule: id,
    category,
    title: checkTitle(field, "threshold"),
    severity: result.fails ? "error" : "warning",
    field: field.id,
    allowed: describeField(spec, field),
    fix,
    entry: `field-${field.id}`,
    effect: "threshold",
    fails: result.fails,
    message: `${field.name} (${field.id}) is present and valid on ${share} of the ${noun}${where}; the threshold is ${result.threshold}%. ${fix}`,
  };
}

function rejection(spec: Spec, { rejected, rejectedInARow, records }: Counts): Ruling[] {
  const { percent, inARow } = spec.pass.reject ?? {};
  const tooMany = percent !== undefined && rejected > 0 && comparePercent(rejected, records, percent) >= 0;
  if (!tooMany && (inARow === undefined || rejectedInARow < inARow)) return [];
  const found = tooMany
    ? `${grouped(rejected)} of ${counted(records, ...spec.noun)} (${percentOf(rejected, records)}) are rejected; the share must stay under ${percent}%.`
    : `${counted(rejectedInARow, ...spec.noun)} in a row are rejected; there must be fewer than ${inARow}.`;
  const fix = "Correct the errors that reject them.";
  const rule = spec.structure["file.rejected"]?.id ?? "file.rejected";
  const title = structureRules["file.rejected"]!;
  return [
    {
      ...onceOnly,
      rule,
      category: "fatal",
      title,
      severity: "error",
      fix,
      entry: "format",
      effect: "fail",
      fails: true,
      message: `${found} ${fix}`,
    },
  ];
}

function judgeRule(
  spec: Spec,
  rule: RuleCount,
  fields: FieldResult[],
  exceptions: Exception[],
  isUnread: boolean,
): RuleResult[] {
  const { effect, percent = 0 } = spec.pass.categories[rule.category] ?? { effect: "fail" };
  if (rule.onlyWhenShort) {
    const field = fields.find((one) => one.field === rule.field);
    return field && !field.met
      ? [{ ...rule, severity: field.fails ? "error" : "warning", effect: "threshold", fails: false }]
      : [];
  }
  // Part of such a file was never read, so nothing can vouch for it.
  const excepted =
    !(rule.entry === "format" && isUnread) && exceptions.some((one) => "rule" in one && one.rule === rule.rule);
  const overAllowance =
    effect === "allowance" && (rule.records === 0 || comparePercent(rule.records, rule.universe, percent) > 0);
  return [
    { ...rule, effect, fails: !excepted && (effect === "fail" || overAllowance), excepted: excepted || undefined },
  ];
}

function fixFor(spec: Spec, rule: RuleResult | Ruling): Fix {
  const base = { fails: rule.fails, rule: rule.rule, field: rule.field };
  if ("message" in rule) return { ...base, text: rule.message };
  const share = rule.effect === "allowance" && rule.fails && rule.records > 0;
  const limit = share
    ? ` of ${grouped(rule.universe)}; the allowance is ${spec.pass.categories[rule.category]!.percent}%`
    : "";
  const extent =
    rule.records > 0
      ? ` (${counted(rule.records, ...spec.noun)}${limit})`
      : rule.count > 1
        ? ` (${grouped(rule.count)} times)`
        : "";
  return { ...base, text: `${rule.title.replace(/\.$/, "")}${extent}.${rule.fix ? ` ${rule.fix}` : ""}` };
}

function toFix(spec: Spec, rules: RuleResult[], causes: Cause[]): Fix[] {
  const short = new Set(rules.filter((rule) => "message" in rule && rule.fails).map(({ field }) => field));
  const isEcho = (rule: RuleResult): boolean =>
    causes.some((cause) => follows(cause, rule)) ||
    (rule.effect === "threshold" && !("message" in rule) && short.has(rule.field));
  const matters = (rule: RuleResult): boolean =>
    !rule.excepted && (rule.severity === "error" || rule.effect === "hold");
  const shared = causes.flatMap((cause): Fix[] => {
    const echoes = rules.filter((rule) => follows(cause, rule));
    const fix = { text: cause.fix, fails: echoes.some(({ fails }) => fails), rule: cause.rules[0]!.rule };
    return echoes.some((rule) => matters(rule) || rule.spreadsheet) ? [fix] : [];
  });
  const fixes = [
    ...shared,
    ...rules.filter((rule) => !isEcho(rule) && matters(rule)).map((rule) => fixFor(spec, rule)),
  ];
  return fixes.sort((a, b) => Number(b.fails) - Number(a.fails)).slice(0, MOST_FIXES);
}

function weightOf(rule: RuleResult): number {
  if (rule.fails) return rule.entry === "format" ? 0 : 1;
  return rule.severity === "error" ? 2 : rule.effect === "hold" ? 3 : 4;
}

function summarise(spec: Spec, counts: Counts, verdict: Omit<Verdict, "summary">, causes: Cause[]): string {
  const { records } = counts;
  const size = counted(records, ...spec.noun);
  if (verdict.outcome === "failed") {
    const failing = verdict.rules.filter(({ fails }) => fails);
    const problems = new Set(failing.map((rule) => causes.find((cause) => follows(cause, rule)) ?? rule)).size;
    const months = verdict.months?.filter(({ outcome }) => outcome === "failed").map(({ month }) => month) ?? [];
    const which = months.length > 0 && months.length < verdict.months!.length ? ` for ${listed(months, "and")}` : "";
    return `The file failed${which}: ${counted(problems, "problem")} must be fixed. It holds ${size}.`;
  }
  const errors = verdict.errors > 0 ? `${counted(verdict.errors, "error")} that the pass rule tolerates` : "no errors";
  const warnings = verdict.warnings > 0 ? ` and ${counted(verdict.warnings, "warning")}` : "";
  return `The file passed: ${size}, with ${errors}${warnings}.${verdict.held ? " Staff must review it before it is accepted." : ""}`;
}

export function judgeWithRulings(
  given: Spec,
  counts: Counts,
  exceptions: Exception[],
): { verdict: Verdict; rulings: Ruling[]; causes: Cause[] } {
  const spec = variantOf(given, counts.variant);
  const { fields, failedMonths } = judgeFields(spec, counts, exceptions);
  const rulings = [
    ...rejection(spec, counts),
    ...fields.filter(({ met }) => !met).map((field) => shortfall(spec, counts, field)),
  ];
  const found = counts.rules.flatMap((rule) => judgeRule(spec, rule, fields, exceptions, counts.parts.length === 0));
  const extent = (rule: RuleResult): number => {
    const field = "message" in rule ? fields.find((one) => one.field === rule.field) : undefined;
    return field ? field.applicable - field.valid : rule.count;
  };
  const rules = [...rulings, ...found].sort(
    (a, b) => weightOf(a) - weightOf(b) || extent(b) - extent(a) || (a.rule < b.rule ? -1 : 1),
  );
  const total = (severity: string): number =>
    rules.reduce((sum, rule) => sum + (rule.severity === severity ? rule.count : 0), 0);
  const everyMonthFails = rules.some((rule) => rule.fails && rule.effect !== "threshold");
  const months = counts.parts.flatMap(({ month, records }) =>
    month
      ? [
          {
            month,
            records,
            outcome: everyMonthFails || failedMonths.has(month) ? ("failed" as const) : ("passed" as const),
          },
        ]
      : [],
  );
  const causes = findCauses(spec, counts);
  const verdict: Omit<Verdict, "summary"> = {
    outcome: rules.some(({ fails }) => fails) ? "failed" : "passed",
    held: rules.some(({ effect, excepted }) => effect === "hold" && !excepted),
    toFix: toFix(spec, rules, causes),
    fields,
    rules: rules.map(
      (rule) => Object.fromEntries(Object.entries(rule).filter(([key]) => key !== "message")) as RuleResult,
    ),
    errors: total("error"),
    warnings: total("warning"),
    months: months.length > 0 ? months : undefined,
  };
  return { verdict: { summary: summarise(spec, counts, verdict, causes), ...verdict }, rulings, causes };
}

/** Turns counts, the spec's pass rule and a submitter's exceptions into a verdict, without reading the file. */
export const judge = (spec: Spec, counts: Counts, exceptions: Exception[] = []): Verdict =>
  judgeWithRulings(spec, counts, exceptions).verdict;
