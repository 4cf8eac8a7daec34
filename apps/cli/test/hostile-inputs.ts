import { buffer } from "node:stream/consumers";
import { generateKeyPair, openPackage, packFile } from "@clearbatch/envelope";
import { loadSpec } from "@clearbatch/specs";
import { type Packaging, validate } from "@clearbatch/validation";
import { sampleFile } from "@clearbatch/validation/sample";

// Run as a process of its own, under caps. Prints how one input is refused, and the most memory that it took.

const packaging: Packaging = { ...loadSpec("ar-apcd/medical").collection.package, zipExtension: undefined };

/** More than the cap on memory, so that an input which is held whole fails. */
function* flood() {
  for (let megabytes = 0; megabytes < 400; megabytes++) yield Buffer.alloc(2 ** 20, "A");
}

async function endlessAfterAStart(id: string, ending: string) {
  const spec = loadSpec(id);
  const { chunks, options } = sampleFile(spec, { records: 20 });
  const sound = Buffer.concat([...chunks]);
  const cut = sound.indexOf(ending, sound.length >> 1);
  function* source() {
    yield sound.subarray(0, cut);
    yield* flood();
    yield sound.subarray(cut);
  }
  return (await validate(spec, source(), options)).findings.map(({ message }) => message).join("\n");
}

async function packed(form: "zip" | "pgp", fileName: string, content: Iterable<Uint8Array>, recipientKey?: string) {
  const made = await packFile({ fileName, content, packaging: { ...packaging, forms: [form] }, recipientKey });
  return { name: made.name, bytes: await buffer(made.content) };
}

async function opened({ name, bytes }: { name: string; bytes: Buffer }, agencyKeys: string[] = []) {
  const file = { size: bytes.length, read: async (at: number, length: number) => bytes.subarray(at, at + length) };
  const limits = { maxExpansionRatio: 50 };
  const options = { name, file, agencyKeys, signerKeys: [], receivedAt: new Date(), limits };
  const { content } = await openPackage({ ...options, packaging: { ...packaging, forms: ["zip", "pgp"] } });
  for await (const _ of content);
  return "It was taken.";
}

/** A zip whose directory lists its one member over and over. */
async function manyMembers(count: number) {
  const { name, bytes } = await packed("zip", "a.dat", [Buffer.from("A")]);
  const from = bytes.indexOf("PK\x01\x02");
  const entry = bytes.subarray(
    from,
    from + 46 + [28, 30, 32].reduce((sum, at) => sum + bytes.readUInt16LE(from + at), 0),
  );
  const end = Buffer.alloc(22);
  end.write("PK\x05\x06");
  for (const at of [8, 10]) end.writeUInt16LE(count, at);
  end.writeUInt32LE(entry.length * count, 12);
  end.writeUInt32LE(from, 16);
  return { name, bytes: Buffer.concat([bytes.subarray(0, from), ...Array(count).fill(entry), end]) };
}

const inputs: Record<string, () => Promise<string>> = {
  "endless line": () => endlessAfterAStart("ar-apcd/medical", "|"),
  "endless segment": () => endlessAfterAStart("x12/837i", "~"),
  "zip bomb": async () => opened(await packed("zip", "a.dat", flood())),
  async "pgp bomb"() {
    const { publicKey, privateKey } = await generateKeyPair({ name: "Test Agency", bits: 2048 });
    return opened(await packed("pgp", "a.dat", flood(), publicKey), [privateKey]);
  },
  "many members": async () => opened(await manyMembers(60_000)),
  async "zip in a zip"() {
    const { name, bytes } = await packed("zip", "a.xip", [(await packed("zip", "a.dat", [Buffer.from("A")])).bytes]);
    return opened({ name, bytes: Buffer.from(bytes.toString("latin1").replaceAll("a.xip", "a.zip"), "latin1") });
  },
};

const refusal = await inputs[process.argv[2]!]!().catch((error) => error.message);
console.log(JSON.stringify({ refusal, peakMegabytes: process.resourceUsage().maxRSS / 1024 }));
