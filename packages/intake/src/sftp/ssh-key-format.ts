import { createHash, createPublicKey } from "node:crypto";
import { invalidFields } from "../platform/parse-input.ts";

const leastRsaBits = 2048;

/** Of a public key in SSH's binary form. */
export const fingerprintOf = (key: Uint8Array): string =>
  `SHA256:${createHash("sha256").update(key).digest("base64").replace(/=+$/, "")}`;

export async function fingerprintOfPrivateKey(text: string): Promise<string> {
  const key = (await import("ssh2")).default.utils.parseKey(text);
  if (key instanceof Error) throw key;
  return fingerprintOf(key.getPublicSSH());
}

/** Reads a public key as OpenSSH or PuTTY saves it, or refuses it in words. */
export async function fingerprintOfPublicKey(text: string): Promise<string> {
  const refuse = (publicKey: string): Error => invalidFields({ publicKey });
  if (/PRIVATE KEY|PuTTY-User-Key-File/.test(text))
    throw refuse(
      "This is a private key, which must stay with you. Paste the public key, from the file that ends in .pub.",
    );
  const key = (await import("ssh2")).default.utils.parseKey(text.trim());
  if (key instanceof Error)
    throw refuse(
      "This is not an SSH public key. Paste the whole of one .pub file, which starts like ssh-ed25519 AAAA.",
    );
  const bits = (): number => createPublicKey(key.getPublicPEM()).asymmetricKeyDetails?.modulusLength ?? 0;
  if (key.type === "ssh-dss" || (key.type === "ssh-rsa" && bits() < leastRsaBits))
    throw refuse("This key is too weak. Make a new one with ssh-keygen -t ed25519.");
  return fingerprintOf(key.getPublicSSH());
}
