import { decryptKey, type Key, type KeyID, type PrivateKey } from "openpgp";
import { algorithmOf, type KeyPolicy, type KeyUse, keyName, keyProblem, pgpConfig, usablePart } from "./policy.ts";
import { type KeyData, readKeyData } from "./read-keys.ts";

export interface Chosen<K extends Key> {
  key: K;
  /** The key's own id, or that of the subkey to use. */
  id: KeyID;
  /** The date of its signatures, where that is not now. */
  date?: Date;
}

export async function chooseRecipient(data: KeyData, policy: KeyPolicy): Promise<Chosen<Key>> {
  const keys = await readKeyData(data);
  if (keys.length === 0) throw new Error("The recipient's key is not an OpenPGP key. Download it again.");
  return choose(keys, "encrypt", policy, "The recipient's key");
}

export async function chooseSigner(
  data: KeyData,
  passphrase: string | undefined,
  policy: KeyPolicy,
): Promise<Chosen<PrivateKey>> {
  const keys = (await readKeyData(data)).filter((key) => key.isPrivate());
  if (keys.length === 0) {
    throw new Error("The signing key is not an OpenPGP private key. Export it with gpg --armor --export-secret-keys.");
  }
  // Where a guide asks for a pair of keys, the DSA one is for signing.
  const isDsa = (key: Key): number => Number(algorithmOf(key).algorithm === "DSA");
  keys.sort((a, b) => isDsa(b) - isDsa(a));
  const { key, id } = await choose(keys, "sign", policy, "The signing key");
  if (key.isDecrypted()) return { key, id };
  if (!passphrase) throw new Error(`The signing key ${keyName(key)} is protected. Give its passphrase.`);
  try {
    return { key: await decryptKey({ privateKey: key, passphrase, config: pgpConfig }), id };
  } catch (cause) {
    throw new Error(`The passphrase does not unlock the signing key ${keyName(key)}. Check it and try again.`, {
      cause,
    });
  }
}

async function choose<K extends Key>(keys: K[], use: KeyUse, policy: KeyPolicy, role: string): Promise<Chosen<K>> {
  const now = new Date();
  let refusal = `${role} cannot ${use}: it was not made for that, or the subkey for it has expired. Use another key.`;
  for (const key of keys) {
    const part = await usablePart(key, use, policy, now);
    if (part) return { key, id: part.getKeyID() };
    const problem = await keyProblem(key, key, policy, now);
    if (problem) refusal = `${role} ${keyName(key)} ${problem.fault}. ${problem.remedy}`;
  }
  throw new Error(refusal);
}
