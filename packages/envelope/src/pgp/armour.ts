import { ByteReader } from "../bytes/byte-reader.ts";
import type { Chunks } from "../bytes/chunks.ts";
import { NodeBuffer } from "../bytes/native.ts";
import { cutOff, PackageRejected, tampered } from "../rejection.ts";
import { packetTag } from "./packets.ts";

/** Enough of a file to hold its armour headers, or to tell what it is. */
export const HEAD_BYTES = 4096;

const armourHeaders = /^-----BEGIN PGP MESSAGE-----[ \t\r]*\n(?:[^\n]*:[^\n]*\n)*/m;

/** One character for each byte. Only those in ASCII are sure to keep their numbers. */
export function byteText(bytes: Uint8Array): string {
  if (NodeBuffer) return NodeBuffer.from(bytes.buffer, bytes.byteOffset, bytes.length).toString("latin1");
  return new TextDecoder("latin1").decode(bytes);
}

export function notEncrypted(): PackageRejected {
  return new PackageRejected(
    "not-encrypted",
    "The file is named as an encrypted file, but it is not encrypted with OpenPGP. Signing or renaming it is not " +
      "enough. Encrypt the data file to the agency's public key (gpg --encrypt).",
  );
}

/**
 * The binary form of a message, whether or not it came armoured. The library's own reader holds all that follows a
 * stray character in memory. The armour's checksum is ignored, as RFC 9580 asks.
 */
export async function* binaryMessage(source: Chunks): AsyncGenerator<Uint8Array> {
  const reader = new ByteReader(source);
  try {
    const head = await reader.peek(HEAD_BYTES);
    const text = byteText(head).replace(/^\xef\xbb\xbf/, "\n\n\n");
    const headers = armourHeaders.exec(text);
    if (headers) {
      await reader.read(headers.index + headers[0].length);
      yield* decodeArmour(reader.rest());
    } else if (packetTag(head[0] ?? 0) === undefined) throw notEncrypted();
    else yield* reader.rest();
  } finally {
    await reader.close();
  }
}

async function* decodeArmour(source: Chunks): AsyncGenerator<Uint8Array> {
  let carried = "";
  let footer: string | undefined;
  for await (const chunk of source) {
    const text = byteText(chunk).replace(/[\r\n \t]/g, "");
    if (footer !== undefined) {
      footer = (footer + text.slice(0, HEAD_BYTES)).slice(0, HEAD_BYTES);
      continue;
    }
    const end = text.search(/[^A-Za-z0-9+/]/);
    if (end >= 0) footer = text.slice(end, end + HEAD_BYTES);
    const digits = carried + (end < 0 ? text : text.slice(0, end));
    const whole = digits.length - (digits.length % 4);
    carried = digits.slice(whole);
    yield decodeBase64(digits.slice(0, whole));
  }
  if (!footer?.includes("-----END")) throw /^[^=-]/.test(footer ?? "") ? tampered() : cutOff("encrypted file");
  // A second message after the first would otherwise be dropped without a word.
  if (carried.length === 1 || !/^[^-]{0,7}-----END/.test(footer) || footer.includes("-----BEGIN")) throw tampered();
  yield decodeBase64(carried);
}

function decodeBase64(digits: string): Uint8Array {
  if (NodeBuffer) return NodeBuffer.from(digits, "base64");
  return Uint8Array.from(atob(digits), (character) => character.charCodeAt(0));
}
