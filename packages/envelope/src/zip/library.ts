import { configure } from "@zip.js/zip.js";
import { CHUNK_BYTES, fromStream, toStream } from "../bytes/chunks.ts";
import { type DeflateFormat, deflate, inflate } from "../bytes/deflate.ts";
import { nodeZlib } from "../bytes/native.ts";

export { type FileEntry, Reader, ZipReader, ZipWriter } from "@zip.js/zip.js";

function streamClass(codec: typeof inflate): never {
  return class {
    readonly readable: ReadableStream<Uint8Array>;
    readonly writable: WritableStream<Uint8Array>;

    constructor(format: string) {
      // For Deflate64, which Windows uses on large files, the library then falls back on its own code.
      if (!["deflate", "deflate-raw", "gzip"].includes(format)) throw new TypeError(`Unsupported format: ${format}`);
      const input = new TransformStream<Uint8Array, Uint8Array>();
      this.writable = input.writable;
      this.readable = toStream({
        [Symbol.asyncIterator]: () =>
          codec(fromStream(input.readable), format as DeflateFormat)[Symbol.asyncIterator](),
      });
    }
  } as never;
}

configure({
  useWebWorkers: false,
  // The library queues streams beyond this number, and a small package must not wait for large ones.
  maxWorkers: 1024,
  chunkSize: nodeZlib ? CHUNK_BYTES : 65_536,
  ...(nodeZlib && { CompressionStream: streamClass(deflate), DecompressionStream: streamClass(inflate) }),
});
