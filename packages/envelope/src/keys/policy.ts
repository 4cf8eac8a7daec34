import type { Packaging } from "@clearbatch/validation";
import { type Config, config, enums, type Key, type Subkey } from "openpgp";

export type KeyPolicy = Packaging["keys"];

/** The library refuses weak keys in general words, so it is told to allow them, and `keyProblem` judges instead. */
export const pgpConfig: Config = {
  ...config,
  minRSABits: 0,
  rejectPublicKeyAlgorithms: new Set([enums.publicKey.elgamal]),
  rejectMessageHashAlgorithms: new Set([enums.hash.md5, enums.hash.ripemd]),
  // Extending a key's life gives it a self-signature that is newer than the files it has already signed.
  allowInsecureVerificationWithReformattedKeys: true,
  // Otherwise the whole plaintext is held in memory until its integrity is known.
  allowUnauthenticatedStream: true,
  // GnuPG 2.4 and RFC 9580 protect secret keys differently under one number; submitters' keys come from GnuPG.
  parseAEADEncryptedV4KeysAsLegacy: true,
};

/** To the library, null switches its checks of dates off. Expiry is judged here, to name it as the cause. */
export const ANY_TIME = null as unknown as Date;

export interface KeyProblem {
  code: "revoked-key" | "expired-key" | "weak-key";
  /** Follows the key's name in a sentence. */
  fault: string;
  remedy: string;
}

export function keyName(key: Key | Subkey): string {
  return key.getKeyID().toHex().toUpperCase();
}

export function algorithmOf(key: Key | Subkey): { algorithm: string; bits?: number } {
  const { algorithm, bits, curve } = key.getAlgorithmInfo();
  if (algorithm.startsWith("rsa")) return { algorithm: "RSA", bits };
  if (algorithm === "dsa") return { algorithm: "DSA", bits };
  if (algorithm === "elgamal") return { algorithm: "ElGamal", bits };
  const name = (curve ?? algorithm).replace("Legacy", "");
  return { algorithm: name.charAt(0).toUpperCase() + name.slice(1) };
}

/** When a key, or one of its subkeys, stops being usable. */
export async function expiryOf(key: Key, part: Key | Subkey = key): Promise<Date | undefined> {
  const ends = [await key.getExpirationTime(undefined, pgpConfig)];
  if ("mainKey" in part) ends.push(await part.getExpirationTime(ANY_TIME, pgpConfig));
  const dates = ends.filter((end) => end instanceof Date);
  return dates.sort((a, b) => a.getTime() - b.getTime())[0];
}

async function isRevoked(key: Key, part: Key | Subkey): Promise<boolean> {
  const anySignature = undefined as never;
  if (await key.isRevoked(anySignature, undefined, ANY_TIME, pgpConfig)) return true;
  return "mainKey" in part && part.isRevoked(anySignature, part.keyPacket, ANY_TIME, pgpConfig);
}

/** What stops `part`, which is the key itself or a subkey, from being used at that time. */
export async function keyProblem(
  key: Key,
  part: Key | Subkey,
  policy: KeyPolicy,
  at: Date,
): Promise<KeyProblem | undefined> {
  const makeAnother = `Make an RSA key of ${Math.max(policy.minBits, 3072)} bits and use that.`;
  if (await isRevoked(key, part)) return { code: "revoked-key", fault: "has been revoked", remedy: makeAnother };
  for (const { algorithm, bits } of [algorithmOf(key), algorithmOf(part)]) {
    if (algorithm === "DSA" && !policy.allowDsa) {
      return { code: "weak-key", fault: "is a DSA key, which this collection does not take", remedy: makeAnother };
    }
    if (bits !== undefined && bits < policy.minBits) {
      const fault = `has ${bits} bits, and this collection needs ${policy.minBits} or more`;
      return { code: "weak-key", fault, remedy: makeAnother };
    }
  }
  const expiry = await expiryOf(key, part);
  if (!expiry || expiry > at) return undefined;
  return {
    code: "expired-key",
    fault: `expired on ${expiry.toISOString().slice(0, 10)}`,
    remedy: "Its owner can extend it (gpg --quick-set-expire) and export it again, or make a new key.",
  };
}

export type KeyUse = "sign" | "encrypt";

/** The newest subkey, or else the key itself, that can be put to this use under the policy. */
export async function usablePart(
  key: Key,
  use: KeyUse,
  policy: KeyPolicy,
  at: Date,
): Promise<Key | Subkey | undefined> {
  const newestFirst = key.subkeys.toSorted((a, b) => b.getCreationTime().getTime() - a.getCreationTime().getTime());
  for (const part of [...newestFirst, key]) {
    const find = use === "sign" ? key.getSigningKey : key.getEncryptionKey;
    const found = await find.call(key, part.getKeyID(), ANY_TIME, undefined, pgpConfig).catch(() => undefined);
    if (found && !(await keyProblem(key, part, policy, at))) return part;
  }
  return undefined;
}
