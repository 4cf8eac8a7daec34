import { parseIsoDate, type RowText, type Visit } from "@clearbatch/validation/records";

export interface Stay {
  person: string;
  admitted: string;
  discharged: string;
  row: RowText;
}

const named = (which: string, { row }: Stay): Visit["values"] =>
  Object.fromEntries(row.type.fields.map(({ id }, index) => [`${which}.${id}`, row.values[index]!.trim()]));

/** Each stay that the same patient's previous or next one adjoins within so many days. Stays that overlap are not linked. */
export function* linkStays(stays: Stay[], withinDays: number): Generator<Visit & { discharged: string }> {
  const order = ({ person, admitted, discharged }: Stay): string => `${person} ${admitted} ${discharged}`;
  const sorted = stays.toSorted((a, b) => Number(order(a) > order(b)) - Number(order(a) < order(b)));
  const gap = (first?: Stay, second?: Stay): string | undefined => {
    if (!first || first.person !== second?.person) return undefined;
    const days = parseIsoDate(second.admitted) - parseIsoDate(first.discharged);
    return days >= 0 && days <= withinDays ? String(days) : undefined;
  };
  for (const [place, stay] of sorted.entries()) {
    const [before, after] = [sorted[place - 1], sorted[place + 1]];
    const [daysBefore, daysAfter] = [gap(before, stay), gap(stay, after)];
    if (!daysBefore && !daysAfter) continue;
    const neighbours = { ...(daysBefore && named("before", before!)), ...(daysAfter && named("after", after!)) };
    yield {
      discharged: stay.discharged,
      values: { daysBefore, daysAfter, ...named("stay", stay), ...neighbours },
      lists: {},
    };
  }
}
