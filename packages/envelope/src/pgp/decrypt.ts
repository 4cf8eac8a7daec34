import {
  CompressedDataPacket,
  type Config,
  createMessage,
  decrypt,
  enums,
  type PrivateKey,
  readMessage,
  verify,
} from "openpgp";
import { ByteReader } from "../bytes/byte-reader.ts";
import { type Chunks, drain, resumable } from "../bytes/chunks.ts";
import { inflate } from "../bytes/deflate.ts";
import { pgpConfig } from "../keys/policy.ts";
import { expandsTooFar, withinLimit } from "../limits.ts";
import { PackageRejected, tampered } from "../rejection.ts";
import { binaryMessage, notEncrypted } from "./armour.ts";
import { Feed } from "./feed.ts";
import { widenPackets } from "./packets.ts";
import { sessionKeyOf } from "./session-key.ts";
import type { SignatureCheck, Signers } from "./signers.ts";

export interface DecryptOptions {
  agencyKeys: PrivateKey[];
  signers: Signers;
  maxExpandedBytes: number;
}

export interface Decrypted {
  /** The bytes as they were signed: a text-mode message keeps its CR LF. Ends well only if nothing was changed. */
  data: Chunks;
  /** These settle once `data` has ended. */
  signatures: SignatureCheck[];
  close(): void;
}

const { packet } = enums;
const unencryptedTags = [packet.compressedData, packet.literalData, packet.onePassSignature, packet.signature];
const encryptedTags = [
  packet.symmetricallyEncryptedData,
  packet.symEncryptedIntegrityProtectedData,
  packet.aeadEncryptedData,
];
const keyTags = [packet.publicKey, packet.secretKey];

/** Decrypts as a stream. The library does the cryptography; inflating is taken out of its hands, for speed. */
export async function decryptMessage(source: Chunks, options: DecryptOptions): Promise<Decrypted> {
  const feed = new Feed(widenPackets(binaryMessage(source), outerPacketCheck()));
  try {
    let compressed = false;
    const config = leavingCompressed(feed, () => {
      if (compressed) feed.fail(tampered());
      compressed = true;
    });
    const message = await feed.wait(readMessage({ binaryMessage: feed.stream, config: pgpConfig }), tampered);
    const sessionKeys = await sessionKeyOf(message, options.agencyKeys);
    const { data, signatures } = await feed.wait(
      decrypt({ message, sessionKeys, ...verifying(options, config) }),
      tampered,
    );
    const plain = resumable(feed.read(data, tampered));
    const inner = compressed ? await decompress(plain, options) : { data: plain, signatures, close(): void {} };
    return {
      data: withinLimit(inner.data, options.maxExpandedBytes),
      signatures: inner.signatures,
      close(): void {
        inner.close();
        feed.close();
      },
    };
  } catch (error) {
    feed.close();
    throw error;
  }
}

function verifying({ signers }: DecryptOptions, config: Config) {
  return { verificationKeys: signers.keys, date: signers.latest, format: "binary", config } as const;
}

function outerPacketCheck(): (tag: number) => void {
  let first = true;
  return (tag) => {
    if (first && [...unencryptedTags, ...keyTags].includes(tag)) throw notEncrypted();
    first = false;
    if (unencryptedTags.includes(tag)) throw tampered();
    if (tag !== packet.symmetricallyEncryptedData) return;
    throw new PackageRejected(
      "no-integrity",
      "The file is encrypted without integrity protection, so a change to it could go unnoticed. " +
        "Encrypt it again with a current GnuPG, without --rfc2440 or --disable-mdc.",
    );
  };
}

/** Settings under which the library hands back a compressed packet's body as though it were the data. */
function leavingCompressed(feed: Feed, onCompressed: () => void): Config {
  class LeftCompressed extends CompressedDataPacket {
    override async read(body: Uint8Array): Promise<void> {
      onCompressed();
      Object.assign(this, { packets: (await createMessage({ binary: body })).packets });
    }
  }
  // The library waits for ever on what looks like an encrypted packet inside another, and damage can look like one.
  const refused = encryptedTags.map(
    (tag) =>
      class {
        static readonly tag = tag;
        read = (): void => feed.fail(tampered());
      },
  );
  return { ...pgpConfig, additionalAllowedPackets: [LeftCompressed, ...refused] };
}

async function decompress(body: Chunks, options: DecryptOptions): Promise<Decrypted> {
  const limit = options.maxExpandedBytes;
  const config = { ...pgpConfig, maxDecompressedMessageSize: limit };
  const reword = (error: unknown): PackageRejected =>
    /maximum decompressed/i.test(String(error)) ? expandsTooFar(limit) : tampered();
  const feed = new Feed(innerPackets(body));
  try {
    const message = await feed.wait(readMessage({ binaryMessage: feed.stream, config }), reword);
    const { data, signatures } = await feed.wait(verify({ message, ...verifying(options, config) }), reword);
    async function* checked(): AsyncGenerator<Uint8Array> {
      yield* feed.read(data, reword);
      // The integrity check comes after the compressed data's own end.
      await drain(body);
    }
    return { data: checked(), signatures, close: () => feed.close() };
  } catch (error) {
    feed.close();
    throw error;
  }
}

async function* innerPackets(body: Chunks): AsyncGenerator<Uint8Array> {
  const reader = new ByteReader(body);
  const [algorithm] = await reader.peek(1);
  if (algorithm !== enums.compression.zip && algorithm !== enums.compression.zlib) {
    // Only the library reads BZip2. This byte starts a compressed packet that runs to the end of its input.
    yield Uint8Array.of(0xa3);
    return yield* reader.rest();
  }
  await reader.read(1);
  const inflated = inflate(reader.rest(), algorithm === enums.compression.zip ? "deflate-raw" : "deflate");
  try {
    yield* widenPackets(inflated, (tag) => {
      if (tag === packet.compressedData) throw tampered();
    });
  } catch {
    // A fault in the layer below, such as a file that was cut off, is the true cause, and is thrown again here.
    await body[Symbol.asyncIterator]().next();
    throw tampered();
  }
}
