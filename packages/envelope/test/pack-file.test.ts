import { afterAll, describe, expect, test } from "vitest";
import { generateKeyPair, inspectKey, packFile } from "../src/index.ts";
import { Gpg } from "./gpg.ts";
import { bytesOf, NAME, open, packaging, rows } from "./support.ts";

const gpg = new Gpg();
afterAll(() => gpg.close());
const agency = await generateKeyPair({ name: "Invented Agency", email: "intake@example.test", bits: 2048 });
gpg.importKey(agency.privateKey);
const payer = gpg.makeKey({ algorithm: "dsa2048", passphrase: "correct horse" });
const data = rows(40_000);
const keys = { recipientKey: agency.publicKey, signingKey: payer.privateKey, passphrase: "correct horse" };
const pack = (options) => packFile({ fileName: NAME, content: [data], packaging: packaging(), ...options });
const strict = { minBits: 2048, allowDsa: false };

describe("packFile", () => {
  test("makes a signed zip that unzip and gpg open, and so does openPackage", async () => {
    const { content, ...facts } = await pack(keys);
    expect(facts).toEqual({ name: `${NAME}.zip`, form: "signed-zip", signer: payer.fingerprint });
    const zip = await bytesOf(content);
    expect(zip.length).toBeLessThan(data.length * 0.7);
    const path = gpg.write(facts.name, zip);
    expect(gpg.command("unzip", ["-Z1", path]).toString()).toBe(`${NAME}.gpg\n${NAME}.gpg.sig\n`);
    gpg.command("unzip", [path]);
    const valid = `VALIDSIG ${payer.fingerprint}`;
    expect(gpg.run(["--status-fd", "1", "--verify", `${NAME}.gpg.sig`, `${NAME}.gpg`]).toString()).toContain(valid);
    expect(gpg.run(["--status-fd", "1", "--output", "out", "--decrypt", `${NAME}.gpg`]).toString()).toContain(valid);
    expect(gpg.command("cat", ["out"]).equals(data)).toBe(true);
    const opened = await open(facts.name, zip, {
      agencyKeys: [agency.privateKey],
      signerKeys: [{ armored: payer.publicKey }],
    });
    expect(opened.data.equals(data)).toBe(true);
  });

  test("encrypts without signing, to a key in binary form among others", async () => {
    const packed = await pack({ recipientKey: gpg.run(["--export", payer.fingerprint, agency.fingerprint]) });
    expect(packed.name).toBe(`${NAME}.gpg`);
    expect(gpg.run(["--decrypt"], await bytesOf(packed.content)).equals(data)).toBe(true);
  });

  test("zips when no key is given, under the collection's name for a zip", async () => {
    const packed = await pack({ packaging: packaging({ zipExtension: ".ZIP" }) });
    expect(packed.name).toBe("CLAIMS_202401.ZIP");
    const path = gpg.write(packed.name, await bytesOf(packed.content));
    expect(gpg.command("unzip", ["-p", path, NAME]).equals(data)).toBe(true);
  });

  test.each([
    [/Give the recipient's public key/, { packaging: packaging({ forms: ["signed-zip"] }) }],
    [/must be signed/, { recipientKey: agency.publicKey, form: "signed-zip" }],
    [/does not take the form pgp/, { ...keys, form: "pgp", packaging: packaging({ forms: ["zip"] }) }],
    [/not encrypted or signed/, { ...keys, packaging: packaging({ forms: ["zip"] }) }],
    [/Give its passphrase/, { ...keys, passphrase: undefined }],
    [/does not unlock/, { ...keys, passphrase: "wrong" }],
    [/not an OpenPGP private key/, { ...keys, signingKey: payer.publicKey }],
    [/not an OpenPGP key/, { ...keys, recipientKey: "hello" }],
    [/cannot encrypt/, { ...keys, recipientKey: payer.publicKey }],
    [/is a DSA key/, { ...keys, packaging: packaging({ keys: strict }) }],
  ])("refuses with %s", async (words, options) => {
    await expect(pack(options)).rejects.toThrow(words);
  });

  test.each([[{}], [{ recipientKey: agency.publicKey }], [keys]])(
    "passes on its source's error (%#)",
    async (options) => {
      const failure = new Error("The disk is gone.");
      function* content() {
        yield data;
        throw failure;
      }
      await expect(bytesOf((await pack({ ...options, content: content() })).content)).rejects.toBe(failure);
    },
  );

  test.each([[{}], [keys]])("reads only a little ahead of its reader (%#)", async (options) => {
    let taken = 0;
    function* content() {
      for (; taken < 200; taken++) yield data;
    }
    const chunks = (await pack({ ...options, content: content() })).content[Symbol.asyncIterator]();
    await chunks.next();
    await new Promise((resolve) => setTimeout(resolve, 500));
    expect(taken).toBeLessThan(25);
    await chunks.return();
  });
});

describe("keys", () => {
  test("gpg signs with a generated key, and the package is accepted under a strict policy", async () => {
    const pair = await generateKeyPair({ name: "Invented Payer", passphrase: "secret", expiresInDays: 30 });
    const signer = gpg.importKey(pair.privateKey);
    const encrypted = gpg.encrypt("a", agency.fingerprint, signer, ["--passphrase", "secret"]);
    const options = { agencyKeys: [agency.privateKey], signerKeys: [{ armored: pair.publicKey }] };
    const opened = await open("a.gpg", encrypted, { ...options, packaging: packaging({ keys: strict }) });
    expect(opened.signer).toBe(pair.fingerprint);
    const facts = await inspectKey(pair.publicKey, strict);
    expect(facts).toMatchObject({ usable: true, algorithm: "RSA", bits: 3072, canSign: true, canEncrypt: true });
    expect(facts.expiresAt - facts.createdAt).toBe(30 * 86_400_000);
    const later = await inspectKey(pair.publicKey, strict, new Date(Date.now() + 31 * 86_400_000));
    expect(later).toMatchObject({ usable: false, canSign: false, reason: expect.stringContaining("expired on") });
  });

  test("a pasted DSA key is described, and stored without the words around it", async () => {
    const facts = await inspectKey(`Our key:\r\n${payer.publicKey.replace(/^/gm, "  ")}\nThanks`, packaging().keys);
    expect(facts).toMatchObject({ usable: true, fingerprint: payer.fingerprint, algorithm: "DSA", bits: 2048 });
    expect(facts).toMatchObject({ canSign: true, canEncrypt: false, revoked: false, expiresAt: undefined });
    expect(facts.armored).not.toContain("Thanks");
    expect(gpg.importKey(facts.armored)).toBe(payer.fingerprint);
  });

  test.each([
    [/is a DSA key/, () => payer.publicKey],
    [/has 1024 bits/, () => gpg.makeKey({ algorithm: "rsa1024" }).publicKey],
    [/has been revoked/, () => gpg.revoke(gpg.makeKey({ algorithm: "ed25519" }).fingerprint).publicKey],
    [/neither sign nor encrypt/, () => gpg.makeKey({ algorithm: "ed25519", usage: "cert" }).publicKey],
    [/holds 2 keys/, () => agency.publicKey + payer.publicKey],
    [/not a complete/, () => agency.publicKey.slice(0, 400)],
    [/not a complete/, () => "ssh-rsa AAAA"],
  ])("a key is unusable: %s", async (words, make) => {
    expect(await inspectKey(make(), strict)).toMatchObject({ usable: false, reason: expect.stringMatching(words) });
  });

  test.each([
    () => agency.privateKey,
    () => agency.publicKey + agency.privateKey,
    () => agency.privateKey.replaceAll("PRIVATE", "PUBLIC"),
    () => gpg.run(["--export-secret-keys", agency.fingerprint]),
  ])("a private key is refused, and nothing of it is returned (%#)", async (make) => {
    expect(await inspectKey(make(), strict)).toEqual({ usable: false, reason: expect.stringContaining("private key") });
  });
});
