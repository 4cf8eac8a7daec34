import type { Field, FieldCheck, Spec } from "../spec/types.ts";
import { counted, shown } from "../values/wording.ts";
import { isScientific } from "./check-value.ts";
import { describeField } from "./describe.ts";
import { justificationOf } from "./field-plan.ts";

const TITLES: Record<FieldCheck, string> = {
  missing: "is empty",
  forbidden: "should be empty",
  padding: "is padded wrongly",
  characters: "holds a character that is not allowed",
  length: "has the wrong length",
  format: "is not written as the guide asks",
  point: "has a decimal point",
  range: "is out of range",
  code: "is not one of its codes",
  list: "is not in the code list for its date",
  unknown: "is never known",
  equals: "does not agree",
  threshold: "is under its threshold",
};

export const checkTitle = (field: Field, check: FieldCheck): string => `${field.name} ${TITLES[check]}`;

export const SPREADSHEET_FIX =
  "A spreadsheet such as Excel seems to have rewritten it. Export the file again from its source, and do not save it from a spreadsheet.";

function paddingFix(field: Field): string {
  if (field.width === undefined) return "Remove the spaces or tabs around it.";
  if (justificationOf(field) === "left")
    return `Start it at the field's first byte and fill the rest of its ${field.width} with spaces.`;
  const filler = field.fill === "zero" ? "zeros" : field.fill === "space" ? "spaces" : "zeros or spaces";
  return `End it at the last of the field's ${field.width} bytes and fill the start with ${filler}.`;
}

/** Only a condition that is worded as a phrase can finish the sentence. */
const whyNeeded = ({ condition = "" }: Field): string =>
  /^(when|unless|on|for|in|with) /.test(condition) ? `It is needed ${condition}. ` : "";

export function checkFix(spec: Spec, field: Field, check: FieldCheck): string {
  const allowed = describeField(spec, field);
  if (check === "missing")
    return whyNeeded(field) + (allowed === "any text" ? "Fill it in." : `Fill it in with ${allowed}.`);
  if (check === "forbidden") return "Leave it empty.";
  // A shape describes the characters, and need not give their number.
  if (check === "length" && field.shape && field.max !== undefined && field.min === undefined)
    return `Use at most ${field.max}: ${allowed}.`;
  if (check === "padding") return paddingFix(field);
  if (check === "list") return "Check the code, and that it was complete and in use on that date.";
  if (check === "unknown") return "Send the real values, or ask for an exception.";
  if (check !== "characters") return `Use ${allowed}.`;
  const { characters, forbid } = spec.format;
  if (characters) return `Use only the characters ${characters}.`;
  return `Remove any control character${forbid.includes("quotes") ? ", and quotation marks around the value" : ""}.`;
}

/** Whether a value that failed its check is a date or a long number as a spreadsheet rewrites them. */
export function looksRewritten(field: Field, bytes: Uint8Array, start: number, end: number): boolean {
  if (field.type !== "date" || field.format?.includes("/")) return isScientific(bytes, start, end);
  return isScientific(bytes, start, end) || (end - start >= 6 && (bytes[start + 1] === 47 || bytes[start + 2] === 47));
}

function lostZeros(field: Field, value: string): boolean {
  if (!/^[1-9]\d*$/.test(value)) return false;
  if (field.codes) return field.codes.some(({ code }) => /^0+\d+$/.test(code) && Number(code) === Number(value));
  const wanted = field.min ?? (field.codeSets?.some(({ set }) => set === "zip") ? 5 : 0);
  return value.length < wanted && wanted - value.length <= 2;
}

/** What is wrong with one value, then what to do. */
export function checkMessage(field: Field, check: FieldCheck, value: string, fix: string, rewritten: boolean): string {
  if (field.hideValue || check === "missing") return `${checkTitle(field, check)}. ${fix}`;
  const found = `${field.name} is ${shown(value)}`;
  if (rewritten) return `${found}. ${SPREADSHEET_FIX} ${fix}`;
  const hint = lostZeros(field, value) ? " It may have lost a leading zero, as happens in a spreadsheet." : "";
  if (check === "length") return `${found}, which has ${counted([...value].length, "character")}. ${fix}${hint}`;
  if (check === "list") return `${found}, which is not in the code list for the record's date. ${fix}`;
  if (check === "forbidden")
    return `${found}, but ${field.forbidden ? "this record should have none" : "the field is not used"}. ${fix}`;
  return `${found}. ${fix}${hint}`;
}
