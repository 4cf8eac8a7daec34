import { CHUNK_BYTES, type Chunks, largeChunks, written } from "../bytes/chunks.ts";
import type { RandomAccess } from "../bytes/random-access.ts";
import { expandsTooFar } from "../limits.ts";
import { cutOff, PackageRejected } from "../rejection.ts";
import { type FileEntry, Reader, ZipReader } from "./library.ts";

export interface Member {
  /** Without its folders. */
  name: string;
  size: number;
  read(): Chunks;
}

const litter = /(^|\/)(__MACOSX\/|\._[^/]*$|(\.DS_Store|Thumbs\.db|desktop\.ini)$)/i;
const readableMethods = { stored: 0, deflate: 8, deflate64: 9 };

class StoredZip extends Reader<RandomAccess> {
  readonly #file: RandomAccess;

  constructor(file: RandomAccess) {
    super(file);
    this.#file = file;
    this.size = file.size;
  }

  override async readUint8Array(offset: number, length: number): Promise<Uint8Array<ArrayBuffer>> {
    // The library reads the whole directory at once, at whatever size the zip claims for it.
    if (Math.min(length, this.size - offset) > 8 * CHUNK_BYTES) throw tooManyEntries();
    return (await this.#file.read(offset, length)) as Uint8Array<ArrayBuffer>;
  }
}

/** The files in a zip, apart from what macOS and Windows add unasked. Nothing is ever written under their names. */
export async function readZip(file: RandomAccess, maxEntries: number, maxExpandedBytes: number): Promise<Member[]> {
  const zip = new ZipReader(new StoredZip(file), { filenameValidation: "tolerant", checkCrc32: true });
  const members: Member[] = [];
  let count = 0;
  try {
    for await (const entry of zip.getEntriesGenerator()) {
      if (++count > maxEntries) throw tooManyEntries();
      const path = entry.filename.replaceAll("\\", "/");
      if (entry.directory || path.endsWith("/") || litter.test(path)) continue;
      checkEntry(entry, maxExpandedBytes);
      const name = path.slice(path.lastIndexOf("/") + 1);
      members.push({ name, size: entry.uncompressedSize, read: () => readEntry(entry) });
    }
  } catch (error) {
    throw reword(error);
  }
  return members;
}

function checkEntry(entry: FileEntry, maxExpandedBytes: number): void {
  if (entry.encrypted) throw passwordProtected();
  if (!Object.values(readableMethods).includes(entry.compressionMethod)) {
    throw new PackageRejected(
      "zip-method",
      "The zip uses a compression method that cannot be read here, such as BZip2 or LZMA. " +
        "Zip it again with the ordinary method, Deflate.",
    );
  }
  // The library stops a member that runs past its stated size.
  if (entry.uncompressedSize > maxExpandedBytes) throw expandsTooFar(maxExpandedBytes);
}

async function* readEntry(entry: FileEntry): AsyncGenerator<Uint8Array> {
  try {
    yield* largeChunks(written((sink) => entry.getData(sink)));
  } catch (error) {
    throw reword(error);
  }
}

function reword(error: unknown): PackageRejected {
  if (error instanceof PackageRejected) return error;
  const text = String(error);
  if (/encrypted/i.test(text)) return passwordProtected();
  if (/End of central directory not found/i.test(text)) return cutOff("zip");
  return new PackageRejected(
    "zip-damaged",
    "The zip is damaged, or is one piece of a split zip. Make it again as one file, and test it (unzip -t).",
  );
}

function passwordProtected(): PackageRejected {
  return new PackageRejected(
    "zip-password",
    "The zip is protected with a password, which the agency does not have. Zip the files again without one.",
  );
}

function tooManyEntries(): PackageRejected {
  return new PackageRejected(
    "wrong-members",
    "The zip holds far more files than a package can. Zip only the submission itself, not the folder that it is in.",
  );
}
