import { existsSync, rmSync } from "node:fs";
import { mkdir, realpath, rename, stat, writeFile } from "node:fs/promises";
import { dirname } from "node:path";

export async function isSameFile(one: string, other: string): Promise<boolean> {
  return existsSync(other) && (await realpath(one)) === (await realpath(other));
}

/** The package gets its name only when it is whole, so that nothing watching the folder sends half of it. */
export async function writePackage(path: string, content: AsyncIterable<Uint8Array>): Promise<number> {
  const partial = `${path}.${process.pid}.partial`;
  const removePartial = (): void => rmSync(partial, { force: true });
  const onSignal = (signal: NodeJS.Signals): void => {
    removePartial();
    process.kill(process.pid, signal);
  };
  await mkdir(dirname(path), { recursive: true });
  process.once("SIGINT", onSignal).once("SIGTERM", onSignal);
  try {
    // A package that is not encrypted holds patient data in the clear.
    await writeFile(partial, content, { mode: 0o600 });
    await rename(partial, path);
    return (await stat(path)).size;
  } finally {
    process.off("SIGINT", onSignal).off("SIGTERM", onSignal);
    removePartial();
  }
}
