import { randomBytes, randomUUID } from "node:crypto";
import type { ByteSource } from "@clearbatch/validation";
import type { Clock } from "../platform/clock.ts";
import type { Database } from "../platform/database.ts";
import { IntakeError } from "../platform/errors.ts";
import type { Blobs } from "./blobs.ts";
import { decrypt, encrypt } from "./cipher.ts";
import { inChunks } from "./in-chunks.ts";
import type { Keyring } from "./keyring.ts";
import { type ObjectReader, sealedReader } from "./sealed-reader.ts";

/** The one place where patient data rests. Each object has its own key, and is sealed in chunks as it arrives. */
export interface SealedStore {
  /** Makes an object, empty unless `content` is given, and returns its id. A failure leaves none. */
  create(content?: ByteSource): Promise<string>;
  /** Adds to an object whose size is `offset`, and returns the new size. What came before a break is kept. */
  append(id: string, offset: number, content: ByteSource): Promise<number>;
  open(id: string): Promise<ObjectReader>;
  remove(id: string): Promise<void>;
}

const format = 1;
const chunkSize = 4 * 1024 * 1024;

const keyContext = (id: string): string => `object:${id}`;
const chunkContext = (id: string, offset: number): string => `${format}:${id}:${offset}`;

export function sealedStore(parts: { db: Database; keyring: Keyring; clock: Clock; blobs: Blobs }): SealedStore {
  const { db, keyring, clock, blobs } = parts;

  async function keyOf(id: string): Promise<Buffer> {
    const object = await db.storedObject.findUniqueOrThrow({ where: { id } });
    if (object.format !== format)
      throw new Error(`Object ${id} is in format ${object.format}, which needs a later release.`);
    return keyring.open(keyContext(id), object.sealedKey);
  }

  async function appendChunk(id: string, key: Buffer, offset: number, bytes: Uint8Array): Promise<void> {
    // Two writers may race for one offset. Each writes a blob of its own, and the database picks the winner.
    const blob = `${offset}-${randomBytes(6).toString("hex")}`;
    await blobs.put(id, blob, encrypt(key, chunkContext(id, offset), bytes));
    await db.$transaction(async (tx) => {
      const grown = await tx.storedObject.updateMany({
        where: { id, size: offset },
        data: { size: offset + bytes.length },
      });
      if (grown.count === 0)
        throw new IntakeError("conflict", "The upload has moved on. Ask for its offset and resume.");
      await tx.storedChunk.create({ data: { objectId: id, offset, length: bytes.length, blob } });
    });
  }

  async function append(id: string, offset: number, content: ByteSource): Promise<number> {
    const key = await keyOf(id);
    let size = offset;
    for await (const bytes of inChunks(content, chunkSize)) {
      await appendChunk(id, key, size, bytes);
      size += bytes.length;
    }
    return size;
  }

  async function remove(id: string): Promise<void> {
    // The key goes first, so that whatever a crash leaves behind cannot be opened.
    await db.storedObject.deleteMany({ where: { id } });
    await blobs.removeAll(id);
  }

  return {
    append,
    remove,
    async create(content) {
      const id = randomUUID();
      const sealedKey = keyring.seal(keyContext(id), randomBytes(32));
      await db.storedObject.create({ data: { id, format, sealedKey, createdAt: clock.now() } });
      try {
        if (content) await append(id, 0, content);
        return id;
      } catch (error) {
        await remove(id).catch(() => undefined);
        throw error;
      }
    },
    async open(id) {
      const key = await keyOf(id);
      const rows = await db.storedChunk.findMany({ where: { objectId: id }, orderBy: { offset: "asc" } });
      return sealedReader(
        rows.map((row) => ({ ...row, offset: Number(row.offset) })),
        async ({ blob, offset }) => decrypt(key, chunkContext(id, offset), await blobs.get(id, blob)),
      );
    },
  };
}
