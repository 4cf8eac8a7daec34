import { codeSetKind } from "../codes/code-book.ts";
import { isNumeric } from "../expression/field-access.ts";
import type { Code, Field, Spec } from "../spec/types.ts";
import { dayOf, parseIsoDate } from "../values/days.ts";
import { NumberFormat } from "../values/number-format.ts";
import { counted, listed } from "../values/wording.ts";
import { dateFormatOf } from "./field-plan.ts";

const withArticle = (words: string): string =>
  `${/^([AEIOaeio]|[FHLMNRSX][A-Z])/.test(words) && !words.startsWith("FIPS") ? "an" : "a"} ${words}`;

function describeCodes(codes: Code[]): string {
  const labelled = listed(
    codes.map(({ code, label }) => (label ? `${code} (${label})` : code)),
    "or",
  );
  if (labelled.length <= 160) return labelled;
  const bare = listed(
    codes.map(({ code }) => code),
    "or",
  );
  if (bare.length <= 160) return bare;
  return `one of the ${codes.length} codes that the guide lists, such as ${codes[0]!.code} or ${codes[1]?.code}`;
}

function describeLength({ min, max }: Field, unit: string): string | undefined {
  if (max === undefined) return min === undefined ? undefined : `at least ${counted(min, unit)}`;
  if (min === max) return `exactly ${counted(max, unit)}`;
  return min === undefined ? `up to ${counted(max, unit)}` : `${min} to ${counted(max, unit)}`;
}

function describeBounds({ least, most }: Field): string {
  if (least === undefined) return most === undefined ? "" : `, at most ${most}`;
  return most === undefined ? `, at least ${least}` : `, from ${least} to ${most}`;
}

function exampleDay({ type, most }: Field): number {
  const usual = dayOf(2020, 7, 31);
  return type === "date" && most !== undefined ? Math.min(usual, parseIsoDate(most)) : usual;
}

function describeNumber(field: Field): string {
  const { point, scale, sign } = new NumberFormat(field);
  const money = field.type === "money";
  let words = "a whole number";
  if (point === "implied" && money) words = `an amount in ${scale === 0 ? "whole dollars" : "cents"}, with no point`;
  else if (point === "implied" && scale > 0) words = `a number with ${counted(scale, "implied decimal")} and no point`;
  else if (point !== "implied") {
    const places = scale < 15 ? `up to ${counted(scale, "decimal")}` : "any decimals";
    words = `${money ? "an amount" : "a number"} with ${point === "required" ? "a point and " : ""}${places}`;
  }
  const limits = [
    describeLength(field, sign === "none" && point === "implied" ? "digit" : "character"),
    field.precision === undefined ? undefined : `up to ${counted(field.precision, "digit")}`,
    sign === "none" && field.type !== "integer" ? "no sign" : undefined,
    field.leadingZeros === false ? "no leading zeros" : undefined,
    field.shape,
  ].filter((limit) => limit !== undefined);
  return words + describeBounds(field) + (limits.length > 0 ? ` (${limits.join(", ")})` : "");
}

function describeValue(spec: Spec, field: Field): string {
  if (field.type === "empty") return "nothing";
  if (field.type === "unread") return "anything";
  const sets = [...new Set(field.codeSets?.map(({ set }) => set))].map((set) => codeSetKind(spec, set));
  const choices = sets.map(
    ({ label, shape }) => `${withArticle(label)}${/Identifier$/.test(label) ? "" : " code"} (${shape})`,
  );
  if (field.codes) choices.push(describeCodes(field.codes));
  if (choices.length > 0 && field.shape && !field.pattern) return field.shape;
  if (choices.length > 0) return choices.join(", or ") + (field.shape && !field.codes ? `: ${field.shape}` : "");
  const format = dateFormatOf(field);
  if (format)
    return `a ${field.type} written ${format.format}, such as ${format.write(exampleDay(field))}${describeBounds(field)}`;
  if (isNumeric(field)) return describeNumber(field);
  if (field.shape) return field.shape;
  return (
    describeLength(field, field.type === "digits" ? "digit" : "character") ??
    (field.type === "digits" ? "digits only" : "any text")
  );
}

/** What the field may hold, worded to follow "Use". */
export function describeField(spec: Spec, field: Field): string {
  const value = describeValue(spec, field);
  const list = field.separator ? `one or more of ${value}, separated by "${field.separator}"` : value;
  return field.also ? `${list}, or ${listed(field.also, "or")}` : list;
}
