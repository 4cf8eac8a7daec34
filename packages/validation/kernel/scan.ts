import { BITS, COLUMNS, CUTS, INPUT, LANES, MOST_COLUMNS, PLAIN_BYTES } from "./memory";

function maskOf(a: v128, b: v128, c: v128, d: v128): u64 {
  const low = <u64>(<u32>(i8x16.bitmask(a) | (i8x16.bitmask(b) << 16)));
  return low | ((<u64>(<u32>(i8x16.bitmask(c) | (i8x16.bitmask(d) << 16)))) << 32);
}

/** Not zero in each lane that holds a byte of ASCII that is not odd.  */
function plainLanes(bytes: v128, table: v128, bits: v128, lowHalf: v128): v128 {
  const byHighHalf = i8x16.swizzle(bits, v128.and(i16x8.shr_u(bytes, 4), lowHalf));
  return v128.and(byHighHalf, i8x16.swizzle(table, v128.and(bytes, lowHalf)));
}

/** Stores the places of the lowest four bits, and gives the other bits. */
function cutFour(found: u64, at: i32, into: usize): u64 {
  const second = found & (found - 1);
  const third = second & (second - 1);
  const fourth = third & (third - 1);
  store<i32>(into, at + <i32>ctz(found), CUTS);
  store<i32>(into, at + <i32>ctz(second), CUTS + 4);
  store<i32>(into, at + <i32>ctz(third), CUTS + 8);
  store<i32>(into, at + <i32>ctz(fourth), CUTS + 12);
  return fourth & (fourth - 1);
}

/**
 * Finds the delimiters of the line that starts at `start`, 64 bytes at a time, and returns where it stops.
 * The line end counts as odd, so one test finds both. Returns -1 for a line with any other odd byte.
 */
export function scan(start: i32, limit: i32, delimiter: i32, lineEnd: i32): i32 {
  const table = v128.load(PLAIN_BYTES);
  const bits = v128.load(BITS);
  const lowHalf = v128.load8_splat(LANES + 15);
  const zero = i8x16.splat(0);
  const wanted = i8x16.splat(<i8>delimiter);
  let columns = 1;
  for (let at = start; columns < MOST_COLUMNS - 80; at += 64) {
    const a = v128.load(<usize>at, INPUT);
    const b = v128.load(<usize>at, INPUT + 16);
    const c = v128.load(<usize>at, INPUT + 32);
    const d = v128.load(<usize>at, INPUT + 48);
    const e = plainLanes(a, table, bits, lowHalf);
    const f = plainLanes(b, table, bits, lowHalf);
    const g = plainLanes(c, table, bits, lowHalf);
    const h = plainLanes(d, table, bits, lowHalf);
    let odd: u64 = 0;
    if (!i8x16.all_true(i8x16.min_u(i8x16.min_u(e, f), i8x16.min_u(g, h))))
      odd = maskOf(i8x16.eq(e, zero), i8x16.eq(f, zero), i8x16.eq(g, zero), i8x16.eq(h, zero));
    if (limit - at < 64) odd |= (<u64>1) << (<u64>(limit - at));
    let found = maskOf(i8x16.eq(a, wanted), i8x16.eq(b, wanted), i8x16.eq(c, wanted), i8x16.eq(d, wanted));
    found &= (odd - 1) & ~odd;
    let into = (<usize>columns) << 2;
    columns += <i32>popcnt(found);
    // Twelve at a time, since a spare write costs less than a wrongly guessed branch.
    for (; found !== 0; into += 48) found = cutFour(cutFour(cutFour(found, at, into), at, into + 16), at, into + 32);
    if (odd === 0) continue;
    store<i32>(COLUMNS, columns);
    const stop = at + <i32>ctz(odd);
    if (stop === limit || <i32>load<u8>(<usize>stop, INPUT) === lineEnd) return stop;
    return lineEnd === 10 && stop + 1 < limit && load<u16>(<usize>stop, INPUT) === 0x0a0d ? stop + 1 : -1;
  }
  return -1;
}

/** Points a row's first `count` fields at the columns that `scan` found. The arrays have room to the next four. */
export function takeColumns(starts: usize, ends: usize, count: i32): void {
  for (let at: usize = 0; at < (<usize>count) << 2; at += 16) {
    v128.store(starts + at, i32x4.add(v128.load(at, CUTS), i32x4.splat(1)));
    v128.store(ends + at, v128.load(at, CUTS + 4));
  }
}

/** Points a row's first `count` fields at their bytes in a fixed-width line. */
export function takeWidths(
  starts: usize,
  ends: usize,
  count: i32,
  offsets: usize,
  widths: usize,
  start: i32,
  end: i32,
): void {
  const last = i32x4.splat(end);
  for (let at: usize = 0; at < (<usize>count) << 2; at += 16) {
    const from = i32x4.add(v128.load(offsets + at), i32x4.splat(start));
    v128.store(starts + at, i32x4.min_s(from, last));
    v128.store(ends + at, i32x4.min_s(i32x4.add(from, v128.load(widths + at)), last));
  }
}
