import type { ByteSource } from "@clearbatch/validation";

export type Chunks = AsyncIterable<Uint8Array>;

/** Each chunk pays for a dozen stream layers inside the libraries, so chunks are large. */
export const CHUNK_BYTES = 2 ** 20;

export function joinBytes(parts: Uint8Array[]): Uint8Array {
  const [only] = parts;
  // A Node Buffer becomes a plain view, so that the engine sees one kind of array.
  if (only && parts.length === 1) return new Uint8Array(only.buffer, only.byteOffset, only.length);
  const joined = new Uint8Array(parts.reduce((sum, part) => sum + part.length, 0));
  let at = 0;
  for (const part of parts) {
    joined.set(part, at);
    at += part.length;
  }
  return joined;
}

/** Joins small chunks and passes large ones on uncopied. */
export async function* largeChunks(source: ByteSource): AsyncGenerator<Uint8Array> {
  let parts: Uint8Array[] = [];
  let length = 0;
  for await (const chunk of source) {
    if (chunk.length === 0) continue;
    parts.push(chunk);
    length += chunk.length;
    if (length < CHUNK_BYTES / 4) continue;
    yield joinBytes(parts);
    parts = [];
    length = 0;
  }
  if (length > 0) yield joinBytes(parts);
}

export async function collect(source: Chunks): Promise<Uint8Array> {
  const parts: Uint8Array[] = [];
  for await (const chunk of source) parts.push(chunk);
  return joinBytes(parts);
}

export async function drain(source: Chunks): Promise<void> {
  for await (const _ of source);
}

/** Lets a second loop carry on where the first stopped. Once the source has failed, every loop gets that error. */
export function resumable(source: Chunks): Chunks {
  const iterator = source[Symbol.asyncIterator]();
  let last: Promise<IteratorResult<Uint8Array>> | undefined;
  const next = (): Promise<IteratorResult<Uint8Array>> => {
    last = last ? last.then(() => iterator.next()) : iterator.next();
    return last;
  };
  return { [Symbol.asyncIterator]: () => ({ next }) };
}

/** Safari's streams cannot be iterated. */
export async function* fromStream(stream: ReadableStream<Uint8Array>): AsyncGenerator<Uint8Array> {
  const reader = stream.getReader();
  try {
    for (let step = await reader.read(); !step.done; step = await reader.read()) yield step.value;
  } finally {
    reader.cancel().catch(() => {});
  }
}

export function toStream(source: Chunks): ReadableStream<Uint8Array> {
  const iterator = source[Symbol.asyncIterator]();
  return new ReadableStream<Uint8Array>(
    {
      async pull(controller): Promise<void> {
        const step = await iterator.next();
        if (step.done) controller.close();
        else controller.enqueue(step.value);
      },
      cancel: () => void iterator.return?.().catch(() => {}),
    },
    { highWaterMark: 0 },
  );
}

/** Yields what `produce` writes, and holds it back while the reader is busy. */
export async function* written(
  produce: (sink: WritableStream<Uint8Array>) => Promise<unknown>,
): AsyncGenerator<Uint8Array> {
  let control: TransformStreamDefaultController<Uint8Array> | undefined;
  const pipe = new TransformStream<Uint8Array, Uint8Array>({
    start(controller): void {
      control = controller;
    },
  });
  const produced = produce(pipe.writable);
  produced.catch((error: unknown) => control?.error(error));
  yield* fromStream(pipe.readable);
  await produced;
}
