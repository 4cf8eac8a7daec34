/** Past 2^53 a number no longer tells its neighbours apart, so its digits are hashed instead. */
export const LARGEST_HASHED_NUMBER = 9e15;

/** A 64-bit hash that is fed piece by piece. kernel/keys.ts must give the same. */
export class KeyHash {
  high = 0;
  low = 0;

  reset(): void {
    this.high = 0x2545f491;
    this.low = 0x1b873593;
  }

  addBytes(bytes: Uint8Array, start: number, end: number): void {
    let at = start;
    for (; at + 4 <= end; at += 4) {
      this.addWord(bytes[at]! | (bytes[at + 1]! << 8) | (bytes[at + 2]! << 16) | (bytes[at + 3]! << 24));
    }
    // The last word carries its own length, which keeps neighbouring pieces apart.
    let tail = 1;
    for (let last = end - 1; last >= at; last--) tail = (tail << 8) | bytes[last]!;
    this.addWord(tail);
  }

  addText(text: string): void {
    for (let at = 0; at < text.length; at++) this.addWord(text.charCodeAt(at));
    this.addWord(-1);
  }

  addNumber(value: number): void {
    this.addWord(value | 0);
    this.addWord((value | 0) === value ? 0 : ((value / 4294967296) | 0) ^ ((value - Math.floor(value)) * 1e9));
  }

  /** The halves are mixed side by side and then into each other. Every step can be undone, so none loses anything. */
  private addWord(word: number): void {
    const first = Math.imul(this.high ^ word, 0x85ebca6b);
    const second = Math.imul(this.low, 0xc2b2ae35);
    const mixed = second ^ (second >>> 13);
    const high = ((first ^ (first >>> 15)) + mixed) | 0;
    this.high = high;
    this.low = (mixed + ((high << 16) | (high >>> 16))) | 0;
  }
}

/** Moving keys costs more than spare slots do, until a table is large. */
const QUADRUPLE_BELOW = 1 << 19;

/** A set of key hashes, each with one positive whole number if `keepsValues`. It holds no key itself. */
export class KeyTable {
  size = 0;
  /** Only keeps the compiler from dropping the reads of `fetch`. */
  fetched = 0;
  private readonly stride: number;
  private slots: Int32Array;
  private mask = 511;

  constructor(keepsValues = true) {
    this.stride = keepsValues ? 3 : 2;
    this.slots = new Int32Array((this.mask + 1) * this.stride);
  }

  /** Stores the key with `value` and returns 0 if it is new. Otherwise returns the value stored before, or 1. */
  add(high: number, low: number, value = 1): number {
    const { slots, mask, stride } = this;
    // Zero marks an empty slot.
    const mark = high === 0 ? 1 : high;
    for (let slot = low & mask; ; slot = (slot + 1) & mask) {
      const at = slot * stride;
      const stored = slots[at];
      if (stored === mark && slots[at + 1] === low) return stride === 3 ? slots[at + 2]! : 1;
      if (stored !== 0) continue;
      slots[at] = mark;
      slots[at + 1] = low;
      if (stride === 3) slots[at + 2] = value;
      if (++this.size * 4 > mask * 3) this.grow();
      return 0;
    }
  }

  /** Reads the slots of keys that are about to be added, so that the processor waits for their memory all at once. */
  fetch(hashes: Int32Array, firstLow: number, step: number): void {
    const { slots, mask, stride } = this;
    let sum = 0;
    for (let at = firstLow; at < hashes.length; at += step) sum |= slots[(hashes[at]! & mask) * stride]!;
    this.fetched = sum;
  }

  private grow(): void {
    const { slots: old, stride } = this;
    const factor = this.mask < QUADRUPLE_BELOW ? 4 : 2;
    this.slots = new Int32Array(old.length * factor);
    this.mask = (this.mask + 1) * factor - 1;
    const { slots, mask } = this;
    for (let from = 0; from < old.length; from += stride) {
      if (old[from] === 0) continue;
      let slot = old[from + 1]! & mask;
      while (slots[slot * stride] !== 0) slot = (slot + 1) & mask;
      for (let part = 0; part < stride; part++) slots[slot * stride + part] = old[from + part]!;
    }
  }
}
