import { isNumeric } from "../expression/field-access.ts";
import type { Field, Format } from "../spec/types.ts";
import { BytePattern } from "../values/byte-pattern.ts";
import { ByteSet } from "../values/byte-set.ts";
import { DateFormat } from "../values/date-format.ts";
import { parseIsoDate } from "../values/days.ts";
import { NumberFormat } from "../values/number-format.ts";

export function dateFormatOf(field: Field, nearYear?: number): DateFormat | undefined {
  if (field.type !== "date" && field.type !== "time") return undefined;
  return new DateFormat(field.format ?? (field.type === "date" ? "YYYYMMDD" : "hhmm"), nearYear);
}

export const justificationOf = (field: Field): Field["justify"] =>
  field.justify ?? (isNumeric(field) ? "right" : "left");

/** A field's own checks, decided once so that the loop over rows only follows them. */
export class FieldPlan {
  readonly unread: boolean;
  readonly mustBeEmpty: boolean;
  readonly digits: boolean;
  readonly spaceBefore: boolean;
  readonly spaceAfter: boolean;
  readonly zeroBefore: boolean;
  readonly signMayBeBlank: boolean;
  readonly fixed: boolean;
  readonly noQuotes: boolean;
  readonly min: number;
  readonly max: number;
  readonly least: number;
  readonly most: number;
  readonly separator: number;
  readonly date: DateFormat | undefined;
  readonly number: NumberFormat | undefined;
  readonly pattern: BytePattern | undefined;
  readonly codes: ByteSet | undefined;
  /** The codes of a numeric field, which are compared by value. */
  readonly numericCodes: Set<number> | undefined;
  /** Set where a value outside `codes` may still be in a code set. */
  readonly hasSets: boolean;
  /** The `blank` values, then the `also` values. */
  readonly special: ByteSet | undefined;
  readonly blanks: number;

  constructor(
    readonly field: Field,
    format: Format,
    nearYear: number,
  ) {
    this.unread = field.type === "unread";
    this.mustBeEmpty = field.type === "empty";
    this.digits = field.type === "digits";
    this.date = dateFormatOf(field, nearYear);
    this.number = isNumeric(field) ? new NumberFormat(field) : undefined;
    this.fixed = field.width !== undefined;
    const justify = justificationOf(field);
    const mayPad = !format.forbid.includes("padding") || field.justify === "any";
    // Stray text in an unused field is a fault wherever it starts, and no padding would mend it.
    this.spaceBefore = this.fixed ? this.mustBeEmpty || (justify !== "left" && field.fill !== "zero") : mayPad;
    this.spaceAfter = this.fixed ? justify !== "right" && field.fill !== "zero" : mayPad;
    this.zeroBefore = !(this.fixed && this.number && field.fill === "space");
    this.signMayBeBlank = field.sign === "leading";
    this.noQuotes = format.forbid.includes("quotes");
    this.min = field.min ?? 0;
    this.max = field.max ?? 1 << 29;
    const bound = (text: string | undefined, none: number): number =>
      text === undefined
        ? none
        : field.type === "date"
          ? parseIsoDate(text)
          : (this.number?.fromSpec(text) ?? Number(text));
    this.least = bound(field.least, Number.NEGATIVE_INFINITY);
    this.most = bound(field.most, Number.POSITIVE_INFINITY);
    if (Number.isNaN(this.least) || Number.isNaN(this.most)) throw new Error("least and most must be numbers or dates");
    this.separator = field.separator?.charCodeAt(0) ?? -1;
    this.pattern = field.pattern === undefined ? undefined : BytePattern.whole(field.pattern);
    const codes = field.codes?.map(({ code }) => code);
    this.codes = codes && !this.number ? new ByteSet(codes) : undefined;
    this.numericCodes = codes && this.number ? new Set(codes.map((code) => this.number!.fromSpec(code))) : undefined;
    this.hasSets = field.codeSets !== undefined;
    const special = [...(field.blank ?? []), ...(field.also ?? [])];
    this.special = special.length > 0 ? new ByteSet(special) : undefined;
    this.blanks = field.blank?.length ?? 0;
  }
}
