import { spawnSync } from "node:child_process";
import { delimiter, join } from "node:path";
import { fileURLToPath } from "node:url";

// Everything in this folder runs before anything is installed, so it uses Node alone.

export const root = fileURLToPath(new URL("../..", import.meta.url));

/** @type {(command: string, environment?: Record<string, string>) => boolean} */
export function succeeds(command, environment = {}) {
  const env = {
    ...process.env,
    PATH: `${join(root, "node_modules/.bin")}${delimiter}${process.env.PATH}`,
    NEXT_TELEMETRY_DISABLED: "1",
    CHECKPOINT_DISABLE: "1",
    ...environment,
  };
  const { status, signal } = spawnSync(command, {
    cwd: root,
    env,
    shell: true,
    stdio: ["ignore", "inherit", "inherit"],
  });
  if (signal === "SIGINT") process.exit(130);
  return status === 0;
}

/** @type {(message: string) => never} */
export function fail(message) {
  console.error(`\n${message}`);
  process.exit(1);
}

/** @type {(title: string, command: string, environment?: Record<string, string>) => void} */
export function run(title, command, environment) {
  console.log(`\n> ${title}`);
  if (!succeeds(command, environment)) fail(`"${command}" failed. Its messages are above.`);
}

/**
 * For two commands that would each leave a core idle.
 * @type {(title: string, first: string, second: string) => void}
 */
export function runSideBySide(title, first, second) {
  run(title, `(${first}) & ${second}; status=$?; wait $! && exit $status`);
}
