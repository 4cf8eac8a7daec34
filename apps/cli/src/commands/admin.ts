import type { Command } from "commander";
import type { AdminFlags } from "../serve/create-administrator.ts";

export function addAdminCommand(program: Command): void {
  program
    .command("admin")
    .description("Create an agency administrator, such as the first of a production install")
    .requiredOption("--email <address>", "the address with which they will sign in")
    .requiredOption("--name <name>", "their name")
    .option("--reset", "end the access of the staff account with this address, and set it up again")
    .addHelpText(
      "after",
      `
Run it with the portal's settings, once the portal has started. It prints a link at which the
administrator chooses a password and adds an authenticator app.

Example:
  clearbatch admin --email pat@agency.example --name "Pat Example"`,
    )
    .action(async (flags: AdminFlags) => {
      const { createAdministrator } = await import("../serve/create-administrator.ts");
      await createAdministrator(flags);
    });
}
