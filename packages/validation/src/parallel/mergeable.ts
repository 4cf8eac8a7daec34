/**
 * Part of a run's state that another thread can add to. Both threads build the same run, so their parts pair up.
 * `lineBefore` is the number of the line before the block.
 */
export interface Mergeable<Share = unknown> {
  /** On a helper: what the block added, after which the part starts again from nothing. */
  take(): Share;
  /** Whether the share can be added. Whatever this does must do no harm if the block is then read in order after all. */
  admit?(share: Share, lineBefore: number): boolean;
  add?(share: Share, lineBefore: number): void;
}

/** A sum over records. */
export class Counter implements Mergeable<number> {
  value = 0;

  take(): number {
    const { value } = this;
    this.value = 0;
    return value;
  }

  /** Fractions would add up differently in another order. */
  admit(share: number): boolean {
    return !(Math.abs(share % 1) > 0 || Math.abs(this.value % 1) > 0);
  }

  add(share: number): void {
    this.value += share;
  }
}

/** Whole numbers, such as key hashes, that are gathered now and looked up together later. */
export class IntLog {
  length = 0;
  values = new Int32Array(1024);

  push(value: number): void {
    if (this.length === this.values.length) {
      const larger = new Int32Array(this.length * 2);
      larger.set(this.values);
      this.values = larger;
    }
    this.values[this.length++] = value;
  }

  take(): Int32Array {
    const taken = this.values.slice(0, this.length);
    this.length = 0;
    return taken;
  }
}
