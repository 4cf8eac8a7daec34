import { COLUMNS, CUTS, INPUT, MOST_COLUMNS, ODD_BYTES } from "./memory";

function maskOf(a: v128, b: v128, c: v128, d: v128): u64 {
  const low = <u64>(<u32>(i8x16.bitmask(a) | (i8x16.bitmask(b) << 16)));
  return low | ((<u64>(<u32>(i8x16.bitmask(c) | (i8x16.bitmask(d) << 16)))) << 32);
}

/** Sets the top bit of each lane that holds an odd byte or one outside ASCII. */
function oddLanes(bytes: v128, table: v128): v128 {
  const byHighHalf = i8x16.swizzle(i8x16(1, 2, 4, 8, 16, 32, 64, -128, 0, 0, 0, 0, 0, 0, 0, 0), i8x16.shr_u(bytes, 4));
  const byLowHalf = i8x16.swizzle(table, v128.and(bytes, i8x16.splat(15)));
  return v128.or(i8x16.ne(v128.and(byHighHalf, byLowHalf), i8x16.splat(0)), bytes);
}

/**
 * Finds the delimiters of the line that starts at `start`, 64 bytes at a time, and returns where it stops.
 * The line end counts as odd, so one test finds both. Returns -1 for a line with any other odd byte.
 */
export function scan(start: i32, limit: i32, delimiter: i32, lineEnd: i32): i32 {
  const table = v128.load(ODD_BYTES);
  const wanted = i8x16.splat(<i8>delimiter);
  let columns = 1;
  for (let at = start; columns < MOST_COLUMNS - 64; at += 64) {
    const a = v128.load(<usize>at, INPUT);
    const b = v128.load(<usize>at, INPUT + 16);
    const c = v128.load(<usize>at, INPUT + 32);
    const d = v128.load(<usize>at, INPUT + 48);
    let odd = maskOf(oddLanes(a, table), oddLanes(b, table), oddLanes(c, table), oddLanes(d, table));
    if (limit - at < 64) odd |= (<u64>1) << (<u64>(limit - at));
    let found = maskOf(i8x16.eq(a, wanted), i8x16.eq(b, wanted), i8x16.eq(c, wanted), i8x16.eq(d, wanted));
    found &= (odd - 1) & ~odd;
    let into = (<usize>columns) << 2;
    columns += <i32>popcnt(found);
    // Four at a time, since a spare write costs less than a wrongly guessed branch.
    for (; found !== 0; into += 16) {
      store<i32>(into, at + <i32>ctz(found), CUTS);
      found &= found - 1;
      store<i32>(into, at + <i32>ctz(found), CUTS + 4);
      found &= found - 1;
      store<i32>(into, at + <i32>ctz(found), CUTS + 8);
      found &= found - 1;
      store<i32>(into, at + <i32>ctz(found), CUTS + 12);
      found &= found - 1;
    }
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
