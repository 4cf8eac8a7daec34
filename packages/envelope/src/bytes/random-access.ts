import { CHUNK_BYTES } from "./chunks.ts";

/** A stored file. `read` gives exactly the bytes asked for, in memory that it does not reuse. */
export interface RandomAccess {
  size: number;
  read(offset: number, length: number): Promise<Uint8Array>;
}

/** Remembers a failure of the storage, which a library would otherwise report as a damaged package. */
export class WatchedFile implements RandomAccess {
  readonly size: number;
  readonly #file: RandomAccess;
  #failure?: { error: unknown };

  constructor(file: RandomAccess) {
    this.#file = file;
    this.size = file.size;
  }

  async read(offset: number, length: number): Promise<Uint8Array> {
    const wanted = Math.min(length, this.size - offset);
    if (offset < 0 || !(wanted > 0)) return new Uint8Array();
    try {
      const bytes = await this.#file.read(offset, wanted);
      if (bytes.length !== wanted) throw new Error(`Storage gave ${bytes.length} of ${wanted} bytes at ${offset}.`);
      return new Uint8Array(bytes.buffer, bytes.byteOffset, wanted);
    } catch (error) {
      this.#failure ??= { error };
      throw error;
    }
  }

  /** The storage's own error, if there was one. It is the true cause of whatever followed. */
  causeOf(error: unknown): unknown {
    return this.#failure ? this.#failure.error : error;
  }
}

export async function* readAll(file: RandomAccess): AsyncGenerator<Uint8Array> {
  let ahead = file.read(0, CHUNK_BYTES);
  for (let next = CHUNK_BYTES; next < file.size; next += CHUNK_BYTES) {
    const chunk = await ahead;
    ahead = file.read(next, CHUNK_BYTES);
    ahead.catch(() => {});
    yield chunk;
  }
  yield await ahead;
}
