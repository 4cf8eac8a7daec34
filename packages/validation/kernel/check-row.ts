import { recall } from "./answers";
import { INPUT } from "./memory";
import { allDigits, byteAt, Plan, packed, readDate, readNumber } from "./values";

// The kinds of plan, as src/kernel/plan-layout.ts numbers them.
const ANYTHING: u8 = 0;
const TEXT: u8 = 1;
const DIGITS: u8 = 2;
const NUMBER: u8 = 3;
const DATE: u8 = 4;
const PATTERN: u8 = 5;
const LEARNED: u8 = 6;
/** These two have masks, but are not kinds. */
const SPECIAL: u8 = 7;
const FIXED: u8 = 8;

/** Up to 64 neighbouring fields, so that a set of them is one number. Its arrays are those of the first of them. */
@unmanaged
class Band {
  plans: usize;
  /** For each kind, the fields of that kind. */
  masks: usize;
  shortest: usize;
  /** The longest length less the shortest. */
  leeway: usize;
  /** Room for the slices as they were before trimming. */
  untrimmed: usize;
  count: i32;
}

const BAND_SIZE: usize = 32;
const PLAN_SIZE: usize = 64;
/** How a remembered answer tells that a value is a blank. Any other is its number. */
const BLANK: f64 = Infinity;

function planOf(band: Band, field: usize): Plan {
  return changetype<Plan>(band.plans + field * PLAN_SIZE);
}

function maskOf(band: Band, kind: u8): u64 {
  return load<u64>(band.masks + ((<usize>kind) << 3));
}

/** A bit for each of the next bytes, up to sixteen, that is not a space. */
function filledAt(at: i32, end: i32): i32 {
  return i8x16.bitmask(i8x16.ne(v128.load(<usize>at, INPUT), i8x16.splat(32))) & ((1 << min(end - at, 16)) - 1);
}

/** Takes the padding off fixed-width fields, and gives those that are padded on a wrong side. */
function trim(band: Band, starts: usize, ends: usize): u64 {
  let wrong: u64 = 0;
  for (let left = maskOf(band, FIXED); left !== 0; left &= left - 1) {
    const field = <usize>ctz(left);
    const rawStart = load<i32>(starts + (field << 2));
    const rawEnd = load<i32>(ends + (field << 2));
    let start = -1;
    let end = rawStart;
    for (let at = rawStart; at < rawEnd; at += 16) {
      const filled = filledAt(at, rawEnd);
      if (filled === 0) continue;
      if (start < 0) start = at + ctz(filled);
      end = at + 32 - clz(filled);
    }
    store<i32>(ends + (field << 2), end);
    if (start < 0) continue;
    store<i32>(starts + (field << 2), start);
    store<i32>(band.untrimmed + (field << 3), rawStart);
    store<i32>(band.untrimmed + (field << 3), rawEnd, 4);
    const plan = planOf(band, field);
    wrong |= (<u64>(((start > rawStart) & !plan.spaceBefore) | ((end < rawEnd) & !plan.spaceAfter))) << field;
  }
  return wrong;
}

/** A quote may wrap the value, and a plus may be a spreadsheet's exponent. */
function isPlain(start: i32, end: i32): bool {
  const first = byteAt(start);
  const edges = (first === 32) | (first === 34) | (first === 39) | (load<u8>(<usize>end, INPUT - 1) === 32);
  return !(edges | (load<u8>(<usize>end, INPUT - 3) === 43));
}

/** Follows the steps that accepted values have taken through the pattern. State 0 leads nowhere. */
function fitsPattern(steps: usize, start: i32, end: i32): bool {
  let state: usize = 1;
  for (let at = start; at < end; at++) state = load<u8>(steps + <usize>byteAt(at) + (state << 7));
  return load<bool>(steps + (state << 7));
}

function isSpecial(plan: Plan, start: i32, length: i32): bool {
  const value = packed(start, min(length, 16));
  let found = false;
  for (let at: u32 = 0; at < <u32>plan.specialCount; at++)
    found |= !v128.any_true(v128.xor(v128.load(plan.specials + (at << 4)), value));
  return found & (length <= 16);
}

