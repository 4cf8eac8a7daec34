import { closeSync, fstatSync, openSync, readSync } from "node:fs";

const CHUNK_SIZE = 1 << 20;

const REASONS: Record<string, string> = {
  ENOENT: "there is no such file or folder",
  EACCES: "permission was denied",
  EISDIR: "it is a folder",
  ENOSPC: "the disk is full",
};

export function fileError(verb: string, path: string, error: unknown): Error {
  const { code = "", message } = error as NodeJS.ErrnoException;
  return new Error(`Cannot ${verb} ${path}: ${REASONS[code] ?? message}.`);
}

/**
 * A file's bytes, or a pipe's. `onProgress` gets the bytes read and the size, which is 0 for a pipe. Chunks that the caller
 * puts in `spare` are filled again.
 */
export function* fileChunks(
  path: string,
  onProgress?: (done: number, size: number) => void,
  spare: Uint8Array[] = [],
): Generator<Uint8Array> {
  let file: number | undefined;
  try {
    file = openSync(path, "r");
    const { size } = fstatSync(file);
    for (let done = 0; ; ) {
      const used = spare.pop();
      const chunk = used?.length === CHUNK_SIZE ? used : Buffer.allocUnsafeSlow(CHUNK_SIZE);
      const read = readSync(file, chunk);
      if (read === 0) return;
      yield chunk.subarray(0, read);
      done += read;
      onProgress?.(done, size);
    }
  } catch (error) {
    throw fileError("read", path, error);
  } finally {
    if (file !== undefined) closeSync(file);
  }
}
