import type { Packaging } from "@clearbatch/validation";
import { type Chunks, collect, largeChunks } from "./bytes/chunks.ts";
import { type RandomAccess, readAll, WatchedFile } from "./bytes/random-access.ts";
import { refuseNested, requireForm, wrappingOf } from "./forms.ts";
import { expansionLimit, MEBIBYTE, type PackageLimits, sizeInWords } from "./limits.ts";
import { dataFileName, type PackageForm } from "./names.ts";
import { HEAD_BYTES } from "./pgp/armour.ts";
import type { DecryptOptions } from "./pgp/decrypt.ts";
import { MAX_SIGNATURE_BYTES, notASignature } from "./pgp/detached-signature.ts";
import { openEncrypted } from "./pgp/open-encrypted.ts";
import { readAgencyKeys } from "./pgp/session-key.ts";
import { type SignerKey, Signers } from "./pgp/signers.ts";
import { PackageRejected } from "./rejection.ts";
import { sortMembers } from "./zip/members.ts";
import { readZip } from "./zip/read-zip.ts";

export interface OpenOptions {
  /** The name under which the package was sent, without folders. */
  name: string;
  file: RandomAccess;
  packaging: Packaging;
  /** The agency's private keys, armoured and without passphrases. */
  agencyKeys: string[];
  /** The submitter's public keys. */
  signerKeys: SignerKey[];
  /** The time at which a key must not yet have expired. */
  receivedAt: Date;
  limits?: PackageLimits;
}

export interface OpenedPackage {
  /** The data file's name. */
  fileName: string;
  form: PackageForm;
  /** The fingerprint of the registered key that signed. It is proven once `content` has ended. */
  signer?: string;
  /**
   * The data file. Each loop over it reads the package afresh. Keep nothing made from it until a loop has ended
   * without an error: integrity and the inner signature are known only then.
   */
  content: AsyncIterable<Uint8Array>;
}

type Unwrapped = Omit<OpenedPackage, "content"> & { read(): Chunks };

/** This, or a loop over its `content`, throws `PackageRejected`. An error from `file.read` is thrown as it is. */
export async function openPackage(options: OpenOptions): Promise<OpenedPackage> {
  const file = new WatchedFile(options.file);
  try {
    const { read, ...facts } = await unwrap(file, options);
    return { ...facts, content: { [Symbol.asyncIterator]: () => readContent(read, file) } };
  } catch (error) {
    throw file.causeOf(error);
  }
}

async function* readContent(read: () => Chunks, file: WatchedFile): AsyncGenerator<Uint8Array> {
  let empty = true;
  try {
    for await (const chunk of largeChunks(read())) {
      empty = false;
      yield chunk;
    }
  } catch (error) {
    throw file.causeOf(error);
  }
  if (!empty) return;
  throw new PackageRejected(
    "empty",
    "The data file inside the package is empty. Check the export, then pack it again.",
  );
}

async function unwrap(file: RandomAccess, options: OpenOptions): Promise<Unwrapped> {
  const { name, packaging, limits = {} } = options;
  checkSize(file.size, limits.maxPackageBytes ?? (packaging.maxMegabytes ?? Number.POSITIVE_INFINITY) * MEBIBYTE);
  const maxExpandedBytes = expansionLimit(file.size, limits);
  const decrypting = async (): Promise<DecryptOptions> => ({
    agencyKeys: await readAgencyKeys(options.agencyKeys),
    signers: await Signers.read(options.signerKeys, packaging.keys, options.receivedAt),
    maxExpandedBytes,
  });

  const wrapping = wrappingOf(name, await file.read(0, HEAD_BYTES), packaging);
  if (wrapping !== "zip") {
    requireForm(wrapping, packaging);
    const read = (): Chunks => readAll(file);
    if (wrapping === "plain") return { fileName: name, form: "plain", read };
    const fileName = dataFileName(name, packaging);
    refuseNested(fileName, packaging);
    return { fileName, form: "pgp", ...(await openEncrypted({ read, ...(await decrypting()) })) };
  }

  const zip = sortMembers(name, await readZip(file, limits.maxZipEntries ?? 100, maxExpandedBytes), packaging);
  const { fileName, form, data } = zip;
  if (zip.form === "zip") return { fileName, form, read: data.read };
  if (data.size === 0) {
    throw new PackageRejected("empty", "The encrypted file in the zip is empty. Run gpg again and read its messages.");
  }
  if (zip.signature.size > MAX_SIGNATURE_BYTES) throw notASignature();
  const detachedSignature = await collect(zip.signature.read());
  return { fileName, form, ...(await openEncrypted({ read: data.read, detachedSignature, ...(await decrypting()) })) };
}

function checkSize(size: number, limit: number): void {
  if (size === 0) {
    throw new PackageRejected("empty", "The file is empty. Check that the export has finished, then send it again.");
  }
  if (size <= limit) return;
  throw new PackageRejected(
    "too-large",
    `The package is ${sizeInWords(size)}, and the limit is ${sizeInWords(limit)}. ` +
      "Split the data into smaller files, or ask the agency how to send a larger one.",
  );
}
