import { CodeBook, codeSetKind } from "../codes/code-book.ts";
import { isNumeric } from "../expression/field-access.ts";
import type { Scope } from "../expression/scope.ts";
import { plainText, templateParts } from "../expression/template.ts";
import type { ValueExpr } from "../expression/types.ts";
import { checkValue } from "../fields/check-value.ts";
import { dateFormatOf, FieldPlan } from "../fields/field-plan.ts";
import { barredBytes } from "../readers/byte-classes.ts";
import { Row, VALID } from "../readers/row.ts";
import type { Field, RowType, Spec } from "../spec/types.ts";
import { vocabulary } from "../spec/vocabulary.ts";
import { NumberFormat } from "../values/number-format.ts";
import { encodeText } from "../values/text.ts";
import type { SampleState } from "./sample-scope.ts";

export type Maker = () => string;

/** Writes an expression's value in the field's own format. */
export function formatted(field: Field, expr: ValueExpr): Maker {
  const date = dateFormatOf(field);
  const number = isNumeric(field) ? new NumberFormat(field) : undefined;
  const known =
    (write: (value: number) => string): Maker =>
    () => {
      const value = expr.run() as number;
      return Number.isNaN(value) ? "" : write(value);
    };
  if (expr.type === "date" && date) return known((day) => date.write(day));
  if (expr.type === "number" && number) return known((value) => number.write(value));
  if (expr.type === "number" && field.type === "time") return known((time) => date!.write(0, time));
  const width = expr.type === "number" && field.type === "digits" ? (field.min ?? field.width ?? 0) : 0;
  return width === 0 ? () => plainText(expr) ?? "" : () => (plainText(expr) ?? "").padStart(width, "0");
}

export function templateMaker(field: Field, template: string, scope: Scope): Maker {
  const parts = templateParts(template, scope);
  if (parts.length === 1 && typeof parts[0] !== "string") return formatted(field, parts[0]!);
  if (parts.every((part) => typeof part === "string")) {
    // A plain number is padded as the field asks, so that a spec can write 0 for ten zeros.
    const padded =
      field.fill === "zero" && /^\d+$/.test(template) ? template.padStart(field.width ?? 0, "0") : template;
    return () => padded;
  }
  return () =>
    parts.reduce<string>((text, part) => text + (typeof part === "string" ? part : (plainText(part) ?? "")), "");
}

/** Tells whether a value would pass the checks that a field makes by itself. */
export function valueTester(spec: Spec, field: Field): (value: string) => boolean {
  const plan = new FieldPlan(field, spec.format, 2020);
  const row = new Row({ fields: [field] } as RowType, 0);
  const barred = barredFor(spec);
  const sets = field.codeSets?.map(({ set }) => new CodeBook(spec, undefined).open(set));
  return (value) => {
    const bytes = encodeText(value);
    Object.assign(row, { bytes, odd: true });
    row.starts[0] = 0;
    row.ends[0] = bytes.length;
    if (bytes.length > (field.width ?? bytes.length) || checkValue(plan, row, 0, barred)) return false;
    if (
      !sets ||
      row.states[0] !== VALID ||
      field.also?.includes(value) ||
      field.codes?.some(({ code }) => code === value)
    )
      return true;
    return sets.some((set) => set.fits(bytes, 0, bytes.length));
  };
}

const barredBySpec = new WeakMap<Spec, Uint8Array>();

function barredFor(spec: Spec): Uint8Array {
  if (!barredBySpec.has(spec)) barredBySpec.set(spec, barredBytes(spec.format));
  return barredBySpec.get(spec)!;
}

