/** Hears the number of bytes read so far. */
export type OnProgress = (bytes: number) => void;

const chunkSize = 4 * 1024 * 1024;

/** Reads one slice ahead and no more, so that memory does not grow with the file. */
export async function* fileChunks(file: Blob, onProgress: OnProgress): AsyncGenerator<Uint8Array> {
  const read = (at: number): Promise<ArrayBuffer | undefined> =>
    file
      .slice(at, at + chunkSize)
      .arrayBuffer()
      .catch(() => undefined);
  let next = read(0);
  for (let at = 0; at < file.size; at += chunkSize) {
    const bytes = await next;
    if (!bytes) throw new Error("The file has been changed or moved since you chose it. Choose it again.");
    next = read(at + chunkSize);
    yield new Uint8Array(bytes);
    onProgress(at + bytes.byteLength);
  }
}

/** Each piece is handed to the browser as it comes, which can keep it on disk. */
export async function blobOf(content: AsyncIterable<Uint8Array>): Promise<Blob> {
  const pieces: Blob[] = [];
  for await (const bytes of content) pieces.push(new Blob([bytes as BlobPart]));
  return new Blob(pieces);
}
