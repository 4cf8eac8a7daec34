import type { Packaging } from "@clearbatch/validation";
import { refuseNested, requireForm } from "../forms.ts";
import { encryptedExtension, packageName, sameName } from "../names.ts";
import { PackageRejected } from "../rejection.ts";
import type { Member } from "./read-zip.ts";

export type ZipContents =
  | { form: "zip"; fileName: string; data: Member }
  | { form: "signed-zip"; fileName: string; data: Member; signature: Member };

// A stray member could be named after a patient, so no message repeats a member's name.

const signatureExtension = /\.sig$|(?<=\.(gpg|pgp|asc))\.asc$/i;

/** Tells the form of a zip from its members, and checks that they are the right ones. */
export function sortMembers(zipName: string, members: Member[], packaging: Packaging): ZipContents {
  const [first] = members;
  if (!first) throw new PackageRejected("empty", "The zip holds no files. Add the submission to it and send it again.");
  const signatures = members.filter(({ name }) => signatureExtension.test(name));
  const encrypted = members.filter((member) => encryptedExtension.test(member.name) && !signatures.includes(member));
  const signed = signatures.length + encrypted.length > 0;
  requireForm(signed ? "signed-zip" : "zip", packaging);

  if (!signed) {
    if (members.length > 1) {
      const text = `The zip holds ${members.length} files. Zip each data file alone, with nothing beside it.`;
      throw new PackageRejected("wrong-members", text);
    }
    refuseNested(first.name, packaging);
    // Windows and macOS name a zip as they please, so its name counts only where the collection prescribes one.
    if (packaging.zipExtension) requireName(zipName, first.name, packaging);
    return { form: "zip", fileName: first.name, data: first };
  }

  const [data] = encrypted;
  const [signature] = signatures;
  if (data && members.length === 1) {
    throw new PackageRejected(
      "missing-detached-signature",
      "The zip holds the encrypted file but not its detached signature. " +
        "Run gpg --detach-sign on the .gpg file, and zip the .gpg.sig file with it.",
    );
  }
  if (!data || !signature || members.length > 2) {
    throw new PackageRejected(
      "wrong-members",
      "The zip must hold exactly two files: the encrypted file (.gpg) and its detached signature (.gpg.sig). " +
        `It holds ${encrypted.length} encrypted, ${signatures.length} signature and ` +
        `${members.length - encrypted.length - signatures.length} other. Zip those two alone.`,
    );
  }
  if (!sameName(signature.name.replace(signatureExtension, ""), data.name)) {
    throw new PackageRejected(
      "wrong-members",
      "The signature's name is not the encrypted file's name with .sig added. " +
        "Run gpg --detach-sign on the .gpg file, and zip the .gpg.sig file with it.",
    );
  }
  const fileName = data.name.replace(encryptedExtension, "");
  refuseNested(fileName, packaging);
  requireName(zipName, fileName, packaging);
  return { form: "signed-zip", fileName, data, signature };
}

function requireName(zipName: string, fileName: string, packaging: Packaging): void {
  if (sameName(zipName, packageName(fileName, "zip", packaging))) return;
  throw new PackageRejected(
    "wrong-name",
    `The zip's name does not match what it holds. For a data file called NAME.dat, call the zip ` +
      `${packageName("NAME.dat", "zip", packaging)}, and do not rename it afterwards.`,
  );
}
