import type { Scope } from "../expression/scope.ts";
import { justificationOf } from "../fields/field-plan.ts";
import { fileFact } from "../names/file-name.ts";
import { columnsOf } from "../readers/headings.ts";
import type { RowText } from "../readers/row.ts";
import type { Declared } from "../report/types.ts";
import { findField } from "../spec/field-index.ts";
import { within } from "../spec/spec-error.ts";
import type { Field, RowType, Spec } from "../spec/types.ts";
import { autoMaker, type Maker, templateMaker } from "./field-values.ts";
import type { RowValues } from "./row-values.ts";
import type { SampleState } from "./sample-scope.ts";

export interface MakerContext {
  spec: Spec;
  facts: Declared & { today: string };
  state: SampleState;
  scope: Scope;
  fill: string[];
  /** Generated values by field, shared by the rows that use one scope. */
  autoMakers: Map<Field, Maker>;
  /** The text of a field in another row that has already been made. */
  textOf(id: string): string;
}

const nothing: Maker = () => "";

export function padded(value: string, field: Field): string {
  const { width = value.length } = field;
  return (justificationOf(field) === "right" ? value.padStart(width) : value.padEnd(width)).slice(0, width);
}

export function headingsRow(type: RowType, described: RowType): RowText {
  const values: string[] = [];
  for (const { at, heading, id } of columnsOf(described)) values[at - 1] = heading ?? id;
  for (const { at, is } of type.match) values[at - 1] = is[0]!;
  return { type, values: Array.from(values, (value, at) => value ?? `column${at + 1}`) };
}

function withPart(whole: string, part: string, field: Field): string {
  if (field.split === undefined) {
    const before = whole.padEnd(field.at - 1).slice(0, field.at - 1);
    return before + padded(part, field) + whole.slice(before.length + (field.width ?? whole.length));
  }
  const pieces = whole.split(field.split);
  pieces[field.at - 1] = part;
  return Array.from(pieces, (piece) => piece ?? "").join(field.split);
}

function defaultMaker(field: Field, { type }: RowValues, context: MakerContext): Maker {
  const { spec, scope, state } = context;
  const mark = field.of === undefined ? type.match.find(({ at }) => at === field.at)?.is[0] : undefined;
  const fact = mark ?? (field.sample ? undefined : fileFact(spec, field, context.facts));
  if (fact !== undefined) return () => fact;
  if (field.equals !== undefined && type.role === "record") {
    if (findField(spec, field.equals)) return () => context.textOf(field.equals!);
    if (/^(submitter|today|period\.\w+)$/.test(field.equals)) return templateMaker(field, `{${field.equals}}`, scope);
  }
  const conditional =
    field.when !== undefined || field.forbidden !== undefined || (field.required ?? "true") !== "true";
  const wanted =
    field.required === "true" ||
    (field.when === undefined && (field.threshold ?? 0) > 0) ||
    (field.sample && !conditional);
  if ((!wanted && !context.fill.includes(field.id)) || (field.equals !== undefined && type.role !== "record"))
    return nothing;
  if (!context.autoMakers.has(field)) context.autoMakers.set(field, autoMaker(spec, field, scope, state));
  return context.autoMakers.get(field)!;
}

/** Compiles one row of a sample. The row that it makes is written into `into`, field by field. */
export function rowMaker(row: RowValues, context: MakerContext): (into: RowText[]) => void {
  const { type, given } = row;
  const described = context.spec.rows.find(({ key }) => key === type.headingsOf);
  if (described) return (into) => void into.push(headingsRow(type, described));
  const make = (field: Field): Maker =>
    within({ field: field.id }, () =>
      field.id in given ? templateMaker(field, given[field.id]!, context.scope) : defaultMaker(field, row, context),
    );
  const parts = type.fields.flatMap((field, index) => {
    const whole = field.of === undefined ? -1 : type.fields.findIndex(({ id }) => id === field.of);
    const wholeIsGiven = whole >= 0 && (field.of! in given || type.fields[whole]!.sample !== undefined);
    const maker = whole < 0 || (wholeIsGiven && !(field.id in given)) ? nothing : make(field);
    return maker === nothing ? [] : [{ field, index, whole, wholeIsGiven, maker }];
  });
  const isComposed = (index: number): boolean =>
    parts.some(({ whole, wholeIsGiven }) => whole === index && !wholeIsGiven);
  const makers = type.fields.map((field, index) =>
    field.of !== undefined || isComposed(index) ? nothing : make(field),
  );
  return (into) => {
    const values: string[] = [];
    into.push({ type, values });
    for (const maker of makers) values.push(maker());
    for (const { field, index, whole, maker } of parts) {
      values[index] = maker();
      if (values[index] === "" && (values[whole] === "" || given[field.of!] === "")) continue;
      if (given[field.of!] !== "") values[whole] = withPart(values[whole]!, values[index], field);
    }
  };
}
