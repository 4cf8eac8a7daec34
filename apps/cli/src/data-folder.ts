import { join, resolve } from "node:path";

/** Where the portal and the command line keep all that they store. */
export function dataFolder(): string {
  return resolve(process.env.CLEARBATCH_DATA_DIR || join(process.env.CLEARBATCH_HOME ?? ".", "data"));
}
