import { fork } from "node:child_process";
import { once } from "node:events";
import { setTimeout as sleep } from "node:timers/promises";
import type { Environment } from "@clearbatch/intake";

export interface Service {
  /** Resolves when the service has ended, for whatever reason. */
  ended: Promise<unknown>;
  stop(): Promise<void>;
}

/** Runs a script as a child. It is connected to this process, and ends by itself if this one is killed. */
export function forkService(script: string, environment: Environment): Service {
  const child = fork(script, { env: environment as NodeJS.ProcessEnv, execArgv: [] });
  const ended = once(child, "exit");
  return {
    ended,
    async stop() {
      child.kill();
      const force = setTimeout(() => child.kill("SIGKILL"), 5000);
      await ended.finally(() => clearTimeout(force));
    },
  };
}

/** Starts a service, and again each time it ends, until `stopping`. Returns the means to stop it. */
export async function keepRunning(
  name: string,
  start: () => Service | Promise<Service>,
  stopping: AbortSignal,
): Promise<() => Promise<void>> {
  let service = await start();
  const stopped = stopping.aborted ? Promise.resolve() : once(stopping, "abort");

  async function watch(): Promise<void> {
    for (;;) {
      await Promise.race([service.ended, stopped]);
      // Ctrl-C reaches every process at once, and this one may be the last to hear of it.
      await Promise.race([sleep(1000, undefined, { ref: false }), stopped]);
      if (stopping.aborted) return;
      console.error(`The ${name} has stopped. Starting it again.`);
      try {
        service = await start();
      } catch (error) {
        console.error(error instanceof Error ? error.message : error);
      }
    }
  }

  const watching = watch();
  return async () => {
    await watching;
    await service.stop();
  };
}
