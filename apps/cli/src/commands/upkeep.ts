import type { Command } from "commander";

export function addUpkeepCommands(program: Command): void {
  program
    .command("backup")
    .description("Copy the portal's database, files and code sets, sealed, into a new folder")
    .argument("<folder>", "where to put the backup")
    .option("--with-key", "include the master key, so that whoever has the backup can read it")
    .addHelpText(
      "after",
      `
Run it with the portal's settings. The portal may be running.

Example:
  clearbatch backup /mnt/backups/monday`,
    )
    .action(async (folder: string, flags: { withKey?: boolean }) => {
      const { backUp } = await import("../upkeep/upkeep.ts");
      await backUp(folder, flags);
    });

  program
    .command("restore")
    .description("Fill an empty data folder or database from a backup")
    .argument("<folder>", "the backup")
    .addHelpText(
      "after",
      `
Set CLEARBATCH_MASTER_KEY to the key under which the backup was made, unless it was made --with-key.

Example:
  CLEARBATCH_DATA_DIR=./restored clearbatch restore /mnt/backups/monday`,
    )
    .action(async (folder: string) => {
      const { restore } = await import("../upkeep/upkeep.ts");
      await restore(folder);
    });

  program
    .command("rotate-key")
    .description("Seal all stored data under the first key of CLEARBATCH_MASTER_KEY")
    .addHelpText(
      "after",
      `
First restart every portal with the new key before the old one. Afterwards, drop the old one.

Example:
  CLEARBATCH_MASTER_KEY="$NEW,$OLD" clearbatch rotate-key`,
    )
    .action(async () => {
      const { rotateKey } = await import("../upkeep/upkeep.ts");
      await rotateKey();
    });
}
