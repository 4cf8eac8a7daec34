import childProcess from "node:child_process";
import { join } from "node:path";
import type { Platform } from "../platform/platform.ts";
import type { Answer, DraftJobs } from "./draft-process.ts";

export const draftLimits = { seconds: 90, megabytes: 512 };

type Outcome<Name extends keyof DraftJobs> =
  { result: Awaited<ReturnType<DraftJobs[Name]>>; mistakes?: undefined } | { mistakes: string[] };

/**
 * Reads what the agency wrote in a process of its own, which has limits of time and memory and none of the portal's
 * secrets. A thread would not do: one that runs out of memory can take its whole process with it.
 */
export function apart<Name extends keyof DraftJobs>(
  { settings: { home } }: Platform,
  job: Name,
  input: Parameters<DraftJobs[Name]>[0],
): Promise<Outcome<Name>> {
  const { seconds, megabytes } = draftLimits;
  const program = join(/* turbopackIgnore: true */ home, "dist", "services", "draft-process.js");
  // Not `fork`, whose program the portal's bundler would try to bundle.
  const child = childProcess.spawn(process.execPath, [`--max-old-space-size=${megabytes}`, program], {
    env: { CLEARBATCH_HOME: home, NODE_ENV: "production" },
    stdio: ["ignore", "ignore", "ignore", "ipc"],
    serialization: "advanced",
    timeout: seconds * 1000,
    killSignal: "SIGKILL",
  });
  return new Promise((resolve, reject) => {
    child.once("message", (answer: Answer) => resolve(answer as Outcome<Name>));
    child.on("error", reject);
    child.once("close", (status) => {
      if (status === 1) return reject(new Error(`${program} could not run.`));
      const limit = child.killed ? `${seconds} seconds` : `${megabytes} MB of memory`;
      resolve({ mistakes: [`Reading it took more than ${limit}. Look for very large repeats, counts or aliases.`] });
    });
    child.send({ job, input });
  });
}
