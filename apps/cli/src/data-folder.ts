import { homedir } from "node:os";
import { join, resolve } from "node:path";

/** Where the portal and the command line keep all that they store. */
export function dataFolder(): string {
  const { CLEARBATCH_DATA_DIR, CLEARBATCH_HOME = ".", XDG_DATA_HOME } = process.env;
  if (CLEARBATCH_DATA_DIR) return resolve(CLEARBATCH_DATA_DIR);
  // npm replaces an installed package's folder at each upgrade, so nothing may be kept there.
  const isInstalled = /[\\/]node_modules[\\/]/.test(CLEARBATCH_HOME);
  return isInstalled
    ? join(XDG_DATA_HOME || join(homedir(), ".local/share"), "clearbatch")
    : resolve(CLEARBATCH_HOME, "data");
}
