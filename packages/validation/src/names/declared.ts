import { fieldText } from "../expression/field-access.ts";
import { type Row, VALID } from "../readers/row.ts";
import type { Declared } from "../report/types.ts";
import type { Spec } from "../spec/types.ts";
import { addMonths, civilOf, dayOf, endOfMonth, isoDate } from "../values/days.ts";

export const meansTest = (mode: string): boolean => /^_?T/i.test(mode);

const yearStartsIn = (spec: Spec): number => spec.collection.calendar[0]?.yearStartsIn ?? 1;

/** A reporting year is named for the calendar year in which it ends. */
export function reportingYear(spec: Spec, day: number): { year: number; quarter: number; half: number } {
  const { year, month } = civilOf(addMonths(day, (13 - yearStartsIn(spec)) % 12));
  return { year, quarter: Math.ceil(month / 3), half: Math.ceil(month / 6) };
}

/** What the valid `file.*` fields of these rows say. Earlier rows win. */
export function declaredBy(spec: Spec, rows: Row[]): Declared {
  const find = (meaning: string): { text: string; number: number; hasDay: boolean } | undefined => {
    for (const row of rows) {
      const index = row.type.fields.findIndex(
        ({ means }, at) => means === `file.${meaning}` && row.states[at] === VALID,
      );
      const field = row.type.fields[index];
      if (!field) continue;
      const text = fieldText(row, index);
      const isDate = field.type === "date" && meaning.startsWith("period");
      return {
        text,
        number: isDate ? row.numbers[index]! : Number(text),
        hasDay: (field.format ?? "DD").includes("DD"),
      };
    }
    return undefined;
  };
  const end = find("periodEnd");
  let from = find("periodStart")?.number ?? Number.NaN;
  let to = !end ? Number.NaN : end.hasDay ? end.number : endOfMonth(end.number);
  const [year, quarter, half] = [find("year"), find("quarter"), find("half")];
  if (year && Number.isNaN(from + to)) {
    const months = quarter ? 3 : half ? 6 : 12;
    const start = addMonths(dayOf(year.number, 1, 1), -((13 - yearStartsIn(spec)) % 12));
    from = addMonths(start, (((quarter ?? half)?.number ?? 1) - 1) * months);
    to = addMonths(from, months) - 1;
  }
  const mode = find("mode");
  const mayOmitMode = rows.some(
    ({ type, line, bytes }) =>
      line === 0 && bytes.length > 0 && type.fields.some(({ means, required }) => means === "file.mode" && !required),
  );
  const declared: Declared = {
    submitter: find("submitter")?.text,
    period: from <= to ? { from: isoDate(from), to: isoDate(to) } : undefined,
    test: mode ? meansTest(mode.text) : mayOmitMode ? false : undefined,
    part: find("part")?.number,
    parts: find("parts")?.number,
    version: find("version")?.number,
  };
  return Object.fromEntries(
    Object.entries(declared).filter(([, value]) => value !== undefined && !Number.isNaN(value)),
  );
}
