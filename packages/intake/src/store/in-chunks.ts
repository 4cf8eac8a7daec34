import type { ByteSource } from "@clearbatch/validation";

/** Regroups bytes into chunks of one size. If the source breaks, what had arrived is yielded before the error. */
export async function* inChunks(source: ByteSource, size: number): AsyncGenerator<Uint8Array> {
  let waiting: Uint8Array[] = [];
  let length = 0;
  try {
    for await (let bytes of source) {
      while (length + bytes.length >= size) {
        const taken = size - length;
        const chunk = Buffer.concat([...waiting, bytes.subarray(0, taken)]);
        [waiting, length, bytes] = [[], 0, bytes.subarray(taken)];
        yield chunk;
      }
      waiting.push(bytes);
      length += bytes.length;
    }
  } finally {
    if (length > 0) yield Buffer.concat(waiting);
  }
}
