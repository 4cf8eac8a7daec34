import { Command, CommanderError } from "commander";
import { addAdminCommand } from "./commands/admin.ts";
import { addBatchCommands } from "./commands/batches.ts";
import { addCodesCommand } from "./commands/codes.ts";
import { addPackCommand } from "./commands/pack.ts";
import { addReadCommand } from "./commands/read.ts";
import { addSampleCommand } from "./commands/sample.ts";
import { addServeCommand } from "./commands/serve.ts";
import { addSpecsCommands } from "./commands/specs.ts";
import { addSubmitCommand } from "./commands/submit.ts";
import { addUpkeepCommands } from "./commands/upkeep.ts";
import { addValidateCommand } from "./commands/validate.ts";

// A command's file only declares it. The work is imported when it runs, so that start-up stays short.
const program = new Command("clearbatch")
  .description("Check, pack and send health data files, or run the portal that receives them.")
  .showHelpAfterError("Add --help to see the options and an example.")
  .exitOverride();

addValidateCommand(program);
addReadCommand(program);
addSampleCommand(program);
addSpecsCommands(program);
addCodesCommand(program);
addPackCommand(program);
addSubmitCommand(program);
addBatchCommands(program);
addServeCommand(program);
addAdminCommand(program);
addUpkeepCommands(program);

// A reader such as `head` may close the pipe early.
process.stdout.on("error", (error: NodeJS.ErrnoException) => {
  if (error.code !== "EPIPE") throw error;
  process.exit();
});

try {
  await program.parseAsync();
} catch (error) {
  if (!(error instanceof CommanderError))
    console.error(`clearbatch: ${error instanceof Error ? error.message : error}`);
  if (process.env.CLEARBATCH_DEBUG) console.error(error);
  process.exitCode = error instanceof CommanderError && error.exitCode === 0 ? 0 : 2;
}
