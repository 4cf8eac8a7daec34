import type { Field } from "../spec/types.ts";

const PLUS_ZONES = "{ABCDEFGHI";
const MINUS_ZONES = "}JKLMNOPQR";

/** Reads and writes a field's numbers. Money is in cents. */
export class NumberFormat {
  readonly point: "required" | "optional" | "implied";
  readonly scale: number;
  readonly sign: NonNullable<Field["sign"]>;
  private readonly precision: number;
  private readonly leadingZeros: boolean;
  private readonly unit: number;
  /** Written without padding. */
  private readonly isPlain: boolean;

  constructor(private readonly field: Field) {
    const { type } = field;
    this.point = type === "integer" ? "implied" : (field.point ?? (type === "money" ? "implied" : "optional"));
    this.scale = type === "integer" ? 0 : (field.scale ?? (type === "money" ? 2 : this.point === "implied" ? 0 : 15));
    this.sign = field.sign ?? (type === "integer" ? "none" : "minus");
    this.precision = field.precision ?? 99;
    this.leadingZeros = field.leadingZeros ?? true;
    this.isPlain = field.width === undefined && field.min === undefined;
    this.unit = type === "money" ? 100 : 1;
  }

  /** NaN if the bytes are no such number. */
  read(bytes: Uint8Array, start: number, end: number): number {
    let at = start;
    let negative = false;
    if (bytes[at] === 45 && this.sign !== "none") {
      negative = true;
      at++;
    } else if (bytes[at] === 43 && this.sign === "leading") at++;
    const first = at;
    let value = 0;
    let pointAt = -1;
    for (; at < end; at++) {
      let digit = bytes[at]! - 48;
      if (digit < 0 || digit > 9) {
        if (digit === -2 && pointAt < 0 && this.point !== "implied") {
          pointAt = at;
          continue;
        }
        if (this.sign !== "zoned" || at !== end - 1 || negative) return Number.NaN;
        const zone = String.fromCharCode(bytes[at]!);
        negative = MINUS_ZONES.includes(zone);
        digit = (negative ? MINUS_ZONES : PLUS_ZONES).indexOf(zone);
        if (digit < 0) return Number.NaN;
      }
      value = value * 10 + digit;
    }
    const whole = (pointAt < 0 ? end : pointAt) - first;
    let places = pointAt < 0 ? 0 : end - pointAt - 1;
    if (whole + places === 0 || whole + places > this.precision || places > this.scale) return Number.NaN;
    if (this.point === "required" && places === 0) return Number.NaN;
    if (!this.leadingZeros && whole > 1 && bytes[first] === 48) return Number.NaN;
    if (this.point === "implied") places = this.scale;
    if (this.unit === 100) value = places === 2 ? value : (value * 100) / 10 ** places;
    else if (places > 0) value /= 10 ** places;
    return negative ? 0 - value : value;
  }

  /** A bound or code as a spec writes it (money in dollars), in the units that `read` gives. */
  fromSpec(text: string): number {
    return this.unit === 1 ? Number(text) : Math.round(Number(text) * this.unit);
  }

  write(value: number): string {
    if (this.isPlain && Number.isInteger(value) && value >= 0) {
      const cents = value % 100;
      if (this.point === "implied" && this.scale === (this.unit === 100 ? 2 : 0)) return String(value);
      if (this.unit === 100 && this.scale === 2) return `${(value - cents) / 100}.${cents < 10 ? "0" : ""}${cents}`;
    }
    const size = Math.abs(value) / this.unit;
    const places = this.field.scale === undefined ? Math.min(this.scale, 2) : this.scale;
    let digits =
      this.point === "implied" ? String(Math.floor(size * 10 ** this.scale + 1e-6)) : size.toFixed(Math.min(places, 6));
    const { width, fill, justify, min } = this.field;
    const zeroFilled = width !== undefined && fill !== "space" && justify !== "left" && this.leadingZeros;
    const wanted = zeroFilled ? width : (min ?? 0);
    if (this.sign === "zoned" && zeroFilled) {
      digits = digits.slice(0, -1) + (value < 0 ? MINUS_ZONES : PLUS_ZONES)[Number(digits.at(-1))];
      return digits.padStart(wanted, "0");
    }
    const sign = value < 0 ? "-" : this.sign === "leading" && zeroFilled ? "+" : "";
    return sign + digits.padStart(wanted - sign.length, "0");
  }
}
