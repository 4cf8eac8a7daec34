// The hash of src/values/key-table.ts, which this must match. Its `high` is the low half of the number, so that the
// number lies in memory as `high`, then `low`.
import { INPUT } from "./memory";

function addWord(hash: u64, word: u32): u64 {
  const first = (<u32>hash ^ word) * 0x85ebca6b;
  const second = <u32>(hash >>> 32) * 0xc2b2ae35;
  const mixed = second ^ (second >>> 13);
  const high = (first ^ (first >>> 15)) + mixed;
  return <u64>high | ((<u64>(mixed + rotl<u32>(high, 16))) << 32);
}

export function hashBytes(given: u64, start: usize, end: usize): u64 {
  let hash = given;
  let at = start;
  for (; at + 4 <= end; at += 4) hash = addWord(hash, load<u32>(at, INPUT));
  const bits = (<u32>(end - at)) << 3;
  return addWord(hash, (load<u32>(at, INPUT) & ((1 << bits) - 1)) | (1 << bits));
}

export function hashNumber(hash: u64, value: f64): u64 {
  const whole = <i32>(<i64>value);
  const rest = <f64>whole === value ? 0 : <i32>(<i64>(value / 4294967296)) ^ <i32>((value - floor(value)) * 1e9);
  return addWord(addWord(hash, whole), rest);
}

const RECENT: usize = 8192;
const MOST_NOTED: i32 = 2048;

/**
 * Adds a hash to a log, unless it was added lately, and tells whether the log is full. A log holds its length, then
 * from byte 8 its hashes, then the recent ones. These sizes must agree with src/program/keys.ts.
 */
export function noteKey(log: usize, hash: u64): bool {
  const recent = log + 8 + ((<usize>MOST_NOTED + (<usize>hash & (RECENT - 1))) << 3);
  const length = load<i32>(log);
  store<u64>(log + ((<usize>length) << 3), hash, 8);
  const after = length + <i32>(load<u64>(recent) !== hash);
  store<u64>(recent, hash);
  store<i32>(log, after);
  return after === MOST_NOTED;
}
