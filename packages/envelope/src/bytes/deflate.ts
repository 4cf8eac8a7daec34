import type { Transform } from "node:stream";
import { CHUNK_BYTES, type Chunks, fromStream, largeChunks, toStream } from "./chunks.ts";
import { nodeStream, nodeZlib } from "./native.ts";

// Node's own CompressionStream works in 16 KB steps and queues thousands of chunks. Its zlib does neither.

export type DeflateFormat = "deflate" | "deflate-raw" | "gzip";

const options = { chunkSize: CHUNK_BYTES, highWaterMark: 2 * CHUNK_BYTES };
const inflaters = { deflate: "createInflate", "deflate-raw": "createInflateRaw", gzip: "createGunzip" } as const;
const deflaters = { deflate: "createDeflate", "deflate-raw": "createDeflateRaw", gzip: "createGzip" } as const;

export function inflate(source: Chunks, format: DeflateFormat): Chunks {
  if (!nodeZlib) return throughWeb(source, new DecompressionStream(format));
  return throughNode(source, nodeZlib[inflaters[format]](options));
}

export function deflate(source: Chunks, format: DeflateFormat): Chunks {
  if (!nodeZlib) return throughWeb(source, new CompressionStream(format));
  return throughNode(source, nodeZlib[deflaters[format]](options));
}

function throughNode(source: Chunks, codec: Transform): Chunks {
  if (!nodeStream) throw new Error("This runtime has Node's zlib but not its streams.");
  // Reading the codec itself would copy its waiting chunks into one. An error anywhere is thrown to the queue's reader.
  const queue = new nodeStream.PassThrough({ objectMode: true, highWaterMark: 1 });
  nodeStream.pipeline(source, codec, queue, () => {});
  return largeChunks(queue);
}

function throughWeb(source: Chunks, codec: GenericTransformStream): Chunks {
  return largeChunks(fromStream(toStream(smallSteps(source)).pipeThrough<Uint8Array>(codec)));
}

/** A browser inflates each chunk whole, and one chunk can grow a thousandfold. */
async function* smallSteps(source: Chunks): AsyncGenerator<Uint8Array> {
  const step = 65_536;
  for await (const chunk of source) for (let at = 0; at < chunk.length; at += step) yield chunk.subarray(at, at + step);
}
