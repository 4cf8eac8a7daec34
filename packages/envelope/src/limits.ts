import { PackageRejected } from "./rejection.ts";

export interface PackageLimits {
  /** The most bytes in the package itself. Replaces the collection's `maxMegabytes`. */
  maxPackageBytes?: number;
  /** The most bytes that a zip or an encrypted file may unpack to: 64 GiB unless given. */
  maxExpandedBytes?: number;
  /** How many times its own size a package may unpack to, once past 64 MiB: 500 unless given. */
  maxExpansionRatio?: number;
  /** The most entries in a zip, folders and litter included: 100 unless given. */
  maxZipEntries?: number;
}

export const MEBIBYTE = 2 ** 20;

export function expansionLimit(packageBytes: number, limits: PackageLimits): number {
  const byRatio = Math.max(64 * MEBIBYTE, packageBytes * (limits.maxExpansionRatio ?? 500));
  return Math.min(byRatio, limits.maxExpandedBytes ?? 64 * 1024 * MEBIBYTE);
}

export function sizeInWords(bytes: number): string {
  if (bytes < MEBIBYTE) return `${bytes.toLocaleString("en-US")} bytes`;
  return `${(Math.ceil((bytes / MEBIBYTE) * 10) / 10).toLocaleString("en-US")} MB`;
}

export function expandsTooFar(limit: number): PackageRejected {
  return new PackageRejected(
    "expands-too-far",
    `The package unpacks to more than ${sizeInWords(limit)}, the limit for a package of its size. ` +
      "Check that it holds the right file. If it does, split the data into parts or ask the agency to raise the limit.",
  );
}

export async function* withinLimit(source: AsyncIterable<Uint8Array>, limit: number): AsyncGenerator<Uint8Array> {
  let total = 0;
  for await (const chunk of source) {
    total += chunk.length;
    if (total > limit) throw expandsTooFar(limit);
    yield chunk;
  }
}
