import { type Command, Option } from "commander";
import type { PackFlags } from "../pack/pack.ts";
import { periodOption, recognisedSpecOption, specsFolderOption, todayOption } from "./options.ts";

export function addPackCommand(program: Command): void {
  const form = new Option("--form <form>", "the package's form, where the collection takes several");
  program
    .command("pack")
    .description("Check a file, then hash, name, encrypt, sign and zip it as its collection asks")
    .argument("<file>", "the data file, which is left as it is")
    .addOption(recognisedSpecOption())
    .option("--out <folder>", "where to write the package", ".")
    .option("--recipient-key <file>", "the agency's public key")
    .option("--signing-key <file>", "your private key")
    .option("--passphrase-file <file>", "holds that key's passphrase; or set CLEARBATCH_PASSPHRASE")
    .addOption(form.choices(["plain", "zip", "pgp", "signed-zip"]))
    .option("--pgp-required", "the agency requires PGP, whatever forms the guide names")
    .option("--name <name>", "the data file's name in the package, instead of its own or one made for it")
    .addOption(periodOption())
    .option("--submitter <code>", "your submitter code")
    .option("--test", "name the file as a test, where names say so")
    .addOption(todayOption())
    .option("--allow-failing", "pack the file even if it fails the check")
    .option("--overwrite", "replace a package of the same name")
    .option("--json", "print the package's path and the report as JSON")
    .addOption(specsFolderOption())
    .addHelpText(
      "after",
      `
Prints the package's path. Exits 0 if it was made, 1 if the file failed the check, and 2 if the command could not run.

Example:
  clearbatch pack claims.txt --spec ar-apcd/medical --recipient-key agency.asc --signing-key ours.asc --out outbox`,
    )
    .action(async (file: string, flags: PackFlags) => {
      const { pack } = await import("../pack/pack.ts");
      process.exitCode = await pack(file, flags);
    });
}
