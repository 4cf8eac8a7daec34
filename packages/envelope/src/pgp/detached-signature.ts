import { createMessage, enums, readSignature, type Signature, verify } from "openpgp";
import { type Chunks, drain } from "../bytes/chunks.ts";
import { pgpConfig } from "../keys/policy.ts";
import { PackageRejected } from "../rejection.ts";
import { byteText } from "./armour.ts";
import { Feed } from "./feed.ts";
import type { SignatureCheck, Signers } from "./signers.ts";

export const MAX_SIGNATURE_BYTES = 65_536;

export function notASignature(): PackageRejected {
  return new PackageRejected(
    "bad-detached-signature",
    "The .sig file is not a detached OpenPGP signature. " +
      "Make it from the encrypted file with gpg --detach-sign, not --sign or --clearsign.",
  );
}

export async function readDetachedSignature(bytes: Uint8Array): Promise<Signature> {
  const text = byteText(bytes);
  const reading = text.includes("-----BEGIN PGP ")
    ? readSignature({ armoredSignature: text.slice(text.indexOf("-----BEGIN PGP ")), config: pgpConfig })
    : readSignature({ binarySignature: bytes, config: pgpConfig });
  const signature = await reading.catch(() => undefined);
  const ofData = [enums.signature.binary, enums.signature.text];
  // The data is hashed once for each signature, so their number is bounded.
  if (!signature || signature.packets.length === 0 || signature.packets.length > 4) throw notASignature();
  if (!signature.packets.every(({ signatureType }) => signatureType !== null && ofData.includes(signatureType))) {
    throw notASignature();
  }
  return signature;
}

/** Reads the source to its end against the signature. */
export async function checkDetached(signature: Signature, source: Chunks, signers: Signers): Promise<SignatureCheck[]> {
  const feed = new Feed(source);
  try {
    const { data, signatures } = await verify({
      message: await createMessage({ binary: feed.stream }),
      signature,
      verificationKeys: signers.keys,
      date: signers.latest,
      format: "binary",
      config: pgpConfig,
    });
    await drain(feed.read(data));
    return signatures;
  } finally {
    feed.close();
  }
}
