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
