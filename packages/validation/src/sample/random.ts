/** A fraction from 0 up to 1 that depends on the whole number `key` alone. */
export function fractionFor(key: number): number {
  let bits = (key % 4294967296) ^ Math.imul(Math.floor(key / 4294967296) + 1, 0x9e3779b9);
  bits = Math.imul(bits ^ (bits >>> 16), 0x85ebca6b);
  bits = Math.imul(bits ^ (bits >>> 13), 0xc2b2ae35);
  return ((bits ^ (bits >>> 16)) >>> 0) / 4294967296;
}

/** A small seeded generator (xorshift), so that one seed always gives one file. */
export class Random {
  private state = 1;

  seed(seed: number): void {
    this.state = Math.imul(seed + 0x9e3779b9, 0x85ebca6b) | 1;
    for (let warmUp = 0; warmUp < 8; warmUp++) this.fraction();
  }

  fraction(): number {
    this.state ^= this.state << 13;
    this.state ^= this.state >>> 17;
    this.state ^= this.state << 5;
    return (this.state >>> 0) / 4294967296;
  }

  between(low: number, high: number): number {
    return low + Math.floor(this.fraction() * (high - low + 1));
  }

  pick<T>(items: readonly T[]): T {
    return items[this.between(0, items.length - 1)]!;
  }
}
