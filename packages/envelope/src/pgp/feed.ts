import type { Chunks } from "../bytes/chunks.ts";

const never = (): Promise<never> => new Promise(() => {});

/**
 * Hands chunks to OpenPGP.js and carries the source's errors around it. The library rewords an error that passes
 * through, and can leave promises rejected with no handler, so on a failure its input simply goes quiet.
 */
export class Feed {
  readonly stream: ReadableStream<Uint8Array>;
  readonly #chunks: AsyncIterator<Uint8Array>;
  readonly #waiting = new Set<(error: unknown) => void>();
  #failure?: { error: unknown };
  #closed = false;

  constructor(source: Chunks) {
    this.#chunks = source[Symbol.asyncIterator]();
    this.stream = new ReadableStream({ pull: (controller) => this.#pull(controller) }, { highWaterMark: 0 });
  }

  /** Waits for the library's work. Throws the source's error as it is, and the library's as `reword` gives it. */
  wait<T>(work: Promise<T>, reword: (error: unknown) => unknown = (error) => error): Promise<T> {
    // Promise.race would keep every chunk alive for as long as the source had not failed.
    return new Promise<T>((resolve, reject) => {
      if (this.#failure) reject(this.#failure.error);
      this.#waiting.add(reject);
      work.then(resolve, (error: unknown) => reject(reword(error))).finally(() => this.#waiting.delete(reject));
    });
  }

  /** Reads a stream that the library makes from this feed. */
  async *read(output: ReadableStream<Uint8Array>, reword?: (error: unknown) => unknown): AsyncGenerator<Uint8Array> {
    const reader = output.getReader();
    for (;;) {
      const step = await this.wait(reader.read(), reword);
      if (step.done) return;
      if (step.value.length > 0) yield step.value;
    }
  }

  /** Ends all waiting, now and later, with this error. */
  fail(error: unknown): void {
    this.#failure ??= { error };
    for (const reject of this.#waiting) reject(error);
  }

  close(): void {
    this.#closed = true;
    this.#chunks.return?.().catch(() => {});
  }

  async #pull(controller: ReadableStreamDefaultController<Uint8Array>): Promise<void> {
    try {
      const step = await this.#chunks.next();
      if (this.#closed || this.#failure) return never();
      if (step.done) controller.close();
      else controller.enqueue(step.value);
    } catch (error) {
      this.fail(error);
      return never();
    }
  }
}
