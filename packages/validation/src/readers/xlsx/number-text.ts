import { dateFromSerial, dateToSerial, format, getFormatInfo, round } from "numfmt";
import { codeSetKinds } from "../../codes/kinds.ts";
import type { Field, Spec } from "../../spec/types.ts";
import type { NumberCell } from "./sheet.ts";

const LAST_DATE = 2_958_465;

/** Excel keeps 15 digits. What lies beyond them is the noise of binary fractions. */
const plainNumber = new Intl.NumberFormat("en-US", { useGrouping: false, maximumSignificantDigits: 15 });

const shown = (cell: NumberCell): string => format(cell.format, cell.value, { throws: false, nbsp: false }).trim();

function dateText(serial: number, pattern: string): string {
  const [year, month, day, hour, minute] = dateFromSerial(serial);
  const dayOfYear = Math.floor(serial) - (dateToSerial([year, 1, 1], { ignoreTimezone: true }) ?? 0) + 1;
  const parts: Record<string, number> = {
    YYYY: year,
    YY: year % 100,
    MM: month,
    DDD: dayOfYear,
    DD: day,
    hh: hour,
    mm: minute,
  };
  return pattern.replace(/YYYY|YY|MM|DDD|DD|hh|mm/g, (part) => String(parts[part]).padStart(part.length, "0"));
}

function amountText(cell: NumberCell, field: Field): string {
  const plain = plainNumber.format(cell.value);
  const point = field.point ?? (field.type === "money" ? "implied" : "optional");
  const whole = field.type === "integer" || point === "implied";
  const places = whole ? 0 : (field.scale ?? (field.type === "money" ? 2 : undefined));
  if (places === undefined) return plain;
  const { type, maxDecimals } = getFormatInfo(cell.format);
  const fits = (plain.split(".")[1] ?? "").length <= places;
  const shownRounded = type !== "general" && type !== "text" && maxDecimals <= places;
  // Places that someone typed, and can see, are left for the field's own check to report.
  if (!fits && !shownRounded && !(cell.calculated && places > 0)) return plain;
  return round(Number(plain), places).toFixed(places);
}

function holdsSubmitter(field: Field, spec: Spec): boolean {
  if (field.means === "file.submitter" || field.equals === "submitter") return true;
  return spec.rows.some((row) => row.fields.some(({ id, means }) => id === field.equals && means === "file.submitter"));
}

/** Excel drops the zeros in front of a code. Puts them back where only then the code has the field's shape. */
function zeroRestorer(field: Field, spec: Spec): (digits: string) => string {
  const whole = (pattern: string): RegExp => new RegExp(`^(?:${pattern})$`);
  const submitter = holdsSubmitter(field, spec) ? spec.collection.registration.submitterCode?.pattern : undefined;
  const patterns = [field.pattern, submitter].flatMap((pattern) => (pattern ? [whole(pattern)] : []));
  const sets = (field.codeSets ?? []).map(({ set }) =>
    whole((spec.codeSets[set] ?? codeSetKinds[set])?.pattern ?? ".*"),
  );
  const codes = new Set(field.codes?.map(({ code }) => code));
  const least = field.type === "date" || field.type === "time" ? (field.format?.length ?? 0) : (field.min ?? 0);
  const fits = (text: string): boolean =>
    text.length >= least &&
    patterns.every((pattern) => pattern.test(text)) &&
    (codes.size + sets.length === 0 || codes.has(text) || sets.some((set) => set.test(text)));
  // More zeros than these would more likely hide a mistake than mend one.
  const most = submitter || codes.size > 0 || field.type === "time" ? 3 : field.type === "date" ? 1 : 2;
  const prefixes = ["", "0", "00", "000"].slice(0, most + 1);
  return (digits) => prefixes.map((zeros) => zeros + digits).find(fits) ?? digits;
}

/** How to write a cell that Excel holds as a number or date, in a column of this field. */
export function numberWriter(field: Field | undefined, spec: Spec): (cell: NumberCell) => string {
  const restoreZeros = field ? zeroRestorer(field, spec) : (digits: string): string => digits;
  return (cell) => {
    const { isDate } = getFormatInfo(cell.format);
    if (isDate && cell.value >= 0 && cell.value < LAST_DATE + 1) {
      if (field?.type === "date") return dateText(cell.value, field.format ?? "YYYYMMDD");
      return field?.type === "time" ? dateText(cell.value, field.format ?? "hhmm") : shown(cell);
    }
    if (field?.type === "integer" || field?.type === "decimal" || field?.type === "money")
      return amountText(cell, field);
    const plain = plainNumber.format(cell.value);
    if (isDate || !/^\d+$/.test(plain)) return plain;
    // A format such as 00000-0000 tells how many zeros lead. Its punctuation is not part of the value.
    const digits = shown(cell).replace(/\D/g, "");
    return restoreZeros(digits.replace(/^0+(?=\d)/, "") === plain ? digits : plain);
  };
}
