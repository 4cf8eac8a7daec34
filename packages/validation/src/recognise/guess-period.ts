import { periodAround } from "../calendar/calendar.ts";
import { readRecords } from "../read-records.ts";
import type { Period } from "../report/types.ts";
import { findField } from "../spec/field-index.ts";
import type { Field, Spec } from "../spec/types.ts";
import { DateFormat } from "../values/date-format.ts";
import { isoDate } from "../values/days.ts";
import { encodeText } from "../values/text.ts";
import { type FileStart, trialBytes } from "./file-start.ts";

const AGREEMENT = 0.8;

/** The first date that `recordDate` names. Any others only stand in for it. */
function leadingDate(spec: Spec): Field | undefined {
  const { recordDate = "" } = spec;
  const names = (spec.let[recordDate] ?? recordDate).match(/[\w.]+/g) ?? [];
  return names.map((name) => findField(spec, name)?.field).find((field) => field?.type === "date");
}

/** For a file that does not state its period: the one of the calendar in which most of its first records fall. */
export async function guessPeriod(spec: Spec, file: FileStart): Promise<Period | undefined> {
  const field = leadingDate(spec);
  const schedule = spec.collection.calendar.find(({ fileTypes }) => fileTypes?.includes(spec.fileType) ?? true);
  if (!field || schedule?.covers !== 1) return undefined;

  const format = new DateFormat(field.format ?? "YYYYMMDD");
  const days: string[] = [];
  for await (const records of readRecords(spec, [trialBytes(file)])) {
    for (const record of records) {
      const bytes = encodeText(String(record[field.id] ?? ""));
      const day = format.read(bytes, 0, bytes.length);
      if (!Number.isNaN(day)) days.push(isoDate(day));
    }
  }
  const middle = days.sort()[days.length >> 1];
  if (middle === undefined) return undefined;
  const period = periodAround(schedule, middle);
  const inside = days.filter((day) => day >= period.from && day <= period.to);
  return inside.length >= days.length * AGREEMENT ? period : undefined;
}
