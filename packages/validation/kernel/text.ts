import { INPUT } from "./memory";

export function equalBytes(first: usize, second: usize, length: i32): bool {
  for (let at = 0; at < length; at += 16) {
    const differing = i8x16.bitmask(i8x16.ne(v128.load(first + at, INPUT), v128.load(second + at, INPUT)));
    if (differing !== 0) return at + ctz(differing) >= length;
  }
  return true;
}

/** `part` is not empty. */
export function contains(start: usize, length: i32, part: usize, partLength: i32): bool {
  const leading = v128.load8_splat(part, INPUT);
  for (let at = 0; at + partLength <= length; at += 16) {
    for (let found = i8x16.bitmask(i8x16.eq(v128.load(start + at, INPUT), leading)); found !== 0; found &= found - 1) {
      const offset = at + ctz(found);
      if (offset + partLength <= length && equalBytes(start + offset, part, partLength)) return true;
    }
  }
  return false;
}
