import { civilOf, dayOf, zeroPad } from "./days.ts";

const TOKENS = /YYYY|YY|MM|DDD|DD|hh|mm/g;

const MOST_WRITTEN_KEPT = 40_000;

function digitsAt(bytes: Uint8Array, start: number, count: number): number {
  let value = 0;
  for (let at = start; at < start + count; at++) {
    const digit = bytes[at]! - 48;
    if (digit < 0 || digit > 9) return -1;
    value = value * 10 + digit;
  }
  return value;
}

/** Reads and writes dates and times in a form such as `YYYY-MM-DD`, `MMDDYY` or `hhmm`. */
export class DateFormat {
  private readonly yearAt: number;
  private readonly yearWidth: number;
  private readonly monthAt: number;
  private readonly dayAt: number;
  private readonly dayOfYearAt: number;
  private readonly hourAt: number;
  private readonly minuteAt: number;
  private readonly separators: number[];
  private readonly written = new Map<number, string>();

  /** A two-digit year takes the century that puts it nearest `nearYear`. */
  constructor(
    readonly format: string,
    private readonly nearYear = 2000,
  ) {
    const rest = format.replace(TOKENS, (token) => "_".repeat(token.length));
    if (/[A-Za-z]/.test(rest)) throw new Error(`the format ${format} is not made of YYYY, YY, MM, DD, DDD, hh and mm`);
    this.yearAt = format.indexOf("YY");
    this.yearWidth = format.includes("YYYY") ? 4 : 2;
    this.monthAt = format.indexOf("MM");
    this.dayOfYearAt = format.indexOf("DDD");
    this.dayAt = this.dayOfYearAt < 0 ? format.indexOf("DD") : -1;
    this.hourAt = format.indexOf("hh");
    this.minuteAt = format.indexOf("mm");
    this.separators = [...rest].flatMap((character, at) => (character === "_" ? [] : [at]));
  }

  /** Days since 1970, or for a time alone the number hhmm. NaN if the bytes are no such date. */
  read(bytes: Uint8Array, start: number, end: number): number {
    if (end - start !== this.format.length) return Number.NaN;
    for (let index = 0; index < this.separators.length; index++) {
      const at = this.separators[index]!;
      if (bytes[start + at] !== this.format.charCodeAt(at)) return Number.NaN;
    }
    if (this.hourAt >= 0) {
      const hour = digitsAt(bytes, start + this.hourAt, 2);
      const minute = this.minuteAt < 0 ? 0 : digitsAt(bytes, start + this.minuteAt, 2);
      if (hour < 0 || hour > 23 || minute < 0 || minute > 59) return Number.NaN;
      if (this.yearAt < 0 && this.monthAt < 0) return hour * 100 + minute;
    }
    // Without a year, any day of a leap year is a date.
    let year = this.yearAt < 0 ? 2000 : digitsAt(bytes, start + this.yearAt, this.yearWidth);
    if (year < 0) return Number.NaN;
    if (this.yearAt >= 0 && this.yearWidth === 2) year += Math.round((this.nearYear - year) / 100) * 100;
    if (this.dayOfYearAt >= 0) {
      const day = dayOf(year, 1, 1) + digitsAt(bytes, start + this.dayOfYearAt, 3) - 1;
      return day >= dayOf(year, 1, 1) && day <= dayOf(year, 12, 31) ? day : Number.NaN;
    }
    const month = this.monthAt < 0 ? 1 : digitsAt(bytes, start + this.monthAt, 2);
    return dayOf(year, month, this.dayAt < 0 ? 1 : digitsAt(bytes, start + this.dayAt, 2));
  }

  write(days: number, time = 1030): string {
    const key = days * 2400 + time;
    const text = this.written.get(key) ?? this.spell(days, time);
    if (this.written.size < MOST_WRITTEN_KEPT) this.written.set(key, text);
    return text;
  }

  private spell(days: number, time: number): string {
    const { year, month, day } = civilOf(days);
    return this.format.replace(TOKENS, (token) => {
      if (token === "YYYY") return zeroPad(year, 4);
      if (token === "YY") return zeroPad(year % 100, 2);
      if (token === "DDD") return zeroPad(days - dayOf(year, 1, 1) + 1, 3);
      if (token === "hh") return zeroPad(Math.floor(time / 100), 2);
      return zeroPad(token === "MM" ? month : token === "DD" ? day : time % 100, 2);
    });
  }

  /** The first day of the month or year that holds `days`, where the format has no day or month. */
  truncate(days: number): number {
    if (this.dayAt >= 0 || this.dayOfYearAt >= 0) return days;
    const { year, month } = civilOf(days);
    return dayOf(year, this.monthAt < 0 ? 1 : month, 1);
  }
}
