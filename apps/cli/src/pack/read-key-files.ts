import { readFile } from "node:fs/promises";
import type { PackOptions } from "@clearbatch/envelope";
import type { Packaging } from "@clearbatch/validation";
import type { PackFlags } from "./pack.ts";

type Keys = Pick<PackOptions, "recipientKey" | "signingKey" | "passphrase">;

async function readFlagFile(flag: string, path: string | undefined): Promise<Buffer | undefined> {
  if (path === undefined) return undefined;
  // The value is not repeated, since someone may have given the secret itself in place of its file.
  return readFile(path).catch((error: NodeJS.ErrnoException) => {
    throw new Error(`${flag} must name a file that can be read (${error.code}).`);
  });
}

export async function readKeyFiles(flags: PackFlags, { forms }: Packaging): Promise<Keys> {
  const possible = flags.form ? [flags.form] : forms;
  const missing = [
    !flags.recipientKey && possible.every((form) => form === "pgp" || form === "signed-zip") && "--recipient-key",
    !flags.signingKey && possible.every((form) => form === "signed-zip") && "--signing-key",
  ].filter(Boolean);
  if (missing.length > 0) {
    throw new Error(`This package is encrypted, so it needs keys. Add ${missing.join(" FILE and ")} FILE.`);
  }
  const fromFile = await readFlagFile("--passphrase-file", flags.passphraseFile);
  return {
    recipientKey: await readFlagFile("--recipient-key", flags.recipientKey),
    signingKey: await readFlagFile("--signing-key", flags.signingKey),
    // Like gpg, take the first line alone.
    passphrase: fromFile ? new TextDecoder().decode(fromFile).split(/\r?\n/)[0] : process.env.CLEARBATCH_PASSPHRASE,
  };
}
