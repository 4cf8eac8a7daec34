import { addDays, counted, dayInWords, grouped, type History, type Period } from "@clearbatch/validation";
import { addMonths, isoDate, parseIsoDate } from "@clearbatch/validation/records";
import { isAuditReturn, type Source } from "../tables/source.ts";

// Edits on a file as a whole. Each gives a sentence for every fault, or undefined while it must wait for another file.

const inWords = ({ from, to }: Period): string => `${dayInWords(from)} to ${dayInWords(to)}`;

export function periodFaults({ period }: Source, others: Source[]): string[] | undefined {
  if (!period) return undefined;
  const periods = others
    .flatMap((other) => (other.period && !isAuditReturn(other.spec) ? [other.period] : []))
    .filter(({ from, to }) => from !== period.from || to !== period.to);
  const shared = periods.find(({ from, to }) => from <= period.to && period.from <= to);
  if (shared) return [`This file's period overlaps that of another, ${inWords(shared)}.`];
  const lastEnd = periods
    .map(({ to }) => to)
    .filter((to) => to < period.from)
    .sort()
    .at(-1);
  if (!lastEnd || addDays(lastEnd, 1) === period.from) return [];
  return [`No file covers ${inWords({ from: addDays(lastEnd, 1), to: addDays(period.from, -1) })}.`];
}

export function volumeFaults(
  { monthsBefore, percent }: Extract<History, { kind: "volume" }>,
  { period, records, spec }: Source,
  others: Source[],
): string[] | undefined {
  if (!period) return undefined;
  const from = isoDate(addMonths(parseIsoDate(period.from), -monthsBefore));
  const earlier = others.filter((other) => other.period?.from === from);
  if (earlier.length === 0) return undefined;
  const before = earlier.reduce((sum, other) => sum + other.records, 0);
  if (Math.abs(records - before) * 100 <= before * percent) return [];
  return [
    `This file has ${counted(records, ...spec.noun)}, and there were ${grouped(before)} for ${inWords(earlier[0]!.period!)}.`,
  ];
}
