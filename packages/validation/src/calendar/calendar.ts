import { compileCondition } from "../expression/compile.ts";
import { listFunctions } from "../expression/list-functions.ts";
import { Scope } from "../expression/scope.ts";
import { textFunctions } from "../expression/text-functions.ts";
import type { Period } from "../report/types.ts";
import type { Attributes } from "../run/options.ts";
import { uploadFacts } from "../run/upload-facts.ts";
import type { Collection, Schedule } from "../spec/collection-schema.ts";
import { addMonths, civilOf, dayOf, endOfMonth, isoDate, parseIsoDate } from "../values/days.ts";

type DueRule = Schedule["due"][number];

export interface DueDate extends Pick<DueRule, "name" | "needs" | "share"> {
  /** The last day on which a file is on time. */
  on: string;
}

/** One file type that is owed for one period. */
export interface CalendarEntry {
  fileType: string;
  period: Period;
  /** What the file holds, which is longer than `period` where it repeats earlier ones. */
  covers: Period;
  due: DueDate[];
}

const monthsIn = { month: 1, quarter: 3, "half-year": 6, year: 12 };

export const addDays = (day: string, days: number): string => isoDate(parseIsoDate(day) + days);

export const daysBetween = (from: string, to: string): number => parseIsoDate(to) - parseIsoDate(from);

/** The schedules that a registration's answers call for. One that turns on a missing answer does not apply. */
export function schedulesFor(collection: Collection, answers: Attributes): Schedule[] {
  const facts = uploadFacts({ collection }, { today: "", attributes: answers });
  const scope = new Scope(facts, { ...textFunctions, ...listFunctions });
  return collection.calendar.filter(({ when }) => when === undefined || compileCondition(when, scope)() === true);
}

/** The schedule's period in which a day falls. */
export function periodAround({ every, yearStartsIn }: Schedule, day: string): Period {
  const { year, month } = civilOf(parseIsoDate(day));
  const start = addMonths(dayOf(year, month, 1), -((month - yearStartsIn + 12) % monthsIn[every]));
  return { from: isoDate(start), to: isoDate(addMonths(start, monthsIn[every]) - 1) };
}

function dueDay({ dates, monthsAfter, day, daysAfter = 0 }: DueRule, periodEnd: string): string {
  const end = parseIsoDate(periodEnd);
  if (dates?.length) {
    const { year } = civilOf(end);
    const candidates = [year, year + 1].flatMap((each) => dates.map((date) => `${each}-${date}`));
    return candidates.sort().find((date) => date > periodEnd)!;
  }
  if (monthsAfter === undefined) return isoDate(end + daysAfter);
  const last = endOfMonth(addMonths(end, monthsAfter));
  return isoDate((day ? Math.min(last, last - civilOf(last).day + day) : last) + daysAfter);
}

export function dueDatesOf(schedule: Schedule, period: Period): DueDate[] {
  return schedule.due.map((rule) => {
    const { name, needs, share } = rule;
    return { name, needs, share, on: dueDay(rule, period.to) };
  });
}

/** All that is owed for the periods that touch `span`, earliest first. `fileTypes` are all those of the collection. */
export function calendarOf(
  collection: Collection,
  { answers, fileTypes, span }: { answers: Attributes; fileTypes: string[]; span: Period },
): CalendarEntry[] {
  const entries: CalendarEntry[] = [];
  for (const schedule of schedulesFor(collection, answers)) {
    let period = periodAround(schedule, span.from);
    for (; period.from <= span.to; period = periodAround(schedule, addDays(period.to, 1))) {
      const earlier = monthsIn[schedule.every] * (schedule.covers - 1);
      const covers = { from: isoDate(addMonths(parseIsoDate(period.from), -earlier)), to: period.to };
      const due = dueDatesOf(schedule, period);
      for (const fileType of schedule.fileTypes ?? fileTypes) entries.push({ fileType, period, covers, due });
    }
  }
  return entries.sort((a, b) => a.period.to.localeCompare(b.period.to));
}
