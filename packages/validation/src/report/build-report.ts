import { variantOf } from "../readers/open-file.ts";
import { extraCodesOf } from "../spec/extra-codes.ts";
import { findField } from "../spec/field-index.ts";
import type { Spec } from "../spec/types.ts";
import { foldCauses, foldLines } from "./fold-echoes.ts";
import { judgeWithRulings } from "./judge.ts";
import type { Exception, Finding, Measurement, Report, Verdict } from "./types.ts";

/** Drops the empty values of fields that meet their thresholds, and gives the others their severity. */
export function settled(findings: Measurement["findings"], { fields }: Verdict): Finding[] {
  const short = new Map(fields.filter(({ met }) => !met).map((field) => [field.field, field]));
  return findings.flatMap(({ onlyWhenShort, chooser: _, ...finding }): Finding[] => {
    if (!onlyWhenShort) return [finding];
    const field = short.get(finding.field!);
    return field ? [{ ...finding, severity: field.fails ? "error" : "warning" }] : [];
  });
}

/** A part that the guide gives no id of its own is reported under its whole field's. */
export function underGuideIds(spec: Spec, findings: Finding[]): Finding[] {
  return findings.map((finding) => {
    const field = finding.field === undefined ? undefined : findField(spec, finding.field)?.field;
    return field?.reportWhole ? { ...finding, field: field.of } : finding;
  });
}

export const inFileOrder = (a: Finding, b: Finding): number =>
  (a.line ?? 0) - (b.line ?? 0) ||
  (a.column ?? 0) - (b.column ?? 0) ||
  (a.rule < b.rule ? -1 : a.rule > b.rule ? 1 : 0);

export function buildReport(spec: Spec, measurement: Measurement, exceptions: Exception[] = []): Report {
  const { counts, findingCap } = measurement;
  const { verdict, rulings, causes } = judgeWithRulings(spec, counts, exceptions);
  const ruled = rulings.map(({ severity, rule, field, message }): Finding => {
    return { severity, rule, field, fieldName: verdict.fields.find((one) => one.field === field)?.name, message };
  });
  const { outcome, summary, ...details } = verdict;
  const isFolded = causes.some(({ rules, note }) => note && rules[0]!.otherSet);
  const found = isFolded ? measurement.findings : foldLines(variantOf(spec, counts.variant), measurement.findings);
  const listed = foldCauses([...ruled, ...settled(found, verdict)], causes, verdict.rules);
  const findings = underGuideIds(spec, listed).sort(inFileOrder);
  const extraCodes = extraCodesOf(exceptions);
  const report: Report = {
    spec: `${spec.id}@${spec.version}`,
    title: `${spec.collection.title}: ${spec.title}`,
    variant: counts.variant,
    provisional: spec.provisional,
    outcome,
    summary,
    records: counts.records,
    recordNoun: spec.noun[1],
    recordsInError: counts.recordsInError,
    ...details,
    findings,
    findingCap,
    capped: findings.length < verdict.errors + verdict.warnings,
    notRun: measurement.notRun,
    extraCodes: extraCodes.length > 0 ? extraCodes : undefined,
    codeSets: measurement.codeSets,
    declared: measurement.declared,
    totals: measurement.totals,
  };
  // A report is the same object before and after it has been stored as JSON.
  return JSON.parse(JSON.stringify(report));
}
