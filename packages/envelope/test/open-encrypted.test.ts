import { afterAll, describe, expect, test } from "vitest";
import { PackageRejected } from "../src/index.ts";
import { Gpg } from "./gpg.ts";
import { flipped, inMemory, NAME, open, packaging, rejectionOf, rows, signedForOtherData } from "./support.ts";

const gpg = new Gpg();
afterAll(() => gpg.close());
const in2020 = ["--faked-system-time", "20200101T000000!"];
const agency = gpg.makeKey({ usage: "sign,encrypt", flags: in2020 });
const payer = gpg.makeKey({ algorithm: "dsa2048" });
const other = gpg.makeKey({ usage: "sign,encrypt" });
const data = rows(200);
const large = rows(40_000);

const registered = (...keys) => ({ signerKeys: keys.map((key) => ({ armored: key.publicKey })) });
const keys = { agencyKeys: [agency.privateKey], ...registered(payer) };
const encrypt = (flags = [], signer = payer, bytes = data) =>
  gpg.encrypt(bytes, agency.fingerprint, signer?.fingerprint, flags);
const openPgp = (bytes, options) => open(`${NAME}.gpg`, bytes, { ...keys, ...options });
const openZip = (files, options) => open(`${NAME}.zip`, gpg.zip(files), { ...keys, ...options });
const pair = (encrypted, signature = gpg.detachSign(encrypted, payer.fingerprint)) => ({
  [`${NAME}.gpg`]: encrypted,
  [`${NAME}.gpg.sig`]: signature,
});
const good = encrypt();
const signature = gpg.detachSign(good, payer.fingerprint);

describe("opens", () => {
  test.each([
    ["as gpg makes it by default", []],
    ["armoured", ["--armor", "--comment", "Made for a test"]],
    ["in text mode, with its CR LF and trailing spaces", ["--textmode"]],
    ["uncompressed", ["--compress-algo", "none"]],
    ["compressed with ZIP", ["--compress-algo", "zip"]],
    ["compressed with BZip2", ["--compress-algo", "bzip2"]],
    ["with a hidden recipient", ["--throw-keyids"]],
    ["also encrypted to the sender", ["--recipient", other.fingerprint]],
    ["also signed by a key that is not registered", ["--local-user", other.fingerprint, "--digest-algo", "SHA256"]],
  ])("a signed zip %s", async (_, flags) => {
    const { data: opened, ...facts } = await openZip(pair(encrypt(flags, payer, large)));
    expect(facts).toEqual({ fileName: NAME, form: "signed-zip", signer: payer.fingerprint });
    expect(opened.equals(large)).toBe(true);
  });

  test("a text-mode file made from LF endings, which arrive as CR LF", async () => {
    expect((await openPgp(encrypt(["--textmode"], payer, "a \nb\n"))).data.toString()).toBe("a \r\nb\r\n");
  });

  test("a binary file with LF endings, unchanged", async () => {
    expect((await openPgp(encrypt([], payer, "a\nb\r"))).data.toString()).toBe("a\nb\r");
  });

  test("armour that has passed through Windows", async () => {
    const text = `\ufeff${encrypt(["--armor"]).toString().replaceAll("\n", "\r\n")}`;
    expect((await open(`${NAME}.asc`, Buffer.from(text), keys)).data).toEqual(data);
  });

  test("a .pgp file with an armoured signature, in a folder with litter", async () => {
    const armoured = gpg.detachSign(good, payer.fingerprint, ["--armor"]);
    const files = { [`a/${NAME}.pgp`]: good, [`a/${NAME}.pgp.sig`]: armoured, [`__MACOSX/a/._${NAME}.pgp`]: "x" };
    expect((await openZip(files)).data).toEqual(data);
  });

  test("an unsigned encrypted file, and names no signer", async () => {
    expect(await openPgp(encrypt([], null))).toEqual({ fileName: NAME, form: "pgp", signer: undefined, data });
  });

  test("a file encrypted to the agency's earlier key", async () => {
    expect((await openPgp(good, { agencyKeys: [other.privateKey, agency.privateKey] })).data).toEqual(data);
  });

  test("a file signed by a subkey, and names the primary key", async () => {
    const { fingerprint } = gpg.makeKey({ algorithm: "ed25519", usage: "cert" });
    gpg.run(["--passphrase", "", "--quick-add-key", fingerprint, "ed25519", "sign"]);
    const key = gpg.exportKey(fingerprint);
    expect((await openPgp(encrypt([], key), registered(key))).signer).toBe(fingerprint);
  });

  test("a file signed on a computer whose clock is hours ahead", async () => {
    expect((await openPgp(good, { receivedAt: new Date(Date.now() - 6 * 3_600_000) })).data).toEqual(data);
  });
});

