import {
  type AnyPacket,
  CompressedDataPacket,
  createMessage,
  encrypt,
  enums,
  type Key,
  Message,
  PacketList,
  type PrivateKey,
  sign,
} from "openpgp";
import { type Chunks, collect, drain, fromStream, largeChunks } from "../bytes/chunks.ts";
import { deflate } from "../bytes/deflate.ts";
import type { Chosen } from "../keys/choose-key.ts";
import { pgpConfig } from "../keys/policy.ts";
import { Feed } from "./feed.ts";

type ByteStream = ReadableStream<Uint8Array>;

// Processors have instructions for SHA-256, and every size of DSA key can use it.
const config = { ...pgpConfig, preferredHashAlgorithm: enums.hash.sha256 };

function signing({ key, id, date }: Chosen<PrivateKey>) {
  return { signingKeys: key, signingKeyIDs: id, date, format: "binary", config } as const;
}

/** Signs, compresses and encrypts in one pass, as `gpg --sign --encrypt` does. */
export async function* encryptMessage(
  source: Chunks,
  filename: string,
  recipient: Chosen<Key>,
  signer?: Chosen<PrivateKey>,
): AsyncGenerator<Uint8Array> {
  const plain = new Feed(source);
  let compressed: Feed | undefined;
  try {
    // The name inside a message has room for 255 bytes.
    const fits = new TextEncoder().encode(filename).length < 256;
    const literal = await createMessage({ binary: plain.stream, filename: fits ? filename : "" });
    const packets = signer ? await sign({ message: literal, ...signing(signer) }) : literal.write();
    compressed = new Feed(compressedBody(plain.read(packets as ByteStream)));
    const encrypted = await encrypt({
      message: messageOf(compressed.stream),
      encryptionKeys: recipient.key,
      encryptionKeyIDs: recipient.id,
      format: "binary",
      config,
    });
    yield* largeChunks(compressed.read(encrypted as ByteStream));
  } finally {
    compressed?.close();
    plain.close();
  }
}

async function* compressedBody(packets: Chunks): AsyncGenerator<Uint8Array> {
  yield Uint8Array.of(enums.compression.zip);
  yield* deflate(packets, "deflate-raw");
}

/** Under Node the library's own compression reads far ahead of its output, so it is given a finished packet. */
function messageOf(body: ByteStream): Message<ByteStream> {
  const packets = new PacketList<AnyPacket>();
  packets.push(Object.assign(new CompressedDataPacket(), { write: () => body }));
  return new Message(packets);
}

/** Passes the source on as `data`. Once that has been read, `signature` is its detached signature. */
export function signAlong(source: Chunks, signer: Chosen<PrivateKey>): { data: Chunks; signature: Chunks } {
  const copy = new TransformStream<Uint8Array, Uint8Array>();
  let made: Promise<Uint8Array> | undefined;
  async function* data(): AsyncGenerator<Uint8Array> {
    const message = await createMessage({ binary: copy.readable });
    // Asked for bytes instead of an object, the library would keep all the data in memory while it signs.
    const pending = await sign({ message, detached: true, ...signing(signer), format: "object" });
    const reading = drain(fromStream(message.getLiteralData() as ByteStream));
    made = Promise.all([collect(fromStream(pending.write() as ByteStream)), reading]).then(([bytes]) => bytes);
    made.catch(() => {});
    const writer = copy.writable.getWriter();
    for await (const chunk of source) {
      await writer.write(chunk);
      yield chunk;
    }
    await writer.close();
  }
  async function* signature(): AsyncGenerator<Uint8Array> {
    if (made) yield await made;
  }
  return { data: data(), signature: signature() };
}
