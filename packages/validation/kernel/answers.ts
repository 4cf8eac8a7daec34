import { packed } from "./values";

// A table of the engine's answers about short values. An entry has 32 bytes: the value, the answer and a tag that is
// never zero. A value can lie in either entry of one pair.

function pairFor(table: usize, mask: u32, value: v128, tag: i32): usize {
  const mixed = i64x2.extract_lane(value, 0) + (i64x2.extract_lane(value, 1) + tag) * 0x2545f491;
  // biome-ignore lint/correctness/noPrecisionLoss: in AssemblyScript this is a 64-bit integer.
  return table + ((<u32>(((mixed ^ (mixed >>> 29)) * 0x9e3779b97f4a7c15) >>> 44) & mask) << 6);
}

function holds(entry: usize, value: v128, tag: i32): bool {
  return !v128.any_true(v128.xor(v128.load(entry), value)) & (load<i32>(entry, 24) === tag);
}

/** The address of the answer, or 0 if none is remembered. */
export function recall(table: usize, mask: u32, start: i32, length: i32, tag: i32): usize {
  if (length > 16) return 0;
  const value = packed(start, length);
  const pair = pairFor(table, mask, value, tag);
  const second = select<usize>(pair + 48, 0, holds(pair + 32, value, tag));
  return select<usize>(pair + 16, second, holds(pair, value, tag));
}

export function remember(table: usize, mask: u32, start: i32, length: i32, tag: i32, answer: f64): void {
  if (length > 16) return;
  const value = packed(start, length);
  const entry = pairFor(table, mask, value, tag);
  v128.store(entry, v128.load(entry), 32);
  v128.store(entry, v128.load(entry, 16), 48);
  v128.store(entry, value);
  store<f64>(entry, answer, 16);
  store<i32>(entry, tag, 24);
}
