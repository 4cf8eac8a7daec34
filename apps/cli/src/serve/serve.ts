import { once } from "node:events";
import { existsSync, mkdirSync } from "node:fs";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import {
  type Address,
  checkServices,
  clockRefusal,
  demoYearMark,
  type Environment,
  holdsDemo,
  openPlatform,
  readAddress,
  readSettings,
  refuseDemoSecrets,
  type Settings,
} from "@clearbatch/intake";
import {
  freePort,
  localEnvironment,
  lockFolder,
  migrate,
  startPostgres,
  whileAlone,
} from "@clearbatch/intake/embedded";
import { dataFolder } from "../data-folder.ts";
import { announceDemo, beginDemoIfEmpty, finishDemo, refuseUnfinishedDemo } from "../demo/demo-folder.ts";
import { forkService, keepRunning } from "./keep-running.ts";
import { prepareAgency } from "./prepare-agency.ts";

const loopback = "127.0.0.1";
const startSeconds = 300;

async function requireFreePort({ port, host }: Address, setting = "PORT"): Promise<void> {
  await freePort(port, host).catch((error: NodeJS.ErrnoException) => {
    const fault = error.code === "EADDRINUSE" ? "is in use" : `cannot be used on ${host} (${error.code})`;
    throw new Error(`Port ${port} ${fault}. Set ${setting} to another.`);
  });
}

async function untilHealthy({ host, port }: Address, stopping: AbortSignal): Promise<void> {
  const reachable = ["0.0.0.0", "::"].includes(host) ? loopback : host.includes(":") ? `[${host}]` : host;
  const deadline = Date.now() + startSeconds * 1000;
  while (Date.now() < deadline) {
    const response = await fetch(`http://${reachable}:${port}/api/health`, { signal: stopping }).catch(() => undefined);
    if (response?.ok) return;
    await sleep(200, undefined, { signal: stopping });
  }
  throw new Error(`The portal was not ready after ${startSeconds} seconds. The messages above say why.`);
}

/** Migrates the database and gives it its agency. Says whether that is the demo. */
async function prepareDatabase(settings: Settings, newDemo: boolean, production: boolean): Promise<boolean> {
  await migrate(settings);
  const platform = openPlatform(settings);
  try {
    await checkServices(platform);
    if (newDemo) await finishDemo(platform);
    return await prepareAgency(platform, production);
  } finally {
    await platform.close();
  }
}

async function run(
  folder: string,
  production: boolean,
  stopping: AbortSignal,
  stops: (() => unknown)[],
): Promise<void> {
  if (production && process.env.CLEARBATCH_CLOCK_FILE) throw new Error(clockRefusal);
  const address = readAddress(process.env);
  mkdirSync(folder, { recursive: true, mode: 0o700 });
  stops.push(await lockFolder(folder));
  await requireFreePort(address);

  if (production) refuseUnfinishedDemo(folder);
  const newDemo = !production && (await beginDemoIfEmpty(folder));
  if (!process.env.DATABASE_URL) {
    let port: number | undefined;
    const start = async (): ReturnType<typeof startPostgres> => {
      const server = await startPostgres(folder, port);
      port = server.port;
      return server;
    };
    stops.push(await keepRunning("database", start, stopping));
  }

  const environment: Environment = { ...localEnvironment(folder, process.env), NODE_ENV: "production" };
  // A line for each check would bury the demo's passwords.
  if (holdsDemo(folder)) environment.CLEARBATCH_LOG_LEVEL ||= "warn";
  const given = readSettings(environment);
  if (production) refuseDemoSecrets(given);
  const demo = await whileAlone(given.databaseUrl, () => prepareDatabase(given, newDemo, production));
  if (demo) environment.CLEARBATCH_HOST = loopback;
  const settings = readSettings(environment);
  if (settings.sftpPort) await requireFreePort({ ...settings, port: settings.sftpPort }, "CLEARBATCH_SFTP_PORT");
  const announcement = demo ? announceDemo(settings) : "";

  for (const name of ["worker", "portal"]) {
    const script = join(settings.home, "dist/services", `${name}.js`);
    if (!existsSync(script)) throw new Error(`The ${name} is not built. Run "npm run build" in ${settings.home}`);
    stopping.throwIfAborted();
    stops.push(await keepRunning(name, () => forkService(script, environment), stopping));
  }
  await untilHealthy(settings, stopping);
  console.log(
    `\nClearbatch is ready at ${settings.url}\n${announcement}\nIts data is in ${folder}. Ctrl-C stops everything.`,
  );
  if (demo && existsSync(demoYearMark(folder))) {
    console.log("A past year of submissions is being added in the background. The portal can be used meanwhile.");
    stops.push(forkService(join(settings.home, "dist/services/demo-year.js"), environment).stop);
  }
  await once(stopping, "abort");
}

export async function serve(flags: { production?: boolean }): Promise<void> {
  const production = Boolean(flags.production || process.env.DATABASE_URL || process.env.NODE_ENV === "production");
  const stopping = new AbortController();
  for (const signal of ["SIGINT", "SIGTERM", "SIGHUP"]) process.on(signal, () => stopping.abort());
  // Nothing else holds this process open in the moment between a service's end and its new start.
  const alive = setInterval(() => {}, 60_000);

  const stops: (() => unknown)[] = [() => clearInterval(alive)];
  try {
    await run(dataFolder(), production, stopping.signal, stops);
  } catch (error) {
    if (!stopping.signal.aborted) throw error;
  } finally {
    stopping.abort();
    for (const stop of stops.reverse()) await stop();
  }
  console.log("Clearbatch has stopped.");
}
