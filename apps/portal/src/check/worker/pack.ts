import { hashIdentifiers, type PackOptions, packFile } from "@clearbatch/envelope";
import type { Spec } from "@clearbatch/validation";
import { keepPackage } from "../kept-packages.ts";
import { blobOf, fileChunks, type OnProgress } from "./file-chunks.ts";

export interface PackJob extends Omit<PackOptions, "content"> {
  file: File;
  spec: Spec;
  /** The fingerprints of the keys whose signature the portal takes. */
  signers: string[];
  /** The name under which the package is kept. */
  keptAs: string;
}

export async function pack(
  { file, spec, signers, keptAs, ...options }: PackJob,
  onProgress: OnProgress,
): Promise<File> {
  const { name, content, signer } = await packFile({
    ...options,
    content: hashIdentifiers(spec, fileChunks(file, onProgress)),
  });
  if (signer && !signers.includes(signer)) {
    throw new Error(
      `The key ending in ${signer.slice(-8)} is not registered for your organization, so the portal would reject its ` +
        "signature. Choose a registered key, or ask your administrator to add this one's public key.",
    );
  }
  return (await keepPackage(keptAs, name, content)) ?? new File([await blobOf(content)], name);
}
