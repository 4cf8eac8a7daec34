import { fieldText } from "../expression/field-access.ts";
import { PLACEHOLDER } from "../expression/template.ts";
import { checkValue } from "../fields/check-value.ts";
import { dateFormatOf, FieldPlan } from "../fields/field-plan.ts";
import { checkFix, checkMessage } from "../fields/messages.ts";
import { barredBytes } from "../readers/byte-classes.ts";
import { Row } from "../readers/row.ts";
import type { Declared } from "../report/types.ts";
import type { Field, Spec } from "../spec/types.ts";
import { parseIsoDate } from "../values/days.ts";
import { encodeText } from "../values/text.ts";
import { declaredBy, meansTest, reportingYear } from "./declared.ts";

const LONGEST_NAME = 255;

const escaped = (text: string): string => text.replace(/[.*+?^${}()|[\]\\]/g, "\\$&");

const nameTypeIndex = (spec: Spec): number => spec.rows.findIndex(({ role }) => role === "name");

function withParts(spec: Spec, literal: (text: string) => string, part: (field: Field) => string): string {
  const { fields } = spec.rows[nameTypeIndex(spec)]!;
  const pieces = spec.fileName!.split(PLACEHOLDER);
  return pieces
    .map((piece, at) => (at % 2 === 0 ? literal(piece) : part(fields.find(({ id }) => id === piece)!)))
    .join("");
}

/** The part's own form, which tells it from its neighbours. */
function partPattern(field: Field): string {
  if (field.codes) return field.codes.map(({ code }) => escaped(code)).join("|");
  if (field.pattern) return field.pattern;
  const format = dateFormatOf(field);
  if (format) return escaped(format.format).replace(/[A-Za-z]/g, "\\d");
  return `${field.type === "text" ? "[^_.]" : "\\d"}{${field.min ?? 1},${field.max ?? ""}}`;
}

/** A regular expression for the whole name, with a group for each part. */
export function namePattern(spec: Spec, loose?: Field): string {
  const { fields } = spec.rows[nameTypeIndex(spec)]!;
  const group = (field: Field): string =>
    `(?<p${fields.indexOf(field)}>${field === loose ? "[^_.]+?" : partPattern(field)})${field.required ? "" : "?"}`;
  return `^${withParts(spec, escaped, group)}$`;
}

/** The name cut into its parts. It is cut loosely if it must be, so that the one wrong part can be named. */
export function nameRow(spec: Spec, name: string): Row | undefined {
  const typeIndex = nameTypeIndex(spec);
  const type = spec.rows[typeIndex]!;
  if (!/^[!-~]*$/.test(name) || name.length > LONGEST_NAME) return undefined;
  const cut = (loose?: Field): RegExpExecArray | null => new RegExp(namePattern(spec, loose), "d").exec(name);
  const match = type.fields.filter(({ required }) => required).reduce((found, field) => found ?? cut(field), cut());
  if (!match) return undefined;
  const row = new Row(type, typeIndex);
  row.bytes = encodeText(name);
  type.fields.forEach((_, index) => {
    [row.starts[index], row.ends[index]] = match.indices!.groups?.[`p${index}`] ?? [0, 0];
  });
  return row;
}

/** The pattern of the spec's file names, for people. */
export function describeFileName(spec: Spec): string | undefined {
  if (spec.fileName === undefined) return undefined;
  return withParts(spec, String, (field) => {
    const codes = field.codes?.length && field.codes.length <= 4 ? field.codes.map(({ code }) => code) : undefined;
    const words =
      codes?.join("|") ??
      dateFormatOf(field)?.format ??
      field.name.toLowerCase().replace(/ in the (file's )?name$/, "");
    return !field.required ? `[${words}]` : codes?.length === 1 ? words : `<${words}>`;
  });
}

export const wrongNameMessage = (spec: Spec): string =>
  `The file's name does not follow the guide's pattern. Name it ${describeFileName(spec)}, with the same capitals.`;

function readName(spec: Spec, name: string): Row | string {
  const row = nameRow(spec, name);
  if (!row) return wrongNameMessage(spec);
  const barred = barredBytes({ ...spec.format, characters: undefined });
  for (const [index, field] of row.type.fields.entries()) {
    if (row.starts[index] === row.ends[index]) continue;
    const failure = checkValue(new FieldPlan(field, spec.format, 2030), row, index, barred);
    if (!failure) continue;
    const words = checkMessage(field, failure, fieldText(row, index), checkFix(spec, field, failure), false);
    return `In the file's name: ${words} The pattern is ${describeFileName(spec)}.`;
  }
  return row;
}

/** What is wrong with a file's name, judged without the file. */
export function checkFileName(spec: Spec, name: string): string | undefined {
  const result = spec.fileName === undefined ? undefined : readName(spec, name);
  return typeof result === "string" ? result : undefined;
}

/** What a name says about its file. Undefined if it is no name of this spec. */
export function parseFileName(spec: Spec, name: string): Declared | undefined {
  const result = spec.fileName === undefined ? undefined : readName(spec, name);
  return result instanceof Row ? declaredBy(spec, [result]) : undefined;
}

/** The text of a field whose meaning is a fact of the whole file, where that fact is given. */
export function fileFact(spec: Spec, field: Field, facts: Declared & { today: string }): string | undefined {
  const day = (iso: string | undefined): string | undefined => iso && dateFormatOf(field)?.write(parseIsoDate(iso));
  const numbered = (value: number | undefined): string | undefined =>
    field.codes?.find(({ code }) => Number(code) === value)?.code ?? value?.toString().padStart(field.min ?? 0, "0");
  const reporting = facts.period && reportingYear(spec, parseIsoDate(facts.period.to));
  const values: Record<string, () => string | undefined> = {
    "file.submitter": () => facts.submitter,
    "file.periodStart": () => day(facts.period?.from),
    "file.periodEnd": () => day(facts.period?.to),
    "file.created": () => day(facts.today),
    "file.year": () => numbered(reporting?.year),
    "file.quarter": () => numbered(reporting?.quarter),
    "file.half": () => numbered(reporting?.half),
    "file.part": () => numbered(facts.part ?? 1),
    "file.parts": () => numbered(facts.parts ?? 1),
    "file.version": () => numbered(facts.version ?? 1),
    "file.mode": () => field.codes?.find(({ code }) => meansTest(code) === (facts.test ?? false))?.code ?? "",
  };
  return values[field.means ?? ""]?.();
}

/** Names a file as its collection asks. `parts` gives values by field id, for parts that no fact decides. */
export function formatFileName(
  spec: Spec,
  facts: Declared & { today: string },
  parts: Record<string, string> = {},
): string {
  if (spec.fileName === undefined) throw new Error(`${spec.id} has no rule for file names`);
  return withParts(spec, String, (field) => {
    const value =
      parts[field.id] ??
      fileFact(spec, field, facts) ??
      field.sample?.[0] ??
      (field.required ? field.codes?.[0]?.code : "");
    if (value === undefined) throw new Error(`The file's name needs its ${field.name.toLowerCase()}.`);
    return value;
  });
}
