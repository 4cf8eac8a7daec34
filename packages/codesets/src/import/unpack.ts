import { promisify } from "node:util";
import { gunzip } from "node:zlib";
import { CodeSetError } from "../code-set-error.ts";
import type { SourceFile } from "./types.ts";

export interface Member extends SourceFile {
  clues: string[];
  inZip: boolean;
}

const MAX_MEGABYTES = 256;
const MAX_BYTES = MAX_MEGABYTES * 2 ** 20;
const MAX_DEPTH = 3;

/** Files that publishers ship beside a list, some in the very same layout. */
const COMPANION = /addend|(add|delete|revise)d?[-_ ]?codes|errata|correction|transaction|layout|readme/i;

export function isCompanion(name: string): boolean {
  return COMPANION.test(name);
}

/** The files that may hold codes: the file itself, or what is inside it. `skip` hears of the rest. */
export async function unpack(file: SourceFile, skip: (name: string, reason: string) => void): Promise<Member[]> {
  let bytesLeft = MAX_BYTES;
  const spend = (size: number): void => {
    bytesLeft -= size;
    if (bytesLeft < 0) throw tooLarge();
  };

  async function open(member: Member, depth: number): Promise<Member[]> {
    const [first, second, third = 0] = member.bytes;
    const isGzip = first === 0x1f && second === 0x8b;
    const isZip = first === 0x50 && second === 0x4b && third < 8;
    if (!isGzip && !isZip) return [member];
    if (depth === MAX_DEPTH)
      throw new CodeSetError("It holds archives within archives. Unpack it and import the list.");
    if (isGzip) {
      const bytes = await inflate(member.bytes);
      spend(bytes.length);
      return open({ ...member, name: member.name.replace(/\.gz$/i, ""), bytes }, depth + 1);
    }
    const members: Member[] = [];
    for (const inner of await unzip(member, skip, spend)) members.push(...(await open(inner, depth + 1)));
    return members;
  }

  return open({ ...file, clues: [file.name], inZip: false }, 0);
}

async function inflate(bytes: Uint8Array): Promise<Uint8Array> {
  try {
    return await promisify(gunzip)(bytes, { maxOutputLength: MAX_BYTES });
  } catch (error) {
    throw error instanceof RangeError ? tooLarge() : damaged("gzip file");
  }
}

async function unzip(
  zip: Member,
  skip: (name: string, reason: string) => void,
  spend: (size: number) => void,
): Promise<Member[]> {
  const { Uint8ArrayReader, Uint8ArrayWriter, ZipReader } = await import("@zip.js/zip.js");
  const members: Member[] = [];
  try {
    // A copy, because a Buffer's `slice` shares memory where zip.js expects its own.
    const reader = new ZipReader(new Uint8ArrayReader(new Uint8Array(zip.bytes)), {
      useWebWorkers: false,
      checkSignature: true,
    });
    const entries = await reader.getEntries();
    if (entries.some(({ filename }) => filename === "[Content_Types].xml" || filename === "mimetype")) {
      throw new CodeSetError("It is a workbook or a document. Save the list as CSV and import that.");
    }
    for (const entry of entries) {
      if (entry.directory || entry.filename.startsWith("__MACOSX/")) continue;
      const [name = "", ...folders] = entry.filename.split(/[\\/]/).reverse();
      if (!/\.(txt|csv|tsv|gz|zip)$/i.test(name)) skip(name, "not a text file");
      else if (isCompanion(name)) skip(name, "addenda or notes, not a whole list");
      else if (entry.encrypted) throw new CodeSetError("The zip has a password. Unpack it and import the list.");
      else {
        spend(entry.uncompressedSize);
        const bytes = await entry.getData(new Uint8ArrayWriter());
        members.push({ name, bytes, clues: [name, ...folders, ...zip.clues], inZip: true });
      }
    }
  } catch (error) {
    throw error instanceof CodeSetError ? error : damaged("zip");
  }
  return members;
}

function damaged(what: string): CodeSetError {
  return new CodeSetError(`The ${what} is cut off or damaged. Download it again.`);
}

function tooLarge(): CodeSetError {
  return new CodeSetError(`It unpacks to more than ${MAX_MEGABYTES} MB. Unpack it and import only the list.`);
}
