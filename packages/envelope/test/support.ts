import { createHash } from "node:crypto";
import * as openpgp from "openpgp";
import { openPackage, PackageRejected } from "../src/index.ts";

export const NAME = "CLAIMS_202401.dat";

export function packaging(changes = {}) {
  const keys = { minBits: 2048, allowDsa: true };
  return { forms: ["plain", "zip", "pgp", "signed-zip"], keys, encryptedReport: false, uniqueNames: false, ...changes };
}

/** Rows that end in spaces and CR LF, and that compress about as well as claims do. */
export function rows(count) {
  const row = (n) => `DD|${n}|${createHash("sha256").update(`${n}`).digest("hex")}|||INVENTED  \r\n`;
  return Buffer.from(Array.from({ length: count }, (_, n) => row(n)).join(""));
}

export function inMemory(bytes) {
  return { size: bytes.length, read: async (offset, length) => bytes.subarray(offset, offset + length) };
}

export async function bytesOf(chunks) {
  const parts = [];
  for await (const chunk of chunks) parts.push(chunk);
  return Buffer.concat(parts);
}

export async function open(name, bytes, options = {}) {
  const defaults = { packaging: packaging(), agencyKeys: [], signerKeys: [], receivedAt: new Date() };
  const { content, ...facts } = await openPackage({ name, file: inMemory(bytes), ...defaults, ...options });
  return { ...facts, data: await bytesOf(content) };
}

export async function rejectionOf(opening) {
  const outcome = await opening.then(
    () => new Error("The package was accepted."),
    (error) => error,
  );
  if (!(outcome instanceof PackageRejected)) throw outcome;
  return outcome;
}

export function flipped(bytes, at) {
  const copy = Buffer.from(bytes);
  copy[at < 0 ? copy.length + at : at] ^= 0x10;
  return copy;
}

/** gpg will not write a message whose signature is of other data. */
export async function signedForOtherData(signer, recipient) {
  const text = (value) => openpgp.createMessage({ binary: Buffer.from(value) });
  const signingKeys = await openpgp.readPrivateKey({ armoredKey: signer.privateKey });
  const binarySignature = await openpgp.sign({
    message: await text("a"),
    signingKeys,
    detached: true,
    format: "binary",
  });
  return openpgp.encrypt({
    message: await text("b"),
    signature: await openpgp.readSignature({ binarySignature }),
    encryptionKeys: await openpgp.readKey({ armoredKey: recipient.publicKey }),
    format: "binary",
  });
}
