// A calendar date is a count of days since 1970-01-01. It never passes through Date or a time zone.

const DAYS_BEFORE_MONTH = [0, 0, 31, 59, 90, 120, 151, 181, 212, 243, 273, 304, 334, 365];

const isLeap = (year: number): boolean => year % 4 === 0 && (year % 100 !== 0 || year % 400 === 0);

export function daysInMonth(year: number, month: number): number {
  return DAYS_BEFORE_MONTH[month + 1]! - DAYS_BEFORE_MONTH[month]! + (month === 2 && isLeap(year) ? 1 : 0);
}

/** NaN unless the date exists. */
export function dayOf(year: number, month: number, day: number): number {
  if (!(year >= 1 && year <= 9999 && month >= 1 && month <= 12 && day >= 1)) return Number.NaN;
  if (day > 28 && day > daysInMonth(year, month)) return Number.NaN;
  const past = year - 1;
  const leapDays = (past >> 2) - ((past / 100) | 0) + ((past / 400) | 0) + (month > 2 && isLeap(year) ? 1 : 0);
  return past * 365 + leapDays + DAYS_BEFORE_MONTH[month]! + day - 719163;
}

export interface Civil {
  year: number;
  month: number;
  day: number;
}

export function civilOf(days: number): Civil {
  if (Number.isNaN(days)) return { year: days, month: days, day: days };
  let year = Math.floor((days + 719162) / 365.2425) + 1;
  if (dayOf(year, 1, 1) > days) year--;
  else if (dayOf(year + 1, 1, 1) <= days) year++;
  let month = Math.min(12, Math.floor((days - dayOf(year, 1, 1)) / 28) + 1);
  if (dayOf(year, month, 1) > days) month--;
  return { year, month, day: days - dayOf(year, month, 1) + 1 };
}

/** NaN unless `text` is a real date written YYYY-MM-DD. */
export function parseIsoDate(text: string): number {
  const parts = /^(\d{4})-(\d\d)-(\d\d)$/.exec(text);
  return parts ? dayOf(Number(parts[1]), Number(parts[2]), Number(parts[3])) : Number.NaN;
}

export const zeroPad = (value: number, width: number): string => String(value).padStart(width, "0");

export function isoDate(days: number): string {
  const { year, month, day } = civilOf(days);
  return `${zeroPad(year, 4)}-${zeroPad(month, 2)}-${zeroPad(day, 2)}`;
}

export function endOfMonth(days: number): number {
  const { year, month } = civilOf(days);
  return dayOf(year, month, daysInMonth(year, month));
}

/** A day that the later month lacks becomes its last. */
export function addMonths(days: number, months: number): number {
  const from = civilOf(days);
  const total = from.year * 12 + from.month - 1 + months;
  const year = Math.floor(total / 12);
  const month = (total % 12) + 1;
  return dayOf(year, month, Math.min(from.day, daysInMonth(year, month)));
}

export function completedMonths(from: number, to: number): number {
  const start = civilOf(from);
  const end = civilOf(to);
  return (end.year - start.year) * 12 + end.month - start.month - (end.day < start.day ? 1 : 0);
}

/** The latest day, up to `day`, on which one of the spans began or the day after one ended. */
export function lastEdge(spans: { from: number; to: number }[], day: number): number {
  let last = Number.NEGATIVE_INFINITY;
  for (const { from, to } of spans) for (const edge of [from, to + 1]) if (edge <= day && edge > last) last = edge;
  return last;
}
