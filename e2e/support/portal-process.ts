import { execFile, spawn } from "node:child_process";
import { once } from "node:events";
import { mkdtempSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { freePort } from "@clearbatch/intake/embedded";

const launcher = resolve("node_modules/.bin/clearbatch");

type Environment = Record<string, string>;

const inherited = { PATH: process.env.PATH } as unknown as NodeJS.ProcessEnv;

/** Runs the command line to its end. */
export function clearbatch(args: string[], environment: Environment = {}) {
  return new Promise<{ status: number; stdout: string; stderr: string }>((done) => {
    execFile(launcher, args, { env: { ...inherited, ...environment }, maxBuffer: 2 ** 28 }, (error, stdout, stderr) =>
      done({ status: Number(error?.code ?? 0), stdout, stderr }),
    );
  });
}

/** `clearbatch serve` on a data folder and a port of its own, which it keeps across restarts. */
export async function portalProcess({ command = launcher, under = tmpdir(), quiet = false } = {}) {
  const folder = mkdtempSync(join(under, "clearbatch-e2e-"));
  const port = await freePort();
  const environment = { CLEARBATCH_DATA_DIR: folder, PORT: String(port), CLEARBATCH_DEMO_YEAR: "off" };
  let running: { pid: number; ended: Promise<unknown> } | undefined;
  let printed = "";

  /** Signals the whole process group, as Ctrl-C does, unless `alone`. */
  async function stop(signal: NodeJS.Signals = "SIGINT", { alone = false } = {}) {
    if (!running) return;
    const { pid, ended } = running;
    running = undefined;
    process.kill(alone ? pid : -pid, signal);
    await ended;
  }

  /** Resolves with what was printed, once the portal is ready. */
  function start(more: Environment = {}) {
    const child = spawn(command, ["serve"], { env: { ...inherited, ...environment, ...more }, detached: true });
    running = { pid: child.pid!, ended: once(child, "exit") };
    let output = "";
    return new Promise<string>((ready, failed) => {
      for (const stream of [child.stdout, child.stderr]) stream.on("data", (text) => (printed += text));
      if (!quiet) child.stderr.pipe(process.stderr);
      child.stdout.on("data", (text) => {
        output += text;
        if (!quiet && String(text).includes('"level":50')) process.stderr.write(text);
        if (output.includes("Ctrl-C stops everything")) ready(output);
      });
      child.on("exit", () => {
        if (running?.pid === child.pid) running = undefined;
        failed(new Error(`The portal ended:\n${output}`));
      });
    });
  }

  return {
    folder,
    port,
    environment,
    url: `http://127.0.0.1:${port}`,
    demo: () => JSON.parse(readFileSync(join(folder, "demo.json"), "utf8")),
    /** All that it has written, over every start. */
    printed: () => printed,
    start,
    stop,
    async remove() {
      await stop();
      rmSync(folder, { recursive: true, force: true });
    },
  };
}
