/** The only source of the time in operations, so that tests can move it. */
export interface Clock {
  now(): Date;
}

export const systemClock: Clock = { now: () => new Date() };

export const minutes = (count: number): number => count * 60_000;
export const hours = (count: number): number => count * 3_600_000;

// Making a format costs far more than using one.
const dayFormats = new Map<string, Intl.DateTimeFormat>();

/** The calendar date, YYYY-MM-DD, on which a moment falls in a time zone. */
export function dayIn(timeZone: string, moment: Date): string {
  const format =
    dayFormats.get(timeZone) ??
    new Intl.DateTimeFormat("en-US", { timeZone, year: "numeric", month: "2-digit", day: "2-digit" });
  dayFormats.set(timeZone, format);
  const { year, month, day } = Object.fromEntries(format.formatToParts(moment).map((part) => [part.type, part.value]));
  return `${year}-${month}-${day}`;
}

/** The last of some dates written YYYY-MM-DD. */
export const latest = (first: string, ...others: string[]): string => [first, ...others].sort().at(-1) ?? first;