function numberTemplate(field: Field): string {
  const format = new NumberFormat(field);
  const unit = field.type === "money" ? 100 : 1;
  const marks = (format.point === "implied" ? 0 : 1) + (format.sign === "leading" ? 1 : 0);
  const room =
    Math.min(field.precision ?? 9, (field.max ?? field.width ?? 12) - marks) -
    Math.min(format.scale, format.scale > 6 ? 2 : 6);
  const low = field.least === undefined ? (room > 0 ? unit : 0) : format.fromSpec(field.least);
  const usual = field.type === "money" ? 250_000 : 20;
  const high = Math.min(
    field.most === undefined ? Number.POSITIVE_INFINITY : format.fromSpec(field.most),
    (10 ** Math.max(room, 0) - 1) * unit,
    Math.max(low, 0) + usual,
  );
  return `{random(${Math.ceil(Math.max(low, Math.min(0, high)))}, ${Math.floor(high)})}`;
}

function typeTemplates(field: Field): string[] {
  if (field.type === "date") return ["{period.start + random(0, period.end - period.start)}"];
  if (field.type === "time") return ["{random(0, 23) * 100 + random(0, 59)}"];
  if (isNumeric(field)) return [numberTemplate(field)];
  const most = field.max ?? field.width ?? 12;
  const length = Math.max(field.min ?? 1, Math.min(most, 9));
  const digits = (count: number): string =>
    count <= 0
      ? ""
      : `{random(${10 ** (Math.min(count, 9) - 1)}, ${10 ** Math.min(count, 9) - 1})}${digits(count - 9)}`;
  return field.type === "digits"
    ? [digits(length)]
    : [`${"SAMPLE".slice(0, length)}${digits(length - 6)}`, digits(length)];
}

/** Makes valid values for a field that the sample does not spell out. */
export function autoMaker(spec: Spec, field: Field, scope: Scope, state: SampleState): Maker {
  const oneOf = (templates: string[]): Maker => {
    const makers = templates.map((template) => templateMaker(field, template, scope));
    return makers.length === 1 ? makers[0]! : () => state.random.pick(makers)();
  };
  if (field.sample) return oneOf(field.sample);
  if (field.type === "empty" || field.type === "unread") return () => "";
  const passes = valueTester(spec, field);
  const codes = field.codes?.filter(
    ({ code, from, to }) => !from && !to && !field.unknown?.includes(code) && !field.blank?.includes(code),
  );
  if (codes?.length)
    return oneOf(codes.map(({ code }) => (isNumeric(field) ? `{${new NumberFormat(field).fromSpec(code)}}` : code)));
  const set = (field.codeSets?.find(({ when }) => when === undefined) ?? field.codeSets?.[0])?.set;
  if (set !== undefined) {
    const { samples, checkDigit } = codeSetKind(spec, set);
    return checkDigit ? () => state.npi() : oneOf(samples.some(passes) ? samples.filter(passes) : samples);
  }
  for (const templates of [vocabulary[field.means ?? ""]?.sample ?? [], ...typeTemplates(field).map((one) => [one])]) {
    const fitting = templates.filter((template) => passes(templateMaker(field, template, scope)()));
    if (fitting.length > 0) return oneOf(fitting);
  }
  throw new Error("no value could be made for it; give it a sample");
}

/** A value that fails one of the field's own checks, if it has any. */
export function brokenValue(spec: Spec, field: Field): string | undefined {
  const surelyChecked = { ...field, codeSets: field.codeSets?.every(({ when }) => when) ? undefined : field.codeSets };
  const passes = valueTester(
    spec,
    field.codes && !surelyChecked.codeSets && field.codeSets ? { ...surelyChecked, codes: undefined } : surelyChecked,
  );
  const room = field.width ?? Number.POSITIVE_INFINITY;
  const candidates = [
    ..."ZQ9".split("").map((one) => one.repeat(field.min ?? Math.min(room, 2))),
    "ZZ9Z",
    "Z".repeat((field.max ?? 0) + 1),
    "9".repeat(Math.min(room, 20)),
  ];
  const broken = candidates.find((value) => value.length <= room && !passes(value));
  return broken ?? (field.required === "true" ? "" : undefined);
}
