import { INPUT } from "./memory";

/** One field's plan, as src/kernel/field-program.ts writes it. */
@unmanaged
export class Plan {
  least: f64;
  most: f64;
  min: i32;
  max: i32;
  /** The table of values that the engine has accepted, and its size less one. */
  learned: u32;
  mask: u32;
  /** Sixteen bytes each: a date's separators, or the values that are always valid or blank. */
  template: u32;
  specials: u32;
  specialCount: u8;
  kind: u8;
  fixed: bool;
  spaceBefore: bool;
  spaceAfter: bool;
  /** 0 for an implied point, 1 for an optional one, 2 for a required one. */
  point: u8;
  scale: u8;
  precision: u8;
  minus: bool;
  leadingZeros: bool;
  money: bool;
  yearAt: u8;
  monthAt: u8;
  dayAt: u8;
}

export function byteAt(at: i32): i32 {
  return load<u8>(<usize>at, INPUT);
}

/** Up to sixteen bytes, with zeros after them. */
export function packed(start: i32, length: i32): v128 {
  const inside = i8x16.lt_s(i8x16(0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15), i8x16.splat(<i8>length));
  return v128.and(v128.load(<usize>start, INPUT), inside);
}

function digitLanes(bytes: v128): v128 {
  return i8x16.lt_u(i8x16.sub(bytes, i8x16.splat(48)), i8x16.splat(10));
}

export function allDigits(start: i32, length: i32): bool {
  return ctz(~i8x16.bitmask(digitLanes(v128.load(<usize>start, INPUT)))) >= length;
}

function twoDigits(at: i32): i32 {
  return byteAt(at) * 10 + byteAt(at + 1) - 528;
}

/** Days since 1970, or NaN. */
export function readDate(plan: Plan, start: i32, length: i32): f64 {
  const bytes = v128.load(<usize>start, INPUT);
  // With each digit turned to zero, a date is its template.
  if (
    length !== plan.max ||
    ctz(~i8x16.bitmask(i8x16.eq(v128.andnot(bytes, digitLanes(bytes)), v128.load(plan.template)))) < length
  )
    return NaN;
  const year = <u32>(twoDigits(start + plan.yearAt) * 100 + twoDigits(start + plan.yearAt + 2));
  const month = <u32>twoDigits(start + plan.monthAt);
  const day = <u32>twoDigits(start + plan.dayAt);
  // The engine decides about 29 February.
  if (year === 0 || month - 1 > 11 || day - 1 >= 28 + ((0x3bbeecc >> (month * 2)) & 3)) return NaN;
  const fromMarch = month > 2 ? month - 3 : month + 9;
  const years = month > 2 ? year : year - 1;
  return <f64>(<i32>(years * 365 + years / 4 - years / 100 + years / 400 + (153 * fromMarch + 2) / 5 + day) - 719469);
}

/** The number, with money in cents, or NaN. */
export function readNumber(plan: Plan, start: i32, end: i32): f64 {
  const negative = plan.minus && byteAt(start) === 45;
  const first = start + <i32>negative;
  let digits: i64 = 0;
  let pointAt = -1;
  for (let at = first; at < end; at++) {
    const digit = <u32>(byteAt(at) - 48);
    if (digit < 10) digits = digits * 10 + digit;
    else if (digit === <u32>-2 && pointAt < 0 && plan.point !== 0) pointAt = at;
    else return NaN;
  }
  const whole = (pointAt < 0 ? end : pointAt) - first;
  let places = pointAt < 0 ? 0 : end - pointAt - 1;
  if (whole + places === 0 || whole + places > <i32>plan.precision || places > <i32>plan.scale) return NaN;
  if ((plan.point === 2 && places === 0) || (!plan.leadingZeros && whole > 1 && byteAt(first) === 48)) return NaN;
  if (plan.point === 0) places = plan.scale;
  let value = <f64>digits;
  if (plan.money ? places !== 2 : places > 0) {
    let divisor: f64 = 1;
    for (let place = 0; place < places; place++) divisor *= 10;
    value = (plan.money ? value * 100 : value) / divisor;
  }
  return negative ? 0 - value : value;
}
