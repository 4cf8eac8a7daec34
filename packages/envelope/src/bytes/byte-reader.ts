import { type Chunks, joinBytes } from "./chunks.ts";

/** Reads chunks a few bytes at a time. */
export class ByteReader {
  readonly #chunks: AsyncIterator<Uint8Array>;
  #held: Uint8Array = new Uint8Array();

  constructor(source: Chunks) {
    this.#chunks = source[Symbol.asyncIterator]();
  }

  /** The next bytes, left unread. There are fewer only at the end. */
  async peek(length: number): Promise<Uint8Array> {
    while (this.#held.length < length) {
      const step = await this.#chunks.next();
      if (step.done) break;
      this.#held = this.#held.length === 0 ? step.value : joinBytes([this.#held, step.value]);
    }
    return this.#held.subarray(0, length);
  }

  /** The next bytes. There are fewer only at the end. */
  async read(length: number): Promise<Uint8Array> {
    if (this.#held.length < length) await this.peek(length);
    return this.#take(length);
  }

  /** Up to `most` bytes, without copying. There are none only at the end. */
  async readSome(most: number): Promise<Uint8Array> {
    if (this.#held.length === 0) await this.peek(1);
    return this.#take(most);
  }

  async *rest(): AsyncGenerator<Uint8Array> {
    try {
      while ((await this.peek(1)).length > 0) yield this.#take(this.#held.length);
    } finally {
      await this.close();
    }
  }

  async close(): Promise<void> {
    await this.#chunks.return?.();
  }

  #take(most: number): Uint8Array {
    const taken = this.#held.subarray(0, most);
    this.#held = this.#held.subarray(taken.length);
    return taken;
  }
}
