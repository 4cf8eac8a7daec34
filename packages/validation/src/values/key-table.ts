/** A 64-bit hash that is fed piece by piece. */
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
    for (; at < end; at++) tail = (tail << 8) | bytes[at]!;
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

  private addWord(word: number): void {
    let high = Math.imul(this.high ^ word, 0x85ebca6b);
    high ^= high >>> 15;
    const low = Math.imul(this.low + high, 0xc2b2ae35);
    this.low = low ^ (low >>> 13);
    this.high = (high + Math.imul(this.low, 0x27d4eb2f)) | 0;
  }
}

const STRIDE = 3;
/** Moving keys costs more than spare slots do, until a table is large. */
const QUADRUPLE_BELOW = 1 << 20;

/** A set of key hashes, each with one positive whole number. It holds no key itself. */
export class KeyTable {
  size = 0;
  private slots = new Int32Array(512 * STRIDE);
  private mask = 511;

  /** Stores `value` if the key is new and returns 0. Otherwise returns the value stored before. */
  add(high: number, low: number, value: number): number {
    const { slots, mask } = this;
    for (let slot = low & mask; ; slot = (slot + 1) & mask) {
      const at = slot * STRIDE;
      const stored = slots[at + 2]!;
      if (stored === 0) {
        slots[at] = high;
        slots[at + 1] = low;
        slots[at + 2] = value;
        if (++this.size * 4 > mask * 3) this.grow();
        return 0;
      }
      if (slots[at] === high && slots[at + 1] === low) return stored;
    }
  }

  private grow(): void {
    const old = this.slots;
    const factor = this.mask < QUADRUPLE_BELOW ? 4 : 2;
    this.slots = new Int32Array(old.length * factor);
    this.mask = (this.mask + 1) * factor - 1;
    this.size = 0;
    for (let at = 0; at < old.length; at += STRIDE)
      if (old[at + 2] !== 0) this.add(old[at]!, old[at + 1]!, old[at + 2]!);
  }
}
