import type { Key, Signature } from "openpgp";
import { type Chunks, drain } from "../bytes/chunks.ts";
import { keyName } from "../keys/policy.ts";
import { PackageRejected } from "../rejection.ts";
import { type Decrypted, type DecryptOptions, decryptMessage } from "./decrypt.ts";
import { checkDetached, readDetachedSignature } from "./detached-signature.ts";
import type { SignatureCheck } from "./signers.ts";

export interface EncryptedFile extends DecryptOptions {
  read(): Chunks;
  /** Where this is given, the message must be signed inside as well, by the same key. */
  detachedSignature?: Uint8Array;
}

/** Checks all that can be known before the data is read. */
export async function openEncrypted(file: EncryptedFile): Promise<{ signer?: string; read(): Chunks }> {
  const message = await decryptMessage(file.read(), file);
  try {
    const key = (await signatureOf(message, file))?.key;
    if (key && file.detachedSignature) {
      await requireDetached(await readDetachedSignature(file.detachedSignature), key, message, file);
    }
    return { signer: key?.getFingerprint().toUpperCase(), read: () => readVerified(file) };
  } finally {
    message.close();
  }
}

async function* readVerified(file: EncryptedFile): AsyncGenerator<Uint8Array> {
  const message = await decryptMessage(file.read(), file);
  try {
    const signature = await signatureOf(message, file);
    yield* message.data;
    if (!signature || (await file.signers.matches(signature.check))) return;
    throw new PackageRejected(
      "bad-signature",
      "The signature inside the encrypted file does not match the data. " +
        "Encrypt and sign the data file again in one step (gpg --sign --encrypt).",
    );
  } finally {
    message.close();
  }
}

async function signatureOf(
  message: Decrypted,
  file: EncryptedFile,
): Promise<{ check: SignatureCheck; key: Key } | undefined> {
  if (message.signatures.length === 0) {
    if (!file.detachedSignature) return undefined;
    const text = "The encrypted file is not signed. Encrypt and sign the data file in one step (gpg --sign --encrypt).";
    return refuse(message, new PackageRejected("missing-signature", text));
  }
  const chosen = await file.signers.choose(message.signatures);
  return chosen instanceof PackageRejected ? refuse(message, chosen) : chosen;
}

/** What was decrypted may be damage, and must tell a forger nothing, so it is believed only once it proves intact. */
async function refuse(message: Decrypted, rejection: PackageRejected): Promise<never> {
  await drain(message.data);
  throw rejection;
}

async function requireDetached(signature: Signature, key: Key, message: Decrypted, file: EncryptedFile): Promise<void> {
  const { signers } = file;
  const ids = signature.getSigningKeyIDs();
  if (!ids.some((id) => signers.owner(id) === key)) {
    const text =
      `The detached signature was made with the key ${ids[0]?.toHex().toUpperCase()}, but the encrypted file is ` +
      `signed with ${keyName(key)}. Give gpg the same --local-user for both steps.`;
    return refuse(message, new PackageRejected("detached-signature-other-key", text));
  }
  const signs = async (source: Chunks): Promise<boolean> => {
    const checks = await checkDetached(signature, source, signers);
    const chosen = await signers.choose(checks.filter(({ keyID }) => signers.owner(keyID) === key));
    if (chosen instanceof PackageRejected) throw chosen;
    return signers.matches(chosen.check);
  };
  if (await signs(file.read())) return;
  // Reading the data also finds out whether the encrypted file itself is what changed.
  if (await signs(message.data)) {
    throw new PackageRejected(
      "detached-signature-of-plain-file",
      "The detached signature was made from the data file, but it must be made from the encrypted file. " +
        "Run gpg --detach-sign on the .gpg file, then zip the two again.",
    );
  }
  throw new PackageRejected(
    "bad-detached-signature",
    "The detached signature does not match the encrypted file; it may be left over from an earlier one. " +
      "Run gpg --detach-sign on this .gpg file, then zip the two again.",
  );
}
