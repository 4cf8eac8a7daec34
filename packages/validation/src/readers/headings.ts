import type { Field, RowType } from "../spec/types.ts";
import { listed, shown } from "../values/wording.ts";
import type { Fault } from "./row.ts";

const headingOf = (field: Field): string => (field.heading ?? field.id).toLowerCase();

export const columnsOf = (type: RowType): Field[] => type.fields.filter(({ of }) => of === undefined);

export const widthOf = (type: RowType): number => Math.max(0, ...columnsOf(type).map(({ at }) => at));

/** Whether most of the texts are the ids or names of the type's columns. */
export function namesColumns(texts: string[], type: RowType): boolean {
  const known = new Set(columnsOf(type).flatMap((field) => [headingOf(field), field.name.toLowerCase()]));
  return texts.filter((text) => known.has(text.toLowerCase())).length * 2 >= texts.length;
}

const some = (items: string[]): string =>
  listed(items.length > 6 ? [...items.slice(0, 5), `${items.length - 5} more`] : items, "and");

export interface Arrangement {
  /** By field, its column from 0. Negative where the file lacks it. */
  columns: number[];
  faults: Omit<Fault, "line">[];
}

/** Finds each field's column from a row of headings. `typeColumns` hold the row's own type instead of a heading. */
export function arrange(headings: string[], type: RowType, typeColumns: number[], byName: boolean): Arrangement {
  const fields = columnsOf(type);
  if (type.anyHeadings) return { columns: fields.map(({ at }) => (at <= headings.length ? at - 1 : -1)), faults: [] };
  const given = headings.map((heading) => heading.toLowerCase());
  const known = new Set(fields.map(headingOf));
  const sameWidth = headings.length === widthOf(type) || type.open === true;
  const reworded: Field[] = [];
  const columns = fields.map((field) => {
    const own = field.at - 1;
    if (typeColumns.includes(field.at) || given[own] === headingOf(field)) return own;
    const found = given.indexOf(headingOf(field));
    if (found >= 0 || byName || !sameWidth || own >= given.length || known.has(given[own]!)) return found;
    reworded.push(field);
    return own;
  });
  const faults: Arrangement["faults"] = [];
  const add = (rule: string, field: Field | undefined, column: number | undefined, message: string): void =>
    void faults.push({ rule, field: field?.id, column, message });
  if (reworded[0]) {
    const [{ at, heading, id }] = reworded as [Field];
    const others = reworded.length > 1 ? ` ${reworded.length - 1} more headings differ too.` : "";
    add(
      "row.headings",
      reworded[0],
      at,
      `Column ${at} is headed ${shown(headings[at - 1]!)}. Head it ${heading ?? id}.${others}`,
    );
  }
  const missing = fields.filter((field, index) => columns[index]! < 0 && !field.optionalColumn);
  if (missing[0]) {
    const names = missing.map(({ id, name, at }) => `${id} (${name}${byName ? "" : `, column ${at}`})`);
    add(
      "row.columns",
      missing[0],
      byName ? undefined : missing[0].at,
      `The file has no column for ${some(names)}. Add what is missing, even if it is empty.`,
    );
  }
  const extra = type.open ? [] : given.flatMap((_, column) => (columns.includes(column) ? [] : [column]));
  const twice = extra.filter((column) => known.has(given[column]!));
  for (const [rule, group, what] of [
    ["row.columns", twice, "The file repeats"],
    [
      byName ? "row.extra-column" : "row.columns",
      extra.filter((column) => !twice.includes(column)),
      "The layout has no place for",
    ],
  ] as const) {
    const names = group.map((column) => `column ${column + 1} (${shown(headings[column]!)})`);
    if (group.length > 0) add(rule, undefined, group[0]! + 1, `${what} ${some(names)}. Remove what does not belong.`);
  }
  const moved = fields.findIndex((field, index) => columns[index] !== field.at - 1);
  if (!byName && moved >= 0 && missing.length + extra.length === 0 && columns[moved]! >= 0) {
    const field = fields[moved]!;
    add(
      "row.columns",
      field,
      field.at,
      `The columns are out of order: ${field.id} (${field.name}) is column ${columns[moved]! + 1} and must be column ${field.at}. Follow the order of the guide's table.`,
    );
  }
  return { columns, faults };
}
