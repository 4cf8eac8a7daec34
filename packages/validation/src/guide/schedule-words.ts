import type { Collection, Schedule } from "../spec/collection-schema.ts";
import { counted, listed } from "../values/wording.ts";
import { describeCondition } from "./condition-words.ts";

const MONTHS = "January February March April May June July August September October November December".split(" ");

const dayInWords = (monthDay: string): string =>
  `${MONTHS[Number(monthDay.slice(0, 2)) - 1]} ${Number(monthDay.slice(3))}`;

function dueInWords({ daysAfter = 0, monthsAfter, day, dates }: Schedule["due"][number], period: string): string {
  if (dates) return `on the next ${listed(dates.map(dayInWords), "or")} after the ${period} ends`;
  if (monthsAfter === undefined) return `${counted(daysAfter, "day")} after the ${period} ends`;
  const month = monthsAfter === 1 ? "the month after" : `the month that is ${counted(monthsAfter, "month")} after`;
  const lead = daysAfter > 0 ? `${counted(daysAfter, "day")} after` : "on";
  return `${lead} ${day ? `day ${day}` : "the last day"} of ${month} the ${period} ends`;
}

/** How often a file is owed and by when, in sentences. */
export function describeSchedule(collection: Collection, schedule: Schedule): string[] {
  const { every, yearStartsIn, covers, when, due } = schedule;
  const condition = when && describeCondition(when, { collection, rows: [], let: {} });
  return [
    `Every ${every}${when ? (condition ? `, when ${condition}` : ", for some submitters") : ""}.`,
    yearStartsIn !== 1 && `The year starts in ${MONTHS[yearStartsIn - 1]}.`,
    covers > 1 && `Each file covers the last ${counted(covers, every)}.`,
    ...due.map((date) => {
      const what = [due.length > 1 && date.name, date.share && `${date.share}% of the records`].filter(Boolean);
      return `Due ${dueInWords(date, every)}${what.length > 0 ? ` (${what.join(", ")})` : ""}.`;
    }),
  ].filter((sentence) => sentence !== false);
}
