import type { Command } from "commander";

export function addServeCommand(program: Command): void {
  program
    .command("serve")
    .description("Run the portal, a worker and, unless DATABASE_URL is set, their database")
    .option("--production", "never create the demo; implied by DATABASE_URL or NODE_ENV=production")
    .addHelpText(
      "after",
      `
An empty data folder gets a demo with invented data. Ctrl-C stops everything.

Example:
  PORT=8080 CLEARBATCH_DATA_DIR=./trial clearbatch serve`,
    )
    .action(async (flags: { production?: boolean }) => {
      const { serve } = await import("../serve/serve.ts");
      await serve(flags);
    });
}
