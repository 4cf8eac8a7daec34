import { randomBytes } from "node:crypto";
import { createWriteStream } from "node:fs";
import { open } from "node:fs/promises";
import { pipeline } from "node:stream/promises";
import { setFlagsFromString } from "node:v8";
import { runInNewContext } from "node:vm";
import { afterAll, expect, test } from "vitest";
import { openPackage, packFile } from "../src/index.ts";
import { Gpg } from "./gpg.ts";
import { NAME, packaging } from "./support.ts";

const MB = 2 ** 20;
const SIZE_MB = 96;
const gpg = new Gpg();
afterAll(() => gpg.close());
setFlagsFromString("--expose-gc");
const collectGarbage = runInNewContext("gc");

/** Passes chunks on, and notes the memory in use when nearly all of them have gone by. */
async function* measured(chunks, held) {
  let seen = 0;
  for await (const chunk of chunks) {
    seen += chunk.length;
    if (seen > (SIZE_MB - 16) * MB && held.length === 0) {
      // Buffers are freed only by the collection after the one that finds them.
      collectGarbage();
      collectGarbage();
      held.push(process.memoryUsage().arrayBuffers / MB);
    }
    yield chunk;
  }
}

test("neither packing nor opening a signed zip holds the file in memory", async () => {
  const key = gpg.makeKey({ algorithm: "future-default", usage: "default" });
  const content = Array(SIZE_MB).fill(randomBytes(MB));
  const keys = { recipientKey: key.publicKey, signingKey: key.privateKey };
  const packed = await packFile({ fileName: NAME, content, packaging: packaging(), ...keys });
  const path = gpg.write(packed.name, "");
  const packing = [];
  await pipeline(measured(packed.content, packing), createWriteStream(path));
  expect(packing[0]).toBeLessThan(SIZE_MB * 0.6);

  const stored = await open(path);
  const read = async (offset, length) => (await stored.read(Buffer.alloc(length), 0, length, offset)).buffer;
  const opened = await openPackage({
    name: packed.name,
    file: { size: (await stored.stat()).size, read },
    packaging: packaging(),
    agencyKeys: [key.privateKey],
    signerKeys: [{ armored: key.publicKey }],
    receivedAt: new Date(),
  });
  const opening = [];
  await pipeline(measured(opened.content, opening), createWriteStream(gpg.write("opened", "")));
  await stored.close();
  expect(opening[0]).toBeLessThan(SIZE_MB * 0.6);
});
