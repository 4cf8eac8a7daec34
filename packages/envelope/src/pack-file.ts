import type { ByteSource, Packaging } from "@clearbatch/validation";
import { type Chunks, largeChunks } from "./bytes/chunks.ts";
import { formsInWords } from "./forms.ts";
import { chooseRecipient, chooseSigner } from "./keys/choose-key.ts";
import type { KeyData } from "./keys/read-keys.ts";
import { type PackageForm, packageName } from "./names.ts";
import { encryptMessage, signAlong } from "./pgp/encrypt.ts";
import { writeZip } from "./zip/write-zip.ts";

export interface PackOptions {
  /** The data file's name, without folders. */
  fileName: string;
  content: ByteSource;
  packaging: Packaging;
  /** Unless given: the best protected form that the collection takes and the keys allow. */
  form?: PackageForm;
  /** The public key to encrypt to. Of several keys, the first that can encrypt is used. */
  recipientKey?: KeyData;
  /** The private key to sign with. */
  signingKey?: KeyData;
  passphrase?: string;
  /** Now, unless given. */
  signedAt?: Date;
}

export interface PackedFile {
  name: string;
  form: PackageForm;
  /** The fingerprint of the key that signs. */
  signer?: string;
  /** Can be read once. An error from the source is thrown as it is. */
  content: AsyncIterable<Uint8Array>;
}

/** Wraps a file as a collection asks. Any fault in the keys is thrown before the content is touched. */
export async function packFile(options: PackOptions): Promise<PackedFile> {
  const { fileName, packaging, recipientKey, signingKey } = options;
  const form = options.form ?? bestForm(options);
  if (!packaging.forms.includes(form)) {
    throw new Error(`This collection does not take the form ${form}. It takes ${formsInWords(packaging)}.`);
  }
  const name = packageName(fileName, form, packaging);
  const content: Chunks = largeChunks(options.content);
  if (form === "plain" || form === "zip") {
    // Whoever gives a key expects it to be used, and must not be handed a file in the clear.
    if (recipientKey || signingKey) throw new Error(`The form ${form} is not encrypted or signed. Leave the keys out.`);
    return { name, form, content: form === "zip" ? writeZip([{ name: fileName, content, compress: true }]) : content };
  }

  if (!recipientKey) throw new Error("This package must be encrypted. Give the recipient's public key.");
  const recipient = await chooseRecipient(recipientKey, packaging.keys);
  const signer = signingKey
    ? { ...(await chooseSigner(signingKey, options.passphrase, packaging.keys)), date: options.signedAt }
    : undefined;
  const facts = { name, form, signer: signer?.key.getFingerprint().toUpperCase() };
  const encrypted = encryptMessage(content, fileName, recipient, signer);
  if (form === "pgp") return { ...facts, content: encrypted };

  if (!signer) throw new Error("This package must be signed. Give your private signing key.");
  const { data, signature } = signAlong(encrypted, signer);
  const members = [
    { name: `${fileName}.gpg`, content: data, compress: false },
    { name: `${fileName}.gpg.sig`, content: signature, compress: false },
  ];
  return { ...facts, content: writeZip(members) };
}

function bestForm({ packaging, recipientKey, signingKey }: PackOptions): PackageForm {
  const encrypted: PackageForm[] = signingKey ? ["signed-zip", "pgp"] : ["pgp", "signed-zip"];
  const clear: PackageForm[] = ["zip", "plain"];
  const order = recipientKey || signingKey ? [...encrypted, ...clear] : [...clear, ...encrypted];
  return order.find((form) => packaging.forms.includes(form)) ?? "plain";
}
