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
  private cell: Float64Array = new Float64Array(1);

  get value(): number {
    return this.cell[0]!;
  }

  set value(value: number) {
    this.cell[0] = value;
  }

  /** Moves the sum to where a record program can add to it. */
  keepIn(cell: Float64Array): void {
    cell.set(this.cell);
    this.cell = cell;
  }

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
    if (this.length === this.values.length) this.grow(1);
    this.values[this.length++] = value;
  }

  pushAll(values: Int32Array): void {
    if (this.length + values.length > this.values.length) this.grow(values.length);
    this.values.set(values, this.length);
    this.length += values.length;
  }

  private grow(by: number): void {
    const larger = new Int32Array((this.length + by) * 2);
    larger.set(this.values);
    this.values = larger;
  }

  take(): Int32Array {
    const taken = this.values.slice(0, this.length);
    this.length = 0;
    return taken;
  }
}
