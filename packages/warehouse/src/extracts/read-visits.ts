import type { Period, Spec } from "@clearbatch/validation";
import { type Visit, visitFields, visitLists } from "@clearbatch/validation/records";
import { name, quoted, type Session } from "../session.ts";
import { type Column, columnOf, columnsOf, recordField } from "../tables/columns.ts";
import type { Source } from "../tables/source.ts";
import { firstDays } from "../tables/write-table.ts";
import { standingRecords } from "./standing-records.ts";

type Item = Visit["values"];

export interface StoredVisit extends Visit {
  /** Hashes: what tells a repeat, and who the patient is. */
  identity?: string;
  person?: string;
}

export interface VisitQuery {
  sources: Source[];
  /** By the day of discharge. */
  period: Period;
  distinct?: string[];
  linkBy?: string[];
}

const firstOf = (spec: Spec, fields: string[]): string =>
  `coalesce(${fields.map((field) => columnOf(spec, field)).join()})::DATE`;

/** Guides code race and payers differently, so a derivation goes by the words that a guide has for its code. */
function labelOf(spec: Spec, meaning: string): string {
  const value = `${columnOf(spec, meaning)}::VARCHAR`;
  const labelled = recordField(spec, meaning)?.field.codes?.filter(({ label }) => label) ?? [];
  const cases = labelled.map(({ code, label }) => `WHEN ${quoted(code)} THEN ${quoted(label!.toUpperCase())}`);
  return cases.length > 0 ? `CASE ${value} ${cases.join(" ")} ELSE ${value} END` : value;
}

function scalarOf({ spec, submitter }: Source, field: string): string {
  const special: Record<string, string> = {
    "visit.admissionDate": firstOf(spec, firstDays),
    "visit.dischargeDate": firstOf(spec, ["visit.dischargeDate", "visit.throughDate", ...firstDays]),
    "patient.ageYears": "_ageYears",
    "patient.ageMonths": "_ageMonths",
    "patient.ageDays": "_ageDays",
    "patient.linkable": `CASE WHEN ${columnOf(spec, "patient.ssn")} IS NOT NULL AND _ageYears IS NOT NULL THEN 'Y' END`,
    // Some guides give race and ethnicity as one code.
    "patient.ethnicityLabel": labelOf(
      spec,
      recordField(spec, "patient.ethnicity") ? "patient.ethnicity" : "patient.race",
    ),
    "payer.primaryLabel": `concat_ws(' ', ${labelOf(spec, "payer.primary")}, upper(${columnOf(spec, "payer.name")}::VARCHAR))`,
    "file.submitter": quoted(submitter),
  };
  const isHidden = columnsOf(spec).some((column) => column.hashed && column.field === recordField(spec, field)?.field);
  return (
    special[field] ??
    (field.endsWith("Label") ? labelOf(spec, field.slice(0, -5)) : isHidden ? "NULL" : columnOf(spec, field))
  );
}

/** SQL for a list's items. A slot's other members are the fields of the same rank, meaning and row type as its code. */
function itemsOf(spec: Spec, members: (typeof visitLists)[string]): string {
  const columns = columnsOf(spec).filter(({ hashed }) => !hashed);
  const meaning = (means: string | undefined, typeIndex?: number): Column[] =>
    columns.filter((column) => column.field.means === means && (typeIndex ?? column.typeIndex) === column.typeIndex);
  const lists = members.code!.slice(1).flatMap((means, rank) =>
    meaning(means).map((code) => {
      const slot = meaning(means, code.typeIndex).indexOf(code);
      const cells = Object.values(members).map((member) => {
        const column = meaning(member[rank + 1], code.typeIndex)[slot];
        return column ? `${name(column.field.id)}${code.type.repeats ? "[place]" : ""}::VARCHAR` : "NULL::VARCHAR";
      });
      const rows = `range(1, coalesce(len(${name(code.field.id)}), 0) + 1)`;
      return code.type.repeats ? `list_transform(${rows}, lambda place: [${cells.join()}])` : `[[${cells.join()}]]`;
    }),
  );
  return lists.length > 0
    ? `list_filter(flatten([${lists.join()}]), lambda item: item[1] IS NOT NULL)`
    : "[]::VARCHAR[][]";
}

function itemOf(list: string, cells: (string | null)[]): Item {
  const item: Item = Object.fromEntries(
    Object.keys(visitLists[list]!).map((member, at) => [member, cells[at] ?? undefined]),
  );
  return { ...item, code: list === "lines" ? item.code!.padStart(4, "0") : item.code!.replace(".", "") };
}

/** The visits that stand, in the order of their discharge, which stays the same until the accepted data changes. */
export async function* readVisits(
  session: Session,
  { sources, period, distinct, linkBy }: VisitQuery,
): AsyncGenerator<StoredVisit> {
  const select = (source: Source): string => {
    const { spec, submitter } = source;
    const whole = (fields?: string[]): string =>
      fields?.map((field) => `${columnOf(spec, field)}::VARCHAR`).join(" || ' ' || ") ?? "NULL::VARCHAR";
    const hasNumber = distinct && recordField(spec, distinct[0]!);
    return [
      ...Object.keys(visitFields).map((field) => `(${scalarOf(source, field)})::VARCHAR AS ${name(field)}`),
      ...Object.entries(visitLists).map(([list, members]) => `${itemsOf(spec, members)} AS ${name(`list.${list}`)}`),
      `${hasNumber ? `${quoted(submitter)} || ${whole(distinct)}` : "NULL::VARCHAR"} AS _identity, ${whole(linkBy)} AS _person`,
    ].join();
  };
  const query = `FROM ${await standingRecords(session, sources, select)}
    WHERE "visit.dischargeDate" BETWEEN ${quoted(period.from)} AND ${quoted(period.to)}
    ORDER BY "visit.dischargeDate", _source, _record`;
  for await (const rows of session.stream(query)) {
    for (const row of rows) {
      const text = (column: string): string | undefined => (row[column] as string | null) ?? undefined;
      const items = (list: string): Item[] =>
        (row[`list.${list}`] as (string | null)[][]).map((cells) => itemOf(list, cells));
      yield {
        values: Object.fromEntries(Object.keys(visitFields).map((field) => [field, text(field)])),
        lists: Object.fromEntries(Object.keys(visitLists).map((list) => [list, items(list)])),
        ...{ identity: text("_identity"), person: text("_person") },
      };
    }
  }
}
