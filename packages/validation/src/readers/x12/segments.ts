/** The slot of the segment that has just been read. */
export const CURRENT = 0;
const LONGEST_SEGMENT = 16_384;
/** The most segments, loops or rows of one type that a record and the loops above it may hold. */
export const MAX_HELD = 20_000;
export const MAX_DEPTH = 16;
const MAX_HELD_BYTES = 2 ** 21;
// A full store still takes the first segment of each open loop, and the segment being read.
const SPARE_SEGMENTS = MAX_DEPTH + 4;
export const NO_SEPARATOR = -1;

/** A segment id or qualifier of up to three characters as one number. */
export function keyOf(text: string): number {
  let key = 0;
  for (let at = 0; at < text.length; at++) key = (key << 8) | text.charCodeAt(at);
  return key;
}

/** The position of the element that tells one use of a segment from another. */
export function qualifierPosition(id: string): number {
  return id === "HL" ? 3 : 1;
}

const HL = keyOf("HL");

/** A stack of the segments that fields will be read from: their bytes, and where each element ends. */
export class Segments {
  readonly bytes: Uint8Array;
  /** Counted from the start of each element's own segment. */
  readonly elementEnds: Uint16Array;
  readonly firstBytes = slots();
  readonly firstElements = slots();
  /** Elements in each segment, its id included. */
  readonly sizes = slots();
  readonly ids = slots();
  readonly qualifiers = slots();
  readonly lines = slots();
  readonly odd = slots();
  componentSeparator = NO_SEPARATOR;
  repetitionSeparator = NO_SEPARATOR;
  count = 1;
  byteTop = 0;
  elementTop = 0;

  constructor(readonly longest = LONGEST_SEGMENT) {
    if (longest >= 2 ** 16) throw new Error("the limit on a segment's length must be under 65,536 bytes");
    this.bytes = new Uint8Array(MAX_HELD_BYTES + SPARE_SEGMENTS * longest);
    this.elementEnds = new Uint16Array(this.bytes.length);
  }

  get full(): boolean {
    return this.count >= MAX_HELD || this.byteTop >= MAX_HELD_BYTES;
  }

  /** Describes the segment that the tokenizer has written at the top. */
  setCurrent(size: number, line: number, odd: boolean): void {
    this.firstBytes[CURRENT] = this.byteTop;
    this.firstElements[CURRENT] = this.elementTop;
    this.sizes[CURRENT] = size;
    this.lines[CURRENT] = line;
    this.odd[CURRENT] = odd ? 1 : 0;
    const id = this.key(CURRENT, 0);
    this.ids[CURRENT] = id;
    this.qualifiers[CURRENT] = this.key(CURRENT, id === HL ? 3 : 1);
  }

  /** Keeps the current segment, and returns its slot. */
  keep(): number {
    const size = this.sizes[CURRENT]!;
    const firstByte = this.firstBytes[CURRENT]!;
    const firstElement = this.firstElements[CURRENT]!;
    const length = this.elementEnds[firstElement + size - 1]!;
    if (firstByte !== this.byteTop) {
      this.bytes.copyWithin(this.byteTop, firstByte, firstByte + length);
      this.elementEnds.copyWithin(this.elementTop, firstElement, firstElement + size);
    }
    const slot = this.count++;
    this.firstBytes[slot] = this.firstBytes[CURRENT] = this.byteTop;
    this.firstElements[slot] = this.firstElements[CURRENT] = this.elementTop;
    this.sizes[slot] = size;
    this.ids[slot] = this.ids[CURRENT]!;
    this.qualifiers[slot] = this.qualifiers[CURRENT]!;
    this.lines[slot] = this.lines[CURRENT]!;
    this.odd[slot] = this.odd[CURRENT]!;
    this.byteTop += length;
    this.elementTop += size;
    return slot;
  }

  /** Forgets the segments from this slot up. The current segment stays readable. */
  release(slot: number): void {
    if (slot >= this.count) return;
    this.count = slot;
    this.byteTop = this.firstBytes[slot]!;
    this.elementTop = this.firstElements[slot]!;
  }

  /** `start` and `end` need an element that the segment has. */
  start(slot: number, element: number): number {
    return element === 0 ? this.firstBytes[slot]! : this.end(slot, element - 1) + 1;
  }

  end(slot: number, element: number): number {
    return this.firstBytes[slot]! + this.elementEnds[this.firstElements[slot]! + element]!;
  }

  /** The key of an element's first component: 0 if it is empty, -1 if it is too long to be one. */
  key(slot: number, element: number): number {
    if (element >= this.sizes[slot]!) return 0;
    const start = this.start(slot, element);
    const end = this.end(slot, element);
    let key = 0;
    for (let at = start; at < end; at++) {
      const byte = this.bytes[at]!;
      if (byte === this.componentSeparator && element > 0) break;
      if (at - start === 3) return -1;
      key = (key << 8) | byte;
    }
    return key;
  }

  /** An element of the current segment as a whole number, or NaN. */
  number(element: number): number {
    if (element >= this.sizes[CURRENT]!) return Number.NaN;
    const start = this.start(CURRENT, element);
    const end = this.end(CURRENT, element);
    let value = start === end ? Number.NaN : 0;
    for (let at = start; at < end; at++) {
      const digit = this.bytes[at]! - 48;
      value = digit >= 0 && digit <= 9 ? value * 10 + digit : Number.NaN;
    }
    return value;
  }

  /** An element of the current segment, for the envelope and for messages. */
  text(element: number): string {
    if (element >= this.sizes[CURRENT]!) return "";
    return String.fromCharCode(...this.bytes.subarray(this.start(CURRENT, element), this.end(CURRENT, element)));
  }
}

function slots(): Int32Array {
  return new Int32Array(MAX_HELD + SPARE_SEGMENTS);
}
