/** An object's bytes, by position or from the start. */
export interface ObjectReader extends AsyncIterable<Uint8Array> {
  size: number;
  /** Gives fewer bytes only at the end of the object. */
  read(offset: number, length: number): Promise<Uint8Array>;
}

export interface ChunkPlace {
  offset: number;
  length: number;
  blob: string;
}

export function sealedReader(chunks: ChunkPlace[], unseal: (chunk: ChunkPlace) => Promise<Uint8Array>): ObjectReader {
  // Readers go forward in steps far smaller than a chunk.
  let latest: { chunk: ChunkPlace; bytes: Promise<Uint8Array> } | undefined;
  function bytesOf(chunk: ChunkPlace): Promise<Uint8Array> {
    if (latest?.chunk !== chunk) latest = { chunk, bytes: unseal(chunk) };
    return latest.bytes;
  }

  const size = chunks.reduce((sum, chunk) => sum + chunk.length, 0);
  return {
    size,
    async read(offset, length) {
      const end = Math.min(offset + length, size);
      const result = new Uint8Array(Math.max(end - offset, 0));
      for (const chunk of chunks) {
        if (chunk.offset >= end) break;
        if (chunk.offset + chunk.length <= offset) continue;
        const from = Math.max(offset, chunk.offset);
        result.set((await bytesOf(chunk)).subarray(from - chunk.offset, end - chunk.offset), from - offset);
      }
      return result;
    },
    async *[Symbol.asyncIterator]() {
      for (const chunk of chunks) yield await unseal(chunk);
    },
  };
}
