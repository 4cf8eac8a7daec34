import { appendFileSync, rmSync, statfsSync } from "node:fs";
import { join } from "node:path";

const largest = 2 ** 30;

/** A folder on a file system that was made to be filled. One that could be a machine's real disk is refused. */
export function smallDisk(folder: string) {
  const { blocks, bsize } = statfsSync(folder);
  if (blocks * bsize > largest)
    throw new Error(`${folder} is on a file system of over 1 GB, which will not be filled.`);
  const ballast = join(folder, "ballast");
  return {
    folder,
    fill() {
      try {
        for (const block = Buffer.alloc(2 ** 22, 1); ; ) appendFileSync(ballast, block);
      } catch (error) {
        if ((error as NodeJS.ErrnoException).code !== "ENOSPC") throw error;
      }
    },
    free: () => rmSync(ballast, { force: true }),
  };
}

export type SmallDisk = ReturnType<typeof smallDisk>;
