import { createReadStream, createWriteStream } from "node:fs";
import { pipeline } from "node:stream/promises";
import { type CodeSets, counted, grouped, type Period, type Spec, validate } from "@clearbatch/validation";
import {
  addMonths,
  civilOf,
  type Derived,
  Deriver,
  entryFor,
  headingsRow,
  isoDate,
  lineWriter,
  parseIsoDate,
} from "@clearbatch/validation/records";
import type { Session } from "../session.ts";
import type { Source } from "../tables/source.ts";
import { dictionaryOf, entryOf } from "./dictionary.ts";
import type { Built } from "./export-records.ts";
import { linkStays, type Stay } from "./link-stays.ts";
import { readVisits, type StoredVisit } from "./read-visits.ts";

export interface ReleaseInput {
  spec: Spec;
  /** The release whose records this one links. */
  linked?: Spec;
  sources: Source[];
  /** By the day of discharge. */
  period: Period;
  suppress?: string;
  today: string;
  codeSets?: CodeSets;
}

/** A release that cannot be made as it was asked for. Its message is for staff, and holds no patient data. */
export class ReleaseRefused extends Error {}

// A linked stay can be a long one, and so end well after the window.
const QUARTERS_AHEAD = 4;

function quarterStart(day: string, shift = 0): string {
  const { month, day: date } = civilOf(parseIsoDate(day));
  return isoDate(addMonths(parseIsoDate(day) - date + 1, shift * 3 - ((month - 1) % 3)));
}

/** Reads from the start of a quarter, so that a visit's serial number is the same whatever period is asked for. */
async function* deriveVisits(
  session: Session,
  input: ReleaseInput,
  linkBy?: string[],
): AsyncGenerator<[StoredVisit, Derived]> {
  const { spec, sources, period } = input;
  const deriver = new Deriver(spec, undefined, input);
  const query = {
    sources,
    linkBy,
    distinct: spec.release!.distinct,
    period: { ...period, from: quarterStart(period.from) },
  };
  const seen = new Set<string>();
  let [quarter, serial] = ["", 0];
  for await (const visit of readVisits(session, query)) {
    const discharged = visit.values["visit.dischargeDate"]!;
    if (quarterStart(discharged) !== quarter) {
      [quarter, serial] = [quarterStart(discharged), 0];
      seen.clear();
    }
    visit.values["visit.serial"] = String(++serial);
    const isRepeat = visit.identity !== undefined && seen.size === seen.add(visit.identity).size;
    if (discharged < period.from) continue;
    const derived = deriver.derive(visit) ?? { leftOut: "this file is not for their type of bill" };
    yield [visit, isRepeat ? { leftOut: "they repeat an earlier record" } : derived];
  }
}

async function* deriveRecords(session: Session, input: ReleaseInput): AsyncGenerator<Derived> {
  const { spec, linked, period } = input;
  const { link } = spec.release!;
  if (!link || !linked) {
    for await (const [, derived] of deriveVisits(session, input)) yield derived;
    return;
  }
  const around = {
    from: quarterStart(period.from, -Math.ceil(link.withinDays / 89)),
    to: quarterStart(period.to, QUARTERS_AHEAD + 1),
  };
  const stays: Stay[] = [];
  for await (const [{ person, values }, derived] of deriveVisits(
    session,
    { ...input, spec: linked, period: around },
    link.by,
  )) {
    if (person && "row" in derived)
      stays.push({
        person,
        admitted: values["visit.admissionDate"]!,
        discharged: values["visit.dischargeDate"]!,
        row: derived.row,
      });
  }
  const deriver = new Deriver(spec, linked, input);
  for (const stay of linkStays(stays, link.withinDays)) {
    const derived = stay.discharged >= period.from && stay.discharged <= period.to && deriver.derive(stay);
    if (derived) yield derived;
  }
}

function dictionary({ spec, suppress }: ReleaseInput): string {
  const fields = spec.rows.filter(({ role }) => role === "record").flatMap((type) => type.fields);
  const whyEmpty = (id: string): string | undefined =>
    id === suppress ? "Suppressed." : entryFor(spec.release!.derive, id) === undefined ? "Left empty." : undefined;
  const place = ({ at, width }: (typeof fields)[number]): string => (width ? `, bytes ${at} to ${at + width - 1}` : "");
  return dictionaryOf(fields.map((field) => entryOf(spec, field, field.type + place(field), whyEmpty(field.id))));
}

/** Builds a released file from accepted visits, and refuses to hand over one that does not pass its own spec. */
export async function buildRelease(session: Session, input: ReleaseInput): Promise<Built> {
  const { spec, suppress, period, today, codeSets } = input;
  const choices = Object.keys(spec.release!.suppress ?? {});
  if (choices.length > 0 && !choices.includes(suppress ?? ""))
    throw new ReleaseRefused(`Choose which of ${choices.join(", ")} to suppress.`);

  const writer = lineWriter(spec.format);
  const [leftOut, replaced] = [new Map<string, number>(), new Map<string, number>()];
  const count = (counts: Map<string, number>, key: string): unknown => counts.set(key, (counts.get(key) ?? 0) + 1);
  let records = 0;
  async function* text(): AsyncGenerator<string> {
    const described = (key?: string): Spec["rows"] => spec.rows.filter((type) => type.key === key);
    yield writer.open(spec.rows.flatMap((type) => described(type.headingsOf).map((other) => headingsRow(type, other))));
    for await (const derived of deriveRecords(session, input)) {
      if ("leftOut" in derived) count(leftOut, derived.leftOut);
      else {
        for (const field of derived.replaced) count(replaced, field);
        records++;
        yield writer.record([derived.row]);
      }
    }
  }
  const path = session.path("txt");
  await pipeline(text(), createWriteStream(path, { mode: 0o600 }));

  const omissions = [...leftOut].map(([why, number]) => `${counted(number, "record")} left out, because ${why}.`);
  if (records === 0)
    throw new ReleaseRefused(
      [
        "No accepted record of this period can go in this file.",
        ...omissions,
        ...(omissions.length > 0 ? spec.release!.notes : []),
      ].join(" "),
    );
  const report = await validate(spec, createReadStream(path), { today, period, codeSets });
  if (report.outcome === "failed")
    throw new ReleaseRefused(`The file did not pass its own spec, so it was not kept. ${report.toFix[0]?.text}`);
  const repairs = [...replaced].map(([field, number]) => `${field} (${grouped(number)})`).join(", ");
  const notes = [
    ...(suppress ? [`${suppress} is suppressed.`] : []),
    ...omissions,
    ...(repairs ? [`Values that the file cannot hold were blanked, or given as unknown: ${repairs}.`] : []),
    ...spec.release!.notes,
  ];
  return { path, records, notes, dictionary: dictionary(input) };
}
