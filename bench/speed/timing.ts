import { spawn } from "node:child_process";
import { once } from "node:events";
import { resolve } from "node:path";

export const launcher = resolve("apps/cli/bin/clearbatch.js");

export interface Timing {
  seconds: number;
  megabytes: number;
  stdout: string;
}

const PRINT_PEAK = "data:text/javascript,process.on('exit',()=>console.error('peak',process.resourceUsage().maxRSS))";

/** Times a whole process. Any exit status but `status` is an error, so that a failure is never timed as a success. */
export async function timed(command: string, args: string[], status = 0): Promise<Timing> {
  const started = performance.now();
  const child = spawn(command, args, { stdio: ["ignore", "pipe", "pipe"] });
  const output = { stdout: "", stderr: "" };
  for (const stream of ["stdout", "stderr"] as const) {
    child[stream].on("data", (text) => {
      output[stream] += text;
    });
  }
  const [code] = await once(child, "close");
  if (code !== status)
    throw new Error(
      `${command} ${args.join(" ")} exited with ${code}:\n${output.stderr}${output.stdout.slice(0, 2000)}`,
    );
  const peaks = [...output.stderr.matchAll(/^peak (\d+)/gm)].map(([, kilobytes]) => Number(kilobytes));
  return {
    seconds: (performance.now() - started) / 1000,
    megabytes: Math.max(0, ...peaks) / 1024,
    stdout: output.stdout,
  };
}

export const node = (args: string[], status = 0): Promise<Timing> =>
  timed(process.execPath, ["--import", PRINT_PEAK, ...args], status);

export const clearbatch = (args: string[], status = 0): Promise<Timing> => node([launcher, ...args], status);

export type Medians<T> = Record<keyof T, Omit<Timing, "stdout">>;

/** Runs the sides in turn, `rounds` times, and gives each one's median time and highest peak of memory. */
export async function sideBySide<T extends Record<string, () => Promise<Omit<Timing, "stdout">>>>(
  rounds: number,
  sides: T,
): Promise<Medians<T>> {
  const runs = Object.entries(sides).map(([name, run]) => ({ name, run, seconds: [] as number[], megabytes: 0 }));
  for (let round = 0; round < rounds; round++) {
    for (const side of runs) {
      const { seconds, megabytes } = await side.run();
      side.seconds.push(seconds);
      side.megabytes = Math.max(side.megabytes, megabytes);
    }
  }
  const median = (values: number[]): number => values.toSorted((a, b) => a - b)[values.length >> 1] ?? Number.NaN;
  return Object.fromEntries(
    runs.map(({ name, seconds, megabytes }) => [name, { seconds: median(seconds), megabytes }]),
  ) as Medians<T>;
}

/** Times work that is not one process. */
export async function stopwatch(work: () => Promise<unknown>): Promise<Omit<Timing, "stdout">> {
  const started = performance.now();
  await work();
  return { seconds: (performance.now() - started) / 1000, megabytes: 0 };
}
