import { daysBetween, grouped, type Period, periodInWords, type Spec } from "@clearbatch/validation";
import { recordField } from "../tables/columns.ts";
import { addProfiles, amountField, type Profile } from "./profile.ts";

export interface TrendLimits {
  /** Per cent by which the number of records, and the amount, may differ from the usual. */
  volume: number;
  amount: number;
  /** Points by which one code's share of the records may. */
  mix: number;
  /** Where both this period and the usual one have fewer records, chance explains too much. */
  leastRecords: number;
}

export const defaultTrendLimits: TrendLimits = { volume: 30, amount: 40, mix: 20, leastRecords: 100 };

export interface PeriodProfile {
  period: Period;
  profile: Profile;
}

/** One comparison with earlier periods. Holds no patient data. */
export interface Trend {
  rule: string;
  title: string;
  sharp: boolean;
  message: string;
  chart: {
    unit: "count" | "dollars" | "percent";
    rowHeading: string;
    series: string[];
    rows: { label: string; values: number[] }[];
  };
}

const MOST_PERIODS = 4;
const MOST_CODES = 8;

const monthsIn = ({ from, to }: Period): number => Math.max(Math.round(Math.abs(daysBetween(from, to)) / 30.4), 1);

/** The earlier periods' average, for a period as long as this one. */
function usual(now: PeriodProfile, earlier: PeriodProfile[], figure: (profile: Profile) => number): number {
  const months = earlier.reduce((sum, { period }) => sum + monthsIn(period), 0);
  return (figure(addProfiles(earlier.map(({ profile }) => profile))) / months) * monthsIn(now.period);
}

function sizeTrend(
  { rule, title, unit, limit }: { rule: string; title: string; unit: "count" | "dollars"; limit: number },
  now: PeriodProfile,
  earlier: PeriodProfile[],
): Trend {
  const figure = ({ records, amount = 0 }: Profile): number => (unit === "count" ? records : amount);
  const shown = (value: number): string => `${unit === "dollars" ? "$" : ""}${grouped(Math.round(value))}`;
  const [value, expected] = [figure(now.profile), usual(now, earlier, figure)];
  const gap = Math.abs(value - expected);
  const by = expected === 0 ? "" : `${Math.round((gap / Math.abs(expected)) * 100)}% `;
  const change = gap === 0 ? "the same as" : `${by}${value < expected ? "below" : "above"}`;
  const rows = [...earlier, now].map(({ period, profile }) => ({
    label: `${periodInWords(period)}${profile === now.profile ? " (this file)" : ""}`,
    values: [Math.round(figure(profile))],
  }));
  return {
    ...{ rule, title, sharp: gap * 100 > Math.abs(expected) * limit },
    message: `${title}: ${shown(value)}, which is ${change} the usual ${shown(expected)}. The limit is ${limit}%.`,
    chart: { unit, rowHeading: "Period", series: [title], rows },
  };
}

function mixTrend(spec: Spec, meaning: string, now: Profile, before: Profile, limit: number): Trend[] {
  const [field, own, theirs] = [recordField(spec, meaning)?.field, now.mix[meaning], before.mix[meaning]];
  if (!field || !own || !theirs) return [];
  const shifts = Object.keys({ ...own, ...theirs })
    .map((code) => {
      const values = [((own[code] ?? 0) * 100) / now.records, ((theirs[code] ?? 0) * 100) / before.records] as const;
      const label = field.codes?.find((one) => one.code === code)?.label;
      return {
        label: label ? `${label} (${code})` : code || "Empty or not valid",
        values,
        by: Math.abs(values[0] - values[1]),
      };
    })
    .sort((a, b) => b.by - a.by);
  const { label, values, by } = shifts[0]!;
  const rows = shifts
    .slice(0, MOST_CODES)
    .map((shift) => ({ label: shift.label, values: shift.values.map(Math.round) }));
  return [
    {
      ...{ rule: `trend.mix.${field.id}`, title: `${field.name}: the mix of values`, sharp: by > limit },
      message: `${field.name}: "${label}" is on ${Math.round(values[0])}% of the ${spec.noun[1]}, and was on ${Math.round(values[1])}% before. The limit is ${limit} points.`,
      chart: { unit: "percent", rowHeading: field.name, series: ["This period", "Earlier periods"], rows },
    },
  ];
}

/** Compares a period with the latest of those before it, which are given oldest first. */
export function findTrends(spec: Spec, now: PeriodProfile, before: PeriodProfile[], limits: TrendLimits): Trend[] {
  const earlier = before.slice(-MOST_PERIODS);
  if (earlier.length === 0) return [];
  const sizes = [now.profile.records, usual(now, earlier, ({ records }) => records)];
  if (Math.max(...sizes) < limits.leastRecords) return [];
  const amount = amountField(spec);
  const amountTitle = amount === "amount.paid" ? "Amount paid" : "Total charges";
  const pooled = addProfiles(earlier.map(({ profile }) => profile));
  const mixes =
    Math.min(now.profile.records, pooled.records) < Math.max(limits.leastRecords, 1)
      ? []
      : Object.keys(now.profile.mix);
  return [
    sizeTrend(
      { rule: "trend.volume", title: `Number of ${spec.noun[1]}`, unit: "count", limit: limits.volume },
      now,
      earlier,
    ),
    ...(amount
      ? [sizeTrend({ rule: "trend.amount", title: amountTitle, unit: "dollars", limit: limits.amount }, now, earlier)]
      : []),
    ...mixes.flatMap((meaning) => mixTrend(spec, meaning, now.profile, pooled, limits.mix)),
  ];
}
