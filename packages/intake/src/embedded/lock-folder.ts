import { linkSync, realpathSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { commandLineOf, readIfPresent } from "./processes.ts";

const describe = (pid: number, folder: string): string => [pid, realpathSync(folder), commandLineOf(pid)].join("\n");

/** Claims a data folder for this process, and returns the means to release it. A dead owner's claim is void. */
export async function lockFolder(folder: string): Promise<() => void> {
  const path = join(folder, "serve.lock");
  const draft = `${path}.${process.pid}`;
  writeFileSync(draft, describe(process.pid, folder));
  try {
    // An owner that has just been told to stop gets a moment to do so.
    for (let tries = 1; ; tries++) {
      try {
        linkSync(draft, path);
        return () => rmSync(path, { force: true });
      } catch (error) {
        if ((error as NodeJS.ErrnoException).code !== "EEXIST") throw error;
      }
      const claim = readIfPresent(path);
      if (claim === undefined) continue;
      const owner = Number.parseInt(claim, 10);
      if (owner === process.pid || claim !== describe(owner, folder)) rmSync(path, { force: true });
      else if (tries < 10) await sleep(250);
      else {
        throw new Error(
          `Clearbatch is already running on ${folder}, as process ${owner}. Stop it first, or set CLEARBATCH_DATA_DIR and PORT to run another beside it.`,
        );
      }
    }
  } finally {
    rmSync(draft, { force: true });
  }
}