describe("keys", () => {
  test("an expired key is rejected, but not for a package that came in time, nor once it is extended", async () => {
    const key = gpg.makeKey({ algorithm: "ed25519", expires: "30d", flags: in2020 });
    const encrypted = encrypt(in2020, key);
    const rejection = await rejectionOf(openPgp(encrypted, registered(key)));
    expect(rejection).toMatchObject({ code: "expired-key", message: expect.stringContaining("expired on 2020-01-31") });
    expect((await openPgp(encrypted, { ...registered(key), receivedAt: new Date("2020-01-30") })).data).toEqual(data);
    gpg.run(["--quick-set-expire", key.fingerprint, "1y"]);
    expect((await openPgp(encrypted, registered(gpg.exportKey(key.fingerprint)))).data).toEqual(data);
  });

  test("a key that its owner revoked is rejected", async () => {
    const key = gpg.makeKey({ algorithm: "ed25519" });
    const encrypted = encrypt([], key);
    expect((await rejectionOf(openPgp(encrypted, registered(gpg.revoke(key.fingerprint))))).code).toBe("revoked-key");
  });

  test("DSA with SHA-1 is taken only where the policy allows DSA of that size", async () => {
    const key = gpg.makeKey({ algorithm: "dsa1024" });
    const encrypted = encrypt(["--digest-algo", "SHA1"], key);
    const under = (policy) => openPgp(encrypted, { ...registered(key), packaging: packaging({ keys: policy }) });
    expect((await under({ minBits: 1024, allowDsa: true })).data).toEqual(data);
    expect((await rejectionOf(under({ minBits: 2048, allowDsa: true }))).message).toContain("has 1024 bits");
    expect((await rejectionOf(under({ minBits: 1024, allowDsa: false }))).message).toContain("is a DSA key");
  });
});