/** Gives those of `fields` that it cannot vouch for. Each kind has a loop of its own, whose branches are easy to guess. */
function checkKind(band: Band, kind: u8, fields: u64, starts: usize, ends: usize, states: usize, numbers: usize): u64 {
  let doubts: u64 = 0;
  for (let left = fields; left !== 0; left &= left - 1) {
    const field = <usize>ctz(left);
    const start = load<i32>(starts + (field << 2));
    const end = load<i32>(ends + (field << 2));
    const plan = planOf(band, field);
    let isSound: bool;
    if (kind === TEXT) isSound = isPlain(start, end);
    else if (kind === ANYTHING) isSound = (byteAt(start) !== 32) & (byteAt(end - 1) !== 32);
    else if (kind === DIGITS) isSound = allDigits(start, end - start);
    else if (kind === PATTERN) isSound = isPlain(start, end) && fitsPattern(plan.template, start, end);
    else if (kind === SPECIAL) isSound = !isSpecial(plan, start, end - start);
    else if (kind === LEARNED) {
      const answer = recall(plan.learned, plan.mask, start, end - start, 1);
      const number = load<f64>(answer);
      store<f64>(numbers + (field << 3), number);
      isSound = answer !== 0;
      if (isSound && number === BLANK) {
        store<u8>(states + field, 0);
        store<i32>(ends + (field << 2), start);
      }
    } else {
      const number = kind === NUMBER ? readNumber(plan, start, end) : readDate(plan, start, end - start);
      store<f64>(numbers + (field << 3), number);
      isSound = (number >= plan.least) & (number <= plan.most);
    }
    doubts |= (<u64>!isSound) << field;
  }
  return doubts;
}

function checkBand(band: Band, starts: usize, ends: usize, states: usize, numbers: usize): u64 {
  let doubts = trim(band, starts, ends);
  let filled: u64 = 0;
  let misfits: u64 = 0;
  for (let field: usize = 0; field < <usize>band.count; field += 4) {
    const at = field << 2;
    const lengths = i32x4.sub(v128.load(ends + at), v128.load(starts + at));
    const isThere = i32x4.ne(lengths, i32x4.splat(0));
    const beyond = i32x4.gt_u(i32x4.sub(lengths, v128.load(band.shortest + at)), v128.load(band.leeway + at));
    const there = i32x4.bitmask(isThere);
    // Spreads four bits over four bytes: a filled field is valid until the engine says otherwise.
    store<u32>(states + field, (there * 0x204081) & 0x01010101);
    filled |= (<u64>there) << field;
    misfits |= (<u64>i32x4.bitmask(beyond)) << field;
  }
  filled &= <u64>-1 >>> (64 - band.count);
  const special = checkKind(band, SPECIAL, filled & maskOf(band, SPECIAL), starts, ends, states, numbers);
  doubts |= misfits & ~special;
  const open = filled & ~doubts & ~special;
  doubts |= checkKind(band, TEXT, open & maskOf(band, TEXT), starts, ends, states, numbers);
  doubts |= checkKind(band, ANYTHING, open & maskOf(band, ANYTHING), starts, ends, states, numbers);
  doubts |= checkKind(band, DIGITS, open & maskOf(band, DIGITS), starts, ends, states, numbers);
  doubts |= checkKind(band, NUMBER, open & maskOf(band, NUMBER), starts, ends, states, numbers);
  doubts |= checkKind(band, DATE, open & maskOf(band, DATE), starts, ends, states, numbers);
  doubts |= checkKind(band, PATTERN, open & maskOf(band, PATTERN), starts, ends, states, numbers);
  const learned = (open & maskOf(band, LEARNED)) | (special & ~doubts);
  return filled & (doubts | checkKind(band, LEARNED, learned, starts, ends, states, numbers));
}

/** Sets the state and number of each field that is plainly sound. Lists the others in `doubts`, and counts them. */
export function checkRow(
  bands: usize,
  count: i32,
  starts: usize,
  ends: usize,
  states: usize,
  numbers: usize,
  doubts: usize,
): i32 {
  let doubted = 0;
  for (let first: usize = 0; first < <usize>count; first += 64) {
    const band = changetype<Band>(bands + (first >> 6) * BAND_SIZE);
    let left = checkBand(band, starts + (first << 2), ends + (first << 2), states + first, numbers + (first << 3));
    for (; left !== 0; left &= left - 1) {
      const field = <usize>ctz(left);
      store<i32>(doubts + (doubted++ << 2), first + field);
      if (((maskOf(band, FIXED) >>> field) & 1) === 0) continue;
      store<i32>(starts + ((first + field) << 2), load<i32>(band.untrimmed + (field << 3)));
      store<i32>(ends + ((first + field) << 2), load<i32>(band.untrimmed + (field << 3), 4));
    }
  }
  return doubted;
}
