export type { RandomAccess } from "./bytes/random-access.ts";
export { generateKeyPair, type KeyPair, type KeyPairOptions } from "./keys/generate-key-pair.ts";
export { inspectKey, type KeyFacts, type KeyInspection } from "./keys/inspect-key.ts";
export type { PackageLimits } from "./limits.ts";
export { dataFileName, type PackageForm } from "./names.ts";
export { type OpenedPackage, type OpenOptions, openPackage } from "./open-package.ts";
export { type PackedFile, type PackOptions, packFile } from "./pack-file.ts";
export type { SignerKey } from "./pgp/signers.ts";
export { PackageRejected, type RejectionCode } from "./rejection.ts";
