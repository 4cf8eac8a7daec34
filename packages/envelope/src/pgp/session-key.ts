import { decryptSessionKeys, type Message, type PrivateKey, readPrivateKey, type SessionKey } from "openpgp";
import { ANY_TIME, keyName, pgpConfig } from "../keys/policy.ts";
import { PackageRejected, tampered } from "../rejection.ts";

/** A fault in these keys is the agency's own, so it is an ordinary error and never a rejection. */
export async function readAgencyKeys(armored: string[]): Promise<PrivateKey[]> {
  if (armored.length === 0) throw new Error("The agency has no private key with which to open encrypted packages.");
  const keys = await Promise.all(armored.map((armoredKey) => readPrivateKey({ armoredKey, config: pgpConfig })));
  const locked = keys.find((key) => !key.isDecrypted());
  if (locked) throw new Error(`The agency's private key ${keyName(locked)} is locked with a passphrase.`);
  return keys;
}

export async function sessionKeyOf(
  message: Message<ReadableStream<Uint8Array>>,
  agencyKeys: PrivateKey[],
): Promise<SessionKey> {
  const recipients = message.getEncryptionKeyIDs();
  if (recipients.length === 0) {
    throw new PackageRejected(
      "passphrase-only",
      "The file is encrypted with a passphrase, which the agency does not have. " +
        "Encrypt it to the agency's public key: gpg --encrypt --recipient, not --symmetric.",
    );
  }
  try {
    const [key] = await decryptSessionKeys({ message, decryptionKeys: agencyKeys, date: ANY_TIME, config: pgpConfig });
    if (key) return key as SessionKey;
  } catch (error) {
    if (/non-preferred symmetric|Invalid enum value/.test(String(error))) {
      throw new PackageRejected(
        "unsupported-cipher",
        "The file is encrypted with a cipher that the agency's key does not accept. " +
          "Encrypt it again with gpg --cipher-algo AES256.",
      );
    }
  }
  const ours = agencyKeys.flatMap((key) => key.getKeyIDs());
  if (recipients.some((id) => ours.some((our) => our.equals(id)))) throw tampered();
  const named = recipients.map((id) => id.toHex().toUpperCase()).filter((id) => !/^0+$/.test(id));
  throw new PackageRejected(
    "wrong-recipient",
    `The file is encrypted to ${named.length > 0 ? `the key ${named.slice(0, 3).join(" and ")}` : "a hidden key"}, ` +
      "not to the agency's. Download the agency's current public key from the portal and encrypt to that.",
  );
}
