import { enums } from "openpgp";
import { ByteReader } from "../bytes/byte-reader.ts";
import { CHUNK_BYTES, type Chunks, joinBytes } from "../bytes/chunks.ts";
import { cutOff, tampered } from "../rejection.ts";

// Packet framing only (RFC 9580, section 4.2). What a packet holds is left to OpenPGP.js.

const dataTags = new Set<number>([
  enums.packet.compressedData,
  enums.packet.symmetricallyEncryptedData,
  enums.packet.literalData,
  enums.packet.symEncryptedIntegrityProtectedData,
  enums.packet.aeadEncryptedData,
]);

// The library holds every packet but one data packet in memory, so the others are bounded here.
const MAX_PACKETS = 100;
const MAX_SMALL_PACKET_BYTES = 65_536;

interface BodyLength {
  bytes: number;
  /** Whether another length follows these bytes. */
  partial: boolean;
}

/** The type of packet that starts with this byte, if any does. */
export function packetTag(firstByte: number): number | undefined {
  if (!(firstByte & 0x80)) return undefined;
  return firstByte & 0x40 ? firstByte & 0x3f : (firstByte >> 2) & 0x0f;
}

/**
 * The same packets, with the data packet cut into large pieces. GnuPG cuts it every 8 KB, and the library's cost is by
 * the piece. `inspect` sees each packet's type before the library does, and may throw.
 */
export async function* widenPackets(source: Chunks, inspect: (tag: number) => void): AsyncGenerator<Uint8Array> {
  const reader = new ByteReader(source);
  let hasData = false;
  try {
    for (let count = 0; ; count++) {
      const [first] = await reader.read(1);
      if (first === undefined) break;
      const tag = packetTag(first);
      if (tag === undefined || count === MAX_PACKETS || (hasData && dataTags.has(tag))) throw tampered();
      inspect(tag);
      const length = first & 0x40 ? await readLength(reader) : await readLegacyLength(reader, first & 3);
      const header = Uint8Array.of(0xc0 | tag);
      if (dataTags.has(tag)) {
        hasData = true;
        yield header;
        yield* widenBody(reader, length);
      } else {
        if (length.partial || length.bytes > MAX_SMALL_PACKET_BYTES) throw tampered();
        yield joinBytes([header, lastPiece(await readExactly(reader, length.bytes))]);
      }
    }
    if (!hasData) throw cutOff("encrypted file");
  } finally {
    await reader.close();
  }
}

async function* widenBody(reader: ByteReader, first: BodyLength): AsyncGenerator<Uint8Array> {
  let piece = partialPiece();
  let filled = 1;
  for (let length = first; ; length = await readLength(reader)) {
    for (let left = length.bytes; left > 0; ) {
      const bytes = await reader.readSome(Math.min(left, piece.length - filled));
      if (bytes.length === 0) {
        if (left === Number.POSITIVE_INFINITY) break;
        throw cutOff("encrypted file");
      }
      piece.set(bytes, filled);
      filled += bytes.length;
      left -= bytes.length;
      if (filled < piece.length) continue;
      yield piece;
      piece = partialPiece();
      filled = 1;
    }
    if (!length.partial) break;
  }
  yield lastPiece(piece.subarray(1, filled));
}

function partialPiece(): Uint8Array {
  const piece = new Uint8Array(1 + CHUNK_BYTES);
  piece[0] = 0xe0 | Math.log2(CHUNK_BYTES);
  return piece;
}

function lastPiece(body: Uint8Array): Uint8Array {
  const size = body.length;
  return joinBytes([Uint8Array.of(0xff, size >>> 24, size >>> 16, size >>> 8, size), body]);
}

async function readLength(reader: ByteReader): Promise<BodyLength> {
  const first = await readNumber(reader, 1);
  if (first < 192) return { bytes: first, partial: false };
  if (first < 224) return { bytes: (first - 192) * 256 + (await readNumber(reader, 1)) + 192, partial: false };
  if (first < 255) return { bytes: 2 ** (first & 0x1f), partial: true };
  return { bytes: await readNumber(reader, 4), partial: false };
}

async function readLegacyLength(reader: ByteReader, kind: number): Promise<BodyLength> {
  return { bytes: kind === 3 ? Number.POSITIVE_INFINITY : await readNumber(reader, 2 ** kind), partial: false };
}

async function readNumber(reader: ByteReader, width: number): Promise<number> {
  return (await readExactly(reader, width)).reduce((value, byte) => value * 256 + byte, 0);
}

async function readExactly(reader: ByteReader, length: number): Promise<Uint8Array> {
  const bytes = await reader.read(length);
  if (bytes.length < length) throw cutOff("encrypted file");
  return bytes;
}
