import type { Packaging } from "@clearbatch/validation";

export type PackageForm = Packaging["forms"][number];

export const encryptedExtension = /\.(gpg|pgp|asc)$/i;

function endsWith(name: string, ending: string): boolean {
  return name.toLowerCase().endsWith(ending.toLowerCase());
}

function zipEnding({ zipExtension = ".zip" }: Packaging): string {
  return zipExtension.includes(".") ? zipExtension : `.${zipExtension}`;
}

export function isZipName(name: string, packaging: Packaging): boolean {
  return endsWith(name, zipEnding(packaging)) || endsWith(name, ".zip");
}

/**
 * A package's name without `.zip`, `.gpg`, `.pgp` or `.asc`. Where `zipExtension` has replaced the data file's own
 * extension, that cannot be told from the name, and is missing; `openPackage` gives the whole name.
 */
export function dataFileName(packageName: string, packaging: Packaging): string {
  const ending = [zipEnding(packaging), ".zip"].find((each) => endsWith(packageName, each));
  return (ending ? packageName.slice(0, -ending.length) : packageName).replace(encryptedExtension, "");
}

export function packageName(fileName: string, form: PackageForm, packaging: Packaging): string {
  if (form === "plain") return fileName;
  if (form === "pgp") return `${fileName}.gpg`;
  return (packaging.zipExtension ? fileName.replace(/\.[^.]*$/, "") : fileName) + zipEnding(packaging);
}

/** Whether two names are the same, but for the case of their extensions. */
export function sameName(one: string, other: string): boolean {
  const folded = (name: string): string => name.replace(/\.[^.]*$/, (extension) => extension.toLowerCase());
  return folded(one) === folded(other);
}
