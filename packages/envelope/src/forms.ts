import type { Packaging } from "@clearbatch/validation";
import { encryptedExtension, isZipName, type PackageForm } from "./names.ts";
import { byteText } from "./pgp/armour.ts";
import { packetTag } from "./pgp/packets.ts";
import { PackageRejected } from "./rejection.ts";

/** What a file is from the outside. A zip's members then tell `zip` from `signed-zip`. */
export type Wrapping = "plain" | "zip" | "pgp";

const formInWords: Record<PackageForm, string> = {
  plain: "the data file as it is",
  zip: "a zip of the data file",
  pgp: "the data file encrypted to the agency's key (.gpg)",
  "signed-zip": "a zip of the signed, encrypted file (.gpg) and its detached signature (.gpg.sig)",
};

const sentInWords: Record<PackageForm, string> = {
  plain: "a data file without its wrapping",
  zip: "a zip of an unencrypted file",
  pgp: "an encrypted file on its own",
  "signed-zip": "a zip of encrypted files",
};

const otherArchives: [kind: string, start: string][] = [
  ["gzip", "\x1f\x8b\x08"],
  ["7-Zip", "7z\xbc\xaf\x27\x1c"],
  ["RAR", "Rar!\x1a\x07"],
  ["xz", "\xfd7zXZ\x00"],
];

function startsWith(head: Uint8Array, start: string): boolean {
  return [...start].every((character, at) => head[at] === character.charCodeAt(0));
}

export function formsInWords({ forms }: Packaging): string {
  return forms.map((form) => formInWords[form]).join(", or ");
}

function formNotAllowed(sent: string, packaging: Packaging): PackageRejected {
  return new PackageRejected(
    "form-not-allowed",
    `This collection does not take ${sent}. Send ${formsInWords(packaging)}. The command clearbatch pack makes it.`,
  );
}

export function requireForm(form: PackageForm, packaging: Packaging): void {
  if (packaging.forms.includes(form)) return;
  throw formNotAllowed(sentInWords[form], packaging);
}

function looksEncrypted(head: Uint8Array): boolean {
  if (/^[^\n]{0,4}\s*-----BEGIN PGP MESSAGE-----/.test(byteText(head))) return true;
  // A message starts with a session key packet (type 1 or 3), whose version follows a length of one or two bytes.
  const [first = 0, second = 0] = head;
  const longLength = first & 0x40 ? second >= 192 : (first & 3) === 1;
  const version = head[longLength ? 3 : 2] ?? 0;
  return [1, 3].includes(packetTag(first) ?? 0) && version >= 3 && version <= 6;
}

function wrappingByContent(name: string, head: Uint8Array): Wrapping {
  const zipped = ["PK\x03\x04", "PK\x05\x06", "PK\x07\x08"].some((start) => startsWith(head, start));
  // A workbook is a zip inside, but it is the data file itself.
  if (zipped) return /\.xls[xm]$/i.test(name) ? "plain" : "zip";
  return looksEncrypted(head) ? "pgp" : "plain";
}

function wrappingByName(name: string, packaging: Packaging): Wrapping {
  if (isZipName(name, packaging)) return "zip";
  return encryptedExtension.test(name) ? "pgp" : "plain";
}

/** What the name says the file is, once its first bytes have been found to agree. */
export function wrappingOf(name: string, head: Uint8Array, packaging: Packaging): Wrapping {
  const archive = otherArchives.find(([, start]) => startsWith(head, start));
  if (archive) throw formNotAllowed(`${archive[0]} archives`, packaging);
  if (/\.sig$/i.test(name)) throw formNotAllowed("a signature on its own", packaging);
  const named = wrappingByName(name, packaging);
  const found = wrappingByContent(name, head);
  // The OpenPGP reader has better words for a file that is not encrypted.
  if (named === found || (named === "pgp" && found === "plain")) return named;
  const fault = {
    zip: "The file is a zip or a workbook, but its name does not end in .zip or .xlsx.",
    pgp: "The file is encrypted, but its name does not end in .gpg, .pgp or .asc.",
    plain: "The name ends in .zip, but the file is not a zip.",
  };
  throw new PackageRejected("wrong-name", `${fault[found]} Send ${formsInWords(packaging)}, named to match.`);
}

export function refuseNested(fileName: string, packaging: Packaging): void {
  if (wrappingByName(fileName, packaging) === "plain") return;
  throw formNotAllowed("one package inside another", packaging);
}

/** A collection's packaging at an agency that requires PGP, which it may do even where the guide has no such form. */
export function requiringPgp(packaging: Packaging): Packaging {
  const encrypted = packaging.forms.filter((form) => form === "pgp" || form === "signed-zip");
  return { ...packaging, forms: encrypted.length > 0 ? encrypted : ["pgp"] };
}

/** What is wrong with a package's form, as far as its name alone tells. */
export function formFault(name: string, packaging: Packaging): PackageRejected | undefined {
  const wrapping = wrappingByName(name, packaging);
  const possible: PackageForm[] = wrapping === "zip" ? ["zip", "signed-zip"] : [wrapping];
  if (possible.some((form) => packaging.forms.includes(form))) return undefined;
  return formNotAllowed(sentInWords[wrapping], packaging);
}
