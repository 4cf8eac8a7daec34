import { algorithmOf, expiryOf, type KeyPolicy, keyProblem, usablePart } from "./policy.ts";
import { type KeyData, readKeyData } from "./read-keys.ts";

export interface KeyFacts {
  /** Upper-case hexadecimal, as `openPackage` gives it in `signer`. */
  fingerprint: string;
  /** Such as RSA, DSA or Ed25519. */
  algorithm: string;
  /** Absent for elliptic curves. */
  bits?: number;
  userIds: string[];
  createdAt: Date;
  /** When the key can no longer sign or, if it never could, encrypt. Absent if it does not expire. */
  expiresAt?: Date;
  revoked: boolean;
  canSign: boolean;
  canEncrypt: boolean;
  /** The public key alone, without any text that came with it. This is the form to store. */
  armored: string;
}

export type KeyInspection = ({ usable: true } & KeyFacts) | ({ usable: false; reason: string } & Partial<KeyFacts>);

const exportHint = "Export the public key with gpg --armor --export and add that.";

/** Describes one public key, or says why it cannot be used under a collection's `keys` policy. Never throws. */
export async function inspectKey(data: KeyData, policy: KeyPolicy, at: Date = new Date()): Promise<KeyInspection> {
  const keys = await readKeyData(data);
  const [key] = keys;
  if (keys.some((each) => each.isPrivate()) || (typeof data === "string" && data.includes("PRIVATE KEY"))) {
    return { usable: false, reason: `This is a private key, which must stay with its owner. ${exportHint}` };
  }
  if (!key) return { usable: false, reason: `This is not a complete OpenPGP public key. ${exportHint}` };
  if (keys.length > 1) {
    return { usable: false, reason: `This holds ${keys.length} keys. Export each key alone and add them one by one.` };
  }

  const problem = await keyProblem(key, key, policy, at);
  const signing = await usablePart(key, "sign", policy, at);
  const encrypting = await usablePart(key, "encrypt", policy, at);
  const facts: KeyFacts = {
    fingerprint: key.getFingerprint().toUpperCase(),
    ...algorithmOf(key),
    userIds: key.getUserIDs(),
    createdAt: key.getCreationTime(),
    expiresAt: await expiryOf(key, signing ?? encrypting),
    revoked: problem?.code === "revoked-key",
    canSign: signing !== undefined,
    canEncrypt: encrypting !== undefined,
    armored: key.armor(),
  };
  if (problem) return { usable: false, reason: `This key ${problem.fault}. ${problem.remedy}`, ...facts };
  if (signing || encrypting) return { usable: true, ...facts };
  const reason =
    "This key can neither sign nor encrypt: its subkeys are missing, expired or too weak, or it lacks a valid " +
    "self-signature. Make a new key and add that.";
  return { usable: false, reason, ...facts };
}
