import { findField, ruleFor } from "../spec/field-index.ts";
import type { Spec } from "../spec/types.ts";
import type { Counts, Exception, FieldCount, FieldResult } from "./types.ts";

/** Compares in whole ten-thousandths of a per cent, so that 199 of 200 is exactly 99.5. */
export const comparePercent = (part: number, whole: number, percent: number): number =>
  part * 1_000_000 - whole * Math.round(percent * 10_000);

const reaches = ({ valid, applicable }: FieldCount, percent: number): boolean =>
  comparePercent(valid, applicable, percent) >= 0;

/** Each field against its threshold, and the months that fail for it. */
export function judgeFields(
  spec: Spec,
  { parts }: Counts,
  exceptions: Exception[],
): { fields: FieldResult[]; failedMonths: Set<string> } {
  const failedMonths = new Set<string>();
  const fields = (parts[0]?.fields ?? []).flatMap(({ field: id }, place): FieldResult[] => {
    const field = findField(spec, id)?.field;
    if (field?.threshold === undefined) return [];
    const { effect, margin, severity } = spec.pass.categories[ruleFor(field, "threshold").category]!;
    const granted = exceptions.flatMap((one) => ("threshold" in one && one.field === id ? [one.threshold] : []));
    const threshold = granted.length > 0 ? Math.min(...granted) : field.threshold;
    const under = (percent: number): Counts["parts"] => parts.filter((part) => !reaches(part.fields[place]!, percent));
    const short = under(threshold);
    const binds = severity === "error" && (effect === "threshold" || effect === "fail");
    const failing = binds ? under(threshold - (margin ?? 0)) : [];
    for (const { month } of failing) if (month) failedMonths.add(month);
    const sum = (key: "applicable" | "valid"): number =>
      parts.reduce((total, part) => total + part.fields[place]![key], 0);
    return [
      {
        field: id,
        name: field.name,
        applicable: sum("applicable"),
        valid: sum("valid"),
        threshold,
        standard: granted.length > 0 ? field.threshold : undefined,
        margin: margin || undefined,
        met: short.length === 0,
        fails: failing.length > 0,
        condition: field.condition ?? field.when,
        shortMonths: short[0]?.month ? short.map(({ month }) => month!) : undefined,
      },
    ];
  });
  return { fields, failedMonths };
}