describe("rejects", () => {
  const both = registered(payer, other);
  const armoured = encrypt(["--armor"]);
  const signedOnly = (flags) => gpg.run([...flags, "--local-user", payer.fingerprint, "--sign"], data);
  const limits = { limits: { maxExpandedBytes: 100_000 } };
  const zeros = Buffer.alloc(4_000_000);
  const idOf = (key) => new RegExp(key.fingerprint.slice(-16));

  test.each([
    [
      "an encrypted file where a signed zip is asked for",
      "form-not-allowed",
      /on its own/,
      () => openPgp(good, { packaging: packaging({ forms: ["signed-zip"] }) }),
    ],
    ["an encrypted zip", "form-not-allowed", /inside another/, () => open("a.zip.gpg", good, keys)],
    ["an encrypted file named as data", "wrong-name", /is encrypted/, () => open(NAME, good)],
    ["armour named as data", "wrong-name", /is encrypted/, () => open(NAME, armoured)],
    ["a renamed zip", "wrong-name", /NAME\.dat\.zip/, () => open("b.dat.zip", gpg.zip(pair(good)), keys)],
    [
      "a third member",
      "wrong-members",
      /1 encrypted, 1 signature and 1 other/,
      () => openZip({ ...pair(good), [NAME]: data }),
    ],
    ["a signature alone", "wrong-members", /0 encrypted/, () => openZip({ [`${NAME}.gpg.sig`]: signature })],
    [
      "a misnamed signature",
      "wrong-members",
      /with \.sig added/,
      () => openZip({ [`${NAME}.gpg`]: good, [`${NAME}.sig`]: signature }),
    ],
    ["an empty member", "empty", /encrypted file in the zip/, () => openZip(pair(""))],
    ["an encrypted empty file", "empty", /inside the package/, () => openZip(pair(encrypt([], payer, "")))],
    ["renamed data", "not-encrypted", /gpg --encrypt/, () => openZip(pair(data))],
    ["a file that is only signed", "not-encrypted", /Signing/, () => openPgp(signedOnly([]))],
    ["armour that is only signed", "not-encrypted", /Signing/, () => openPgp(signedOnly(["--armor", "-z", "0"]))],
    [
      "a passphrase",
      "passphrase-only",
      /--symmetric/,
      () => openPgp(gpg.run(["--passphrase", "secret", "--symmetric"], data)),
    ],
    [
      "another recipient",
      "wrong-recipient",
      idOf(other),
      () => openZip(pair(gpg.encrypt(data, other.fingerprint, payer.fingerprint))),
    ],
    [
      "another, hidden recipient",
      "wrong-recipient",
      /hidden key/,
      () => openPgp(gpg.encrypt(data, other.fingerprint, undefined, ["--throw-keyids"])),
    ],
    ["Camellia", "unsupported-cipher", /AES256/, () => openPgp(encrypt(["--cipher-algo", "CAMELLIA256"]))],
    [
      "no integrity protection",
      "no-integrity",
      /--rfc2440/,
      () => openPgp(encrypt(["--rfc2440", "--cipher-algo", "AES"], null)),
    ],
    ["an unknown key", "unknown-key", idOf(payer), () => openZip(pair(good), registered(other))],
    [
      "a key revoked in the portal",
      "revoked-key",
      /in the portal/,
      () => openZip(pair(good), { signerKeys: [{ armored: payer.publicKey, revoked: true }] }),
    ],
    [
      "a short key",
      "weak-key",
      /needs 3072/,
      () => openPgp(good, { packaging: packaging({ keys: { minBits: 3072, allowDsa: true } }) }),
    ],
    ["SHA-1 with RSA", "weak-hash", /SHA-1/, () => openPgp(encrypt(["--digest-algo", "SHA1"], other), both)],
    [
      "SHA-1 in the detached signature",
      "weak-hash",
      /SHA-1/,
      () => {
        const file = encrypt([], other);
        return openZip(pair(file, gpg.detachSign(file, other.fingerprint, ["--digest-algo", "SHA1"])), both);
      },
    ],
    ["no inner signature", "missing-signature", /--sign --encrypt/, () => openZip(pair(encrypt([], null)))],
    [
      "an inner signature of other data",
      "bad-signature",
      /does not match/,
      async () => openPgp(await signedForOtherData(other, agency), both),
    ],
    [
      "a signature from the future",
      "bad-signature",
      /clock/,
      () => openPgp(good, { receivedAt: new Date(Date.now() - 3 * 86_400_000) }),
    ],
    ["no detached signature", "missing-detached-signature", /--detach-sign/, () => openZip({ [`${NAME}.gpg`]: good })],
    [
      "a .sig file that is not detached",
      "bad-detached-signature",
      /not --sign/,
      () => openZip(pair(good, signedOnly([]))),
    ],
    ["an empty .sig file", "bad-detached-signature", /not a detached/, () => openZip(pair(good, ""))],
    [
      "the signature of an earlier file",
      "bad-detached-signature",
      /earlier one/,
      () => openZip(pair(encrypt(), signature)),
    ],
    [
      "the signature of the plain file",
      "detached-signature-of-plain-file",
      /from the encrypted file/,
      () => openZip(pair(good, gpg.detachSign(data, payer.fingerprint))),
    ],
    [
      "a signature by another registered key",
      "detached-signature-other-key",
      idOf(other),
      () => openZip(pair(good, gpg.detachSign(good, other.fingerprint)), both),
    ],
    [
      "a signature by an unknown key",
      "detached-signature-other-key",
      idOf(other),
      () => openZip(pair(good, gpg.detachSign(good, other.fingerprint))),
    ],
    ["a change after signing", "tampered", /changed or damaged/, () => openZip(pair(flipped(good, 3000), signature))],
    [
      "a change to the integrity check of a large file",
      "tampered",
      /changed/,
      () => openPgp(flipped(encrypt([], payer, large), -1)),
    ],
    [
      "a change to a large, uncompressed, unsigned file",
      "tampered",
      /changed/,
      () => openPgp(flipped(encrypt(["-z", "0"], null, large), 2_000_000)),
    ],
    [
      "a change to a file by an unknown key",
      "tampered",
      /changed/,
      () => openPgp(flipped(encrypt([], other, large), -1)),
    ],
    ["two messages joined", "tampered", /changed/, () => openPgp(Buffer.concat([good, good]))],
    ["two armoured messages joined", "tampered", /changed/, () => openPgp(Buffer.concat([armoured, armoured]))],
    [
      "half a large file",
      "cut-off",
      /encrypted file stops/,
      () => openZip(pair(encrypt([], payer, large).subarray(0, 1_300_000))),
    ],
    ["half the armour", "cut-off", /encrypted file stops/, () => openPgp(armoured.subarray(0, 5000))],
    ["expansion by ZLIB", "expands-too-far", /100,000 bytes/, () => openPgp(encrypt([], payer, zeros), limits)],
    [
      "expansion by BZip2",
      "expands-too-far",
      /100,000 bytes/,
      () => openPgp(encrypt(["--compress-algo", "bzip2"], payer, zeros), limits),
    ],
  ])("%s", async (_, code, words, opening) => {
    expect(await rejectionOf(opening())).toMatchObject({ code, message: expect.stringMatching(words) });
  });

  test("damage that gives the first encrypted packet any other type", async () => {
    const [, offset, headerBytes] = /off=(\d+) ctb=d2 tag=18 hlen=(\d)/.exec(gpg.run(["--list-packets"], good));
    // A version byte and 18 random ones come first. In CFB mode a changed bit changes the same bit of the plaintext.
    const at = Number(offset) + Number(headerBytes) + 19;
    for (const tag of [1, 2, 4, 9, 10, 11, 18, 20, 21, 60]) {
      const changed = Buffer.from(good);
      changed[at] ^= 0xa3 ^ (0xc0 | tag);
      expect((await rejectionOf(openPgp(changed))).code).toBe("tampered");
    }
  });

  describe.each(["none", "zlib", "bzip2"])("with compression %s", (algorithm) => {
    // Elliptic keys keep these many openings quick.
    const key = gpg.makeKey({ algorithm: "future-default", usage: "default" });
    const small = gpg.encrypt(rows(2), key.fingerprint, key.fingerprint, ["--compress-algo", algorithm]);
    const options = { agencyKeys: [key.privateKey], ...registered(key) };
    const step = 11;
    const places = Array.from({ length: Math.floor(small.length / step) }, (_, n) => n * step + 1);

    test("a change or a cut anywhere", async () => {
      expect((await openPgp(small, options)).data).toEqual(rows(2));
      for (const at of places.filter((place) => place < small.length)) {
        const { code } = await rejectionOf(openPgp(flipped(small, at), options));
        expect(code, `changed at ${at}`).toMatch(at < 100 ? /./ : /tampered/);
        expect((await rejectionOf(openPgp(small.subarray(0, at), options))).code, `cut at ${at}`).toBe("cut-off");
      }
    });
  });
});

describe("our own fault is no rejection", () => {
  test.each([
    [NAME, () => large],
    [`${NAME}.zip`, () => gpg.zip({ [NAME]: large })],
    [`${NAME}.gpg`, () => encrypt([], payer, large)],
    [`${NAME}.zip`, () => gpg.zip(pair(encrypt([], payer, large)))],
  ])("storage that fails at any read of %s (%#)", async (name, make) => {
    const stored = inMemory(make());
    const failure = new Error("The disk is gone.");
    for (let failAt = 1; ; failAt++) {
      let reads = 0;
      const read = (offset, length) => (++reads >= failAt ? Promise.reject(failure) : stored.read(offset, length));
      const outcome = await open(name, large, { ...keys, file: { size: stored.size, read } }).catch((error) => error);
      if (reads < failAt) return expect(outcome.data.equals(large)).toBe(true);
      expect(outcome).toBe(failure);
    }
  });

  test.each([[[]], [[agency.publicKey]], [["not a key"]]])("unusable agency keys (%#)", async (agencyKeys) => {
    const error = await openPgp(good, { agencyKeys }).catch((thrown) => thrown);
    expect(error).toBeInstanceOf(Error);
    expect(error).not.toBeInstanceOf(PackageRejected);
  });
});
