// A table is a header and then a power-of-two number of equal slots, probed linearly.
//   header: "CBCT", format version, longest code, flags, log2 of the number of slots
//   slot:   the code's length (0 if empty), the code, and in a dated table its first and last day (int32, little-endian)
export const MAGIC = 0x43424354;
export const FORMAT_VERSION = 1;
export const HEADER_BYTES = 8;
export const LONGEST_CODE = 64;
export const DATED = 1;
export const ANY_CASE = 2;

export function slotBytes(width: number, flags: number): number {
  return 1 + width + (flags & DATED ? 8 : 0);
}

/** The bit that turns an ASCII letter into lower case, or 0 in a table where case matters. */
export function caseBit(flags: number): number {
  return flags & ANY_CASE ? 0x20 : 0;
}

/** The slot at which probing starts: FNV-1a, then a multiply that spreads near-identical codes over the top bits. */
export function firstSlot(bytes: Uint8Array, start: number, end: number, fold: number, bits: number): number {
  let hash = 0x811c9dc5 | 0;
  for (let at = start; at < end; at++) hash = Math.imul(hash ^ (bytes[at]! | fold), 0x01000193);
  return Math.imul(hash ^ (hash >>> 15), 0x9e3779b1) >>> (32 - bits);
}
