import { EMPTY, INVALID, type Row, VALID } from "../readers/row.ts";
import type { FieldCheck } from "../spec/types.ts";
import { textOf } from "../values/text.ts";
import type { FieldPlan } from "./field-plan.ts";

type Failure = FieldCheck | undefined;

const isSpace = (byte: number): boolean => byte === 32 || byte === 9;
const isQuote = (byte: number): boolean => byte === 34 || byte === 39;

/** Ends like 1.23457E+11, which is what a spreadsheet makes of a long number. */
export function isScientific(bytes: Uint8Array, start: number, end: number): boolean {
  return end - start > 4 && bytes[end - 3] === 43 && /^-?\d(\.\d+)?E\+\d\d$/i.test(textOf(bytes, start, end));
}

function checkItem(plan: FieldPlan, bytes: Uint8Array, start: number, end: number): Failure {
  if (plan.digits) for (let at = start; at < end; at++) if (bytes[at]! < 48 || bytes[at]! > 57) return "format";
  if (plan.pattern !== undefined && !plan.pattern.test(bytes, start, end)) return "format";
  return undefined;
}

function checkItems(plan: FieldPlan, bytes: Uint8Array, start: number, end: number): Failure {
  for (let from = start, at = start; at <= end; at++) {
    if (at < end && bytes[at] !== plan.separator) continue;
    if (at === from) return "format";
    if (plan.codes !== undefined && plan.codes.indexOf(bytes, from, at) < 0) return "code";
    const failure = checkItem(plan, bytes, from, at);
    if (failure) return failure;
    from = at + 1;
  }
  return undefined;
}

function checkContent(plan: FieldPlan, row: Row, index: number, start: number, end: number): Failure {
  const { bytes } = row;
  const reader = plan.date ?? plan.number;
  if (reader !== undefined) {
    const value = plan.date !== undefined ? plan.date.read(bytes, start, end) : plan.number!.read(bytes, start, end);
    row.numbers[index] = value;
    if (Number.isNaN(value)) return "format";
    if (value < plan.least || value > plan.most) return "range";
    if (!plan.zeroBefore && end - start > 1 && bytes[start] === 48 && bytes[start + 1] !== 46) return "padding";
    if (plan.numericCodes !== undefined && !plan.numericCodes.has(value)) return "code";
  } else if (plan.mustBeEmpty) return "forbidden";
  if (plan.codes !== undefined && plan.separator < 0) {
    // A listed code is right even where the guide's stated length disagrees.
    if (plan.codes.indexOf(bytes, start, end) >= 0) return undefined;
    if (!plan.hasSets) return "code";
  }
  if (reader === undefined && isScientific(bytes, start, end)) return "format";
  const length = row.odd ? [...textOf(bytes, start, end)].length : end - start;
  if (length > plan.max || length < plan.min) return "length";
  if (plan.noQuotes && length > 1 && isQuote(bytes[start]!) && bytes[end - 1] === bytes[start]) return "characters";
  return plan.separator < 0 ? checkItem(plan, bytes, start, end) : checkItems(plan, bytes, start, end);
}

/** Bytes above 127 are left to the reader, which names the encoding once. */
function hasBarredByte(bytes: Uint8Array, start: number, end: number, barred: Uint8Array): boolean {
  for (let at = start; at < end; at++) if (barred[bytes[at]!] === 1) return true;
  return false;
}

/**
 * Runs the checks that need nothing but the field itself, and sets its state and number.
 * The row's slice loses its padding, unless the padding is the fault.
 */
export function checkValue(plan: FieldPlan, row: Row, index: number, barred: Uint8Array): Failure {
  const { bytes } = row;
  const rawStart = row.starts[index]!;
  const rawEnd = row.ends[index]!;
  let start = rawStart;
  let end = rawEnd;
  let failure: Failure;
  if (bytes[start]! <= 32 || bytes[end - 1]! <= 32) {
    while (end > start && isSpace(bytes[end - 1]!)) end--;
    while (start < end && isSpace(bytes[start]!)) start++;
    const before = start - rawStart > (plan.signMayBeBlank ? 1 : 0);
    const wrong =
      start === end
        ? !plan.fixed && !plan.spaceAfter
        : (before && !plan.spaceBefore) || (end < rawEnd && !plan.spaceAfter);
    if (wrong && !plan.unread) failure = "padding";
    row.starts[index] = start;
    row.ends[index] = end;
  }
  let state = start === end ? EMPTY : VALID;
  const special = plan.special === undefined ? -1 : plan.special.indexOf(bytes, start, end);
  if (special >= 0) {
    failure = undefined;
    row.numbers[index] = Number.NaN;
    if (special < plan.blanks) {
      state = EMPTY;
      row.ends[index] = start;
    }
  } else if (failure === undefined && !plan.unread) {
    if (row.odd && hasBarredByte(bytes, rawStart, rawEnd, barred)) failure = "characters";
    else if (state === VALID) failure = checkContent(plan, row, index, start, end);
  }
  if (failure !== undefined && plan.field.rules?.point && bytes.subarray(start, end).includes(46)) failure = "point";
  if (failure === "padding" || (failure === "characters" && start === end)) {
    row.starts[index] = rawStart;
    row.ends[index] = rawEnd;
  }
  row.states[index] = failure === undefined ? state : INVALID;
  return failure;
}
