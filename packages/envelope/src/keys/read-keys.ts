import { type Key, readKeys } from "openpgp";
import { pgpConfig } from "./policy.ts";

/** A key file's contents: armoured text, or what `gpg --export` writes without `--armor`. */
export type KeyData = string | Uint8Array;

/** Every key in the data, even in several armoured blocks. Gives none if any part cannot be read. */
export async function readKeyData(data: KeyData): Promise<Key[]> {
  const text = typeof data === "string" ? data : new TextDecoder().decode(data);
  const blocks = text.match(/-----BEGIN PGP (?:PUBLIC|PRIVATE) KEY BLOCK-----[\s\S]*?(?:-----END PGP [A-Z ]+-----|$)/g);
  try {
    if (!blocks) return typeof data === "string" ? [] : await readKeys({ binaryKeys: data, config: pgpConfig });
    const unindented = blocks.map((block) => block.replace(/^[ \t]+/gm, ""));
    return (await Promise.all(unindented.map((armoredKeys) => readKeys({ armoredKeys, config: pgpConfig })))).flat();
  } catch {
    return [];
  }
}
