import { fieldText } from "../expression/field-access.ts";
import { type Row, VALID } from "../readers/row.ts";
import { type FieldPlace, findField } from "../spec/field-index.ts";
import type { Spec } from "../spec/types.ts";
import { completedMonths, isoDate } from "../values/days.ts";

export type ProfileTopic = "month" | "age" | "sex" | "payer" | "admissionType" | "dischargeStatus" | "diagnosis";

/** Records counted by each topic that the layout has a field for. Only valid values are named. */
export type Profile = Partial<Record<ProfileTopic, Record<string, number>>>;

export const NOT_KNOWN = "Missing or not valid";

const AGE_LIMITS = [1, 18, 45, 65, 85];
export const AGE_BANDS = ["Under 1", "1 to 17", "18 to 44", "45 to 64", "65 to 84", "85 and over"];

const CODED = {
  sex: "patient.sex",
  payer: "payer.primary",
  admissionType: "visit.admissionType",
  dischargeStatus: "visit.dischargeStatus",
  diagnosis: "diagnosis.principal",
} as const;
const DAYS =
  "visit.dischargeDate visit.throughDate visit.admissionDate visit.fromDate procedure.principalDate line.date";

type Rows = readonly Row[];

function validRow(rows: Rows, place: FieldPlace | undefined): Row | undefined {
  const row = place && rows.find(({ typeIndex }) => typeIndex === place.typeIndex);
  return row && !row.damaged && row.states[place!.index] === VALID ? row : undefined;
}

const numberOf = (rows: Rows, place: FieldPlace | undefined): number | undefined =>
  validRow(rows, place)?.numbers[place!.index];

/** Reads one field of a checked record, by its id or meaning. */
export function textReader(spec: Spec, name: string): (rows: Rows) => string | undefined {
  const place = findField(spec, name);
  return (rows) => {
    const row = place && rows.find(({ typeIndex, damaged }) => typeIndex === place.typeIndex && !damaged);
    return row && fieldText(row, place!.index).trim();
  };
}

/** Counts checked records into a profile. It finds the fields by their meanings. */
export function profiler(spec: Spec): { profile: Profile; add(rows: Rows): void } {
  const days = DAYS.split(" ")
    .map((name) => findField(spec, name))
    .filter((place) => place?.field.type === "date");
  const born = findField(spec, "patient.birthDate");
  const dayOf = (rows: Rows): number | undefined =>
    days.map((place) => numberOf(rows, place)).find((day) => day !== undefined);
  const readers = new Map<ProfileTopic, (rows: Rows) => string | undefined>();
  if (days.length > 0) {
    readers.set("month", (rows) => {
      const day = dayOf(rows);
      return day === undefined ? undefined : isoDate(day).slice(0, 7);
    });
  }
  if (days.length > 0 && born?.field.type === "date") {
    readers.set("age", (rows) => {
      const years = completedMonths(numberOf(rows, born) ?? Number.NaN, dayOf(rows) ?? Number.NaN) / 12;
      return years >= 0 ? AGE_BANDS[AGE_LIMITS.filter((limit) => years >= limit).length] : undefined;
    });
  }
  for (const [topic, meaning] of Object.entries(CODED)) {
    const place = findField(spec, meaning);
    if (!place) continue;
    const labels = new Map(place.field.codes?.map(({ code, label }) => [code, label && `${label} (${code})`]));
    readers.set(topic as ProfileTopic, (rows) => {
      const row = validRow(rows, place);
      const code = row && fieldText(row, place.index);
      return code && (labels.get(code) ?? code);
    });
  }
  const profile: Profile = {};
  return {
    profile,
    add(rows) {
      for (const [topic, read] of readers) {
        profile[topic] ??= Object.create(null) as Record<string, number>;
        const label = read(rows) || NOT_KNOWN;
        profile[topic][label] = (profile[topic][label] ?? 0) + 1;
      }
    },
  };
}
