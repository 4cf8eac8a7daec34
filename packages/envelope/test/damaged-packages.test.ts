import fc from "fast-check";
import { expect, test } from "vitest";
import { generateKeyPair, PackageRejected, packFile } from "../src/index.ts";
import { bytesOf, NAME, open, packaging, rows } from "./support.ts";

const keys = await generateKeyPair({ name: "Test", bits: 2048 });
const data = rows(20);

// Most of a package's structure lies at its two ends.
const place = fc.oneof(fc.nat(40), fc.integer({ min: -200, max: -1 }), fc.nat(3000));
const insert = fc.uint8Array({ maxLength: 4 });
const damage = fc.array(fc.tuple(place, fc.option(fc.nat(300), { freq: 2 }), insert), { minLength: 1, maxLength: 3 });

test.each(["zip", "pgp", "signed-zip"])(
  "a damaged %s package gives the true data, or is rejected in words",
  async (form) => {
    const signing = form === "zip" ? {} : { recipientKey: keys.publicKey, signingKey: keys.privateKey };
    const packed = await packFile({
      fileName: NAME,
      content: [data],
      packaging: packaging({ forms: [form] }),
      ...signing,
    });
    const sound = await bytesOf(packed.content);
    const options = {
      packaging: packaging({ forms: [form] }),
      agencyKeys: [keys.privateKey],
      signerKeys: [{ armored: keys.publicKey }],
    };
    const property = fc.asyncProperty(damage, async (changes) => {
      const bytes = changes.reduce((before, [where, removed, added]) => {
        const at = (where + before.length) % (before.length || 1);
        return Buffer.concat([before.subarray(0, at), added, before.subarray(at + (removed ?? added.length))]);
      }, sound);
      const outcome = await open(packed.name, bytes, options).catch((error) => error);
      if (outcome instanceof PackageRejected) return;
      if (outcome instanceof Error) throw outcome;
      expect(data.equals(outcome.data)).toBe(true);
    });
    await fc.assert(property, { seed: 2026, numRuns: Number(process.env.FUZZ_RUNS ?? 60) });
  },
);
