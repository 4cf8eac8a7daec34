import { generateKey } from "openpgp";

export interface KeyPairOptions {
  name: string;
  email?: string;
  /** Protects the private key. Without one it is written unprotected. */
  passphrase?: string;
  /** 3072 unless given. */
  bits?: number;
  /** The key does not expire unless this is given. */
  expiresInDays?: number;
  /** Now, unless given. */
  createdAt?: Date;
}

export interface KeyPair {
  publicKey: string;
  privateKey: string;
  fingerprint: string;
}

// A machine whose clock is behind would take a brand-new key for one from the future, and refuse it.
const BACKDATE_MS = 3_600_000;

/** An armoured RSA key that signs, with an RSA subkey that encrypts, in the version 4 form that GnuPG reads. */
export async function generateKeyPair(options: KeyPairOptions): Promise<KeyPair> {
  const { publicKey, privateKey } = await generateKey({
    type: "rsa",
    rsaBits: options.bits ?? 3072,
    userIDs: [{ name: options.name, email: options.email }],
    passphrase: options.passphrase || undefined,
    keyExpirationTime: (options.expiresInDays ?? 0) * 86_400,
    date: new Date((options.createdAt?.getTime() ?? Date.now()) - BACKDATE_MS),
    format: "object",
  });
  return {
    publicKey: publicKey.armor(),
    privateKey: privateKey.armor(),
    fingerprint: publicKey.getFingerprint().toUpperCase(),
  };
}
