// The row kernel, in AssemblyScript. It only ever accepts: a value that it cannot vouch for goes to the engine's own checks.
import { INPUT } from "./memory";
import { allDigits, byteAt, Plan, packed, readDate, readNumber } from "./values";

export { recall, remember } from "./answers";
export { hashBytes, hashNumber, noteKey } from "./keys";
export { scan, takeColumns, takeWidths } from "./scan";
export { contains, equalBytes } from "./text";

const PLAN_SIZE: usize = 64;
const ANYTHING: u8 = 0;
const TEXT: u8 = 1;
const DIGITS: u8 = 2;
const NUMBER: u8 = 3;
const DATE: u8 = 4;

const DOUBT: i32 = -1;
const EMPTY: i32 = 0;
const VALID: i32 = 1;

/** Two neighbouring entries of 32 bytes: the value, its number and its state. */
function pairFor(plan: Plan, value: v128): usize {
  // biome-ignore lint/correctness/noPrecisionLoss: in AssemblyScript this is a 64-bit integer.
  const hash = (i64x2.extract_lane(value, 0) + i64x2.extract_lane(value, 1) * 31) * 0x9e3779b97f4a7c15;
  return plan.learned + ((<u32>(hash >>> 44) & plan.mask) << 6);
}

function differs(entry: usize, value: v128): bool {
  return v128.any_true(v128.xor(v128.load(entry), value));
}

function recallOwn(plan: Plan, value: v128, number: usize): i32 {
  let entry = pairFor(plan, value);
  entry += (<usize>differs(entry, value)) << 5;
  if (differs(entry, value)) return DOUBT;
  store<f64>(number, load<f64>(entry, 16));
  return load<i32>(entry, 24);
}

/** Remembers the engine's verdict on a value that it accepted. */
export function learn(plan: Plan, start: i32, end: i32, number: f64, state: i32): void {
  const value = packed(start, end - start);
  const entry = pairFor(plan, value);
  v128.store(entry, v128.load(entry), 32);
  v128.store(entry, v128.load(entry, 16), 48);
  v128.store(entry, value);
  store<f64>(entry, number, 16);
  store<i32>(entry, state, 24);
}

function isSpecial(plan: Plan, value: v128): bool {
  for (let at: u32 = 0; at < <u32>plan.specialCount; at++) if (!differs(plan.specials + (at << 4), value)) return true;
  return false;
}

function check(plan: Plan, start: i32, end: i32, number: usize): i32 {
  const length = end - start;
  const kind = plan.kind;
  if (kind > DATE || (plan.specialCount !== 0 && length <= 16 && isSpecial(plan, packed(start, length)))) {
    return length > 16 ? DOUBT : recallOwn(plan, packed(start, length), number);
  }
  if (length < plan.min || length > plan.max) return DOUBT;
  if (kind === TEXT) {
    const first = byteAt(start);
    // A quote may wrap the value, and a plus may be a spreadsheet's exponent.
    return (first === 34) | (first === 39) | (load<u8>(<usize>end, INPUT - 3) === 43) ? DOUBT : VALID;
  }
  if (kind === ANYTHING) return VALID;
  if (kind === DIGITS) return allDigits(start, length) ? VALID : DOUBT;
  const value = kind === NUMBER ? readNumber(plan, start, end) : readDate(plan, start, length);
  store<f64>(number, value);
  return value >= plan.least && value <= plan.most ? VALID : DOUBT;
}

/** A bit for each of the next bytes, up to sixteen, that is not a space. */
function filledAt(at: i32, end: i32): i32 {
  return i8x16.bitmask(i8x16.ne(v128.load(<usize>at, INPUT), i8x16.splat(32))) & ((1 << min(end - at, 16)) - 1);
}

/** Sets the state and number of each field that is plainly sound. Lists the others in `doubts`, and counts them. */
export function checkRow(
  plans: usize,
  count: i32,
  starts: usize,
  ends: usize,
  states: usize,
  numbers: usize,
  doubts: usize,
): i32 {
  let doubted = 0;
  for (let index: usize = 0; index < <usize>count; index++) {
    const rawStart = load<i32>(starts + (index << 2));
    const rawEnd = load<i32>(ends + (index << 2));
    let state = EMPTY;
    if (rawStart !== rawEnd) {
      const plan = changetype<Plan>(plans + index * PLAN_SIZE);
      let start = rawStart;
      let end = rawEnd;
      if (plan.fixed) {
        start = end = -1;
        for (let at = rawStart; at < rawEnd; at += 16) {
          const filled = filledAt(at, rawEnd);
          if (filled === 0) continue;
          if (start < 0) start = at + ctz(filled);
          end = at + 32 - clz(filled);
        }
        if (start < 0) start = end = rawStart;
        else if ((start > rawStart && !plan.spaceBefore) || (end < rawEnd && !plan.spaceAfter)) state = DOUBT;
      } else if ((byteAt(start) === 32) | (byteAt(end - 1) === 32)) state = DOUBT;
      if (state !== DOUBT && start !== end) state = check(plan, start, end, numbers + (index << 3));
      if (state === DOUBT) {
        store<i32>(doubts + doubted * 4, <i32>index);
        doubted += 1;
      } else {
        store<i32>(starts + (index << 2), start);
        store<i32>(ends + (index << 2), state === EMPTY ? start : end);
      }
    }
    store<u8>(states + index, <u8>state);
  }
  return doubted;
}
