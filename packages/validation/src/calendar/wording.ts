import type { Period } from "../report/types.ts";
import { addDays } from "./calendar.ts";

const months = "Jan Feb Mar Apr May Jun Jul Aug Sep Oct Nov Dec".split(" ");

const monthOf = (day: string): string => months[Number(day.slice(5, 7)) - 1] ?? "";

/** Such as "Mar 31, 2026". */
export const dayInWords = (day: string): string => `${monthOf(day)} ${Number(day.slice(8))}, ${day.slice(0, 4)}`;

/** Such as "Jan–Mar 2026". Months are named because a quarter's number depends on whose year it is. */
export function periodInWords({ from, to }: Period): string {
  if (!from.endsWith("-01") || !addDays(to, 1).endsWith("-01")) return `${dayInWords(from)} to ${dayInWords(to)}`;
  const [fromYear, toYear] = [from.slice(0, 4), to.slice(0, 4)];
  if (fromYear !== toYear) return `${monthOf(from)} ${fromYear}–${monthOf(to)} ${toYear}`;
  return monthOf(from) === monthOf(to) ? `${monthOf(to)} ${toYear}` : `${monthOf(from)}–${monthOf(to)} ${toYear}`;
}
