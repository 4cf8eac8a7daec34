import { INPUT, LANES, MASKS } from "./memory";

/** One field's plan, as src/kernel/plan-layout.ts writes it. */
@unmanaged
export class Plan {
  least: f64;
  most: f64;

  /** The table of values that the engine has accepted, and its size less one. */
  learned: u32;
  mask: u32;
  /** A date's separators, or a pattern's steps. */
  template: u32;
  /** Sixteen bytes each: the values that are always valid or blank. */
  specials: u32;
  specialCount: u8;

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
  return v128.and(v128.load(<usize>start, INPUT), v128.load(<usize>(16 - length), MASKS));
}

function digitLanes(bytes: v128): v128 {
  return i8x16.lt_u(i8x16.sub(bytes, i8x16.splat(48)), i8x16.splat(10));
}

export function allDigits(start: i32, length: i32): bool {
  return ctz(~i8x16.bitmask(digitLanes(v128.load(<usize>start, INPUT)))) >= length;
}

function twoDigits(at: i32): i32 {
  const both = <i32>load<u16>(<usize>at, INPUT);
  return (both & 15) * 10 + ((both >>> 8) & 15);
}

/** Days since 1970, or NaN. */
export function readDate(plan: Plan, start: i32, length: i32): f64 {
  const bytes = v128.load(<usize>start, INPUT);
  // With each digit turned to zero, a date is its template.
  if (ctz(~i8x16.bitmask(i8x16.eq(v128.andnot(bytes, digitLanes(bytes)), v128.load(plan.template)))) < length)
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

/** Each byte moves this many places towards the end, and zeros come in at the start. */
function movedOn(bytes: v128, places: v128): v128 {
  return i8x16.swizzle(bytes, i8x16.sub(v128.load(LANES), places));
}

/** The number that sixteen digits make. Pairs of digits are joined, then pairs of pairs, and so on. */
function numberOf(digits: v128): f64 {
  const pairs = i16x8.shr_u(i16x8.mul(digits, i16x8.splat(2561)), 8);
  const fours = i32x4.dot_i16x8_s(pairs, i16x8(100, 1, 100, 1, 100, 1, 100, 1));
  const eights = i32x4.dot_i16x8_s(i16x8.narrow_i32x4_s(fours, fours), i16x8(10000, 1, 10000, 1, 0, 0, 0, 0));
  return <f64>i32x4.extract_lane(eights, 0) * 1e8 + <f64>i32x4.extract_lane(eights, 1);
}

/** The number, with money in cents, or NaN. It has up to sixteen bytes, and its length decides no branch. */
export function readNumber(plan: Plan, start: i32, end: i32): f64 {
  const negative = plan.minus & (byteAt(start) === 45);
  const first = start + <i32>negative;
  const length = end - first;
  const bytes = v128.load(<usize>first, INPUT);
  const others = ~i8x16.bitmask(digitLanes(bytes)) & ((1 << length) - 1);
  const whole = min(ctz(others), length);
  const hasPoint = others !== 0;
  const count = length - <i32>hasPoint;
  let places = count - whole;
  const isMisspelt =
    ((others & (others - 1)) !== 0) | (hasPoint & ((plan.point === 0) | (byteAt(first + whole) !== 46)));
  const isTooLong = (count > <i32>plan.precision) | (places > <i32>plan.scale);
  const isPadded = !plan.leadingZeros & (whole > 1) & (byteAt(first) === 48);
  if (isMisspelt | isTooLong | isPadded | (count === 0) | ((plan.point === 2) & (places === 0))) return NaN;
  // The digits move to the end, and those after the point one place less, which closes its gap.
  const isFraction = v128.not(v128.load(<usize>places, MASKS));
  const digits = movedOn(v128.and(bytes, i8x16.splat(15)), i8x16.add(i8x16.splat(<i8>(16 - count)), isFraction));
  let value = numberOf(digits);
  if (plan.point === 0) places = plan.scale;
  if (plan.money ? places !== 2 : places > 0) {
    let divisor: f64 = 1;
    for (let place = 0; place < places; place++) divisor *= 10;
    value = (plan.money ? value * 100 : value) / divisor;
  }
  return negative ? 0 - value : value;
}
