import type { ChildProcess } from "node:child_process";
import { createHash } from "node:crypto";
import { once } from "node:events";
import { existsSync, realpathSync, renameSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import pg from "pg";
import { createLocalSecrets, readLocalSecrets } from "./local-secrets.ts";
import { type PostgresRunner, postgresRunner } from "./postgres-runner.ts";
import { commandLineOf, freePort, readIfPresent } from "./processes.ts";

export interface EmbeddedPostgres {
  port: number;
  /** Resolves when the server has ended, for whatever reason. */
  ended: Promise<unknown>;
  stop(): Promise<void>;
}

const user = "clearbatch";

const inPostgres = (folder: string, path = ""): string => join(folder, "postgres", path);
const pidFile = (folder: string): string => inPostgres(folder, "cluster/postmaster.pid");

/** Appears in the server's command line, and tells it from that of any other folder, a copy included. */
const clusterName = (folder: string): string =>
  `clearbatch-${createHash("sha256").update(realpathSync(folder)).digest("hex").slice(0, 12)}`;

export const hasCluster = (folder: string): boolean => existsSync(inPostgres(folder, "cluster"));

export const databaseUrl = (folder: string, port: number): string =>
  `postgresql://${user}:${readLocalSecrets(folder).databasePassword}@127.0.0.1:${port}/postgres`;

/** The server that is running on a data folder, if there is one. */
export function readPostmaster(folder: string): { pid: number; port: number } | undefined {
  const [pid = 0, , , port = 0] = readIfPresent(pidFile(folder))?.split("\n").map(Number) ?? [];
  return commandLineOf(pid).includes(clusterName(folder)) ? { pid, port } : undefined;
}

/** A server outlives a parent that was killed, and a killed server leaves its lock file. */
async function clearLeftovers(folder: string): Promise<void> {
  const orphan = readPostmaster(folder);
  if (orphan) process.kill(orphan.pid, "SIGINT");
  while (readPostmaster(folder)) await sleep(100);
  rmSync(pidFile(folder), { force: true });
}

export async function removeCluster(folder: string): Promise<void> {
  await clearLeftovers(folder);
  rmSync(inPostgres(folder), { recursive: true, force: true });
}

/** Resolves with a program's last words when it ends. */
async function lastWords(child: ChildProcess): Promise<string> {
  let words = "";
  child.stderr?.on("data", (text) => {
    words = `${words}${text}`.slice(-2000);
  });
  await once(child, "close");
  return words.trim();
}

async function createCluster(folder: string, runner: PostgresRunner): Promise<void> {
  createLocalSecrets(folder);
  const [draft, passwordFile] = [inPostgres(folder, "draft"), inPostgres(folder, "password")];
  rmSync(draft, { recursive: true, force: true });
  writeFileSync(passwordFile, readLocalSecrets(folder).databasePassword, { mode: 0o600 });
  runner.own(passwordFile);
  const initdb = runner.spawn("initdb", [
    ...[`--pgdata=${runner.folder}/draft`, `--username=${user}`, `--pwfile=${runner.folder}/password`],
    ...[
      "--auth=scram-sha-256",
      "--encoding=UTF8",
      "--locale=C",
      "--locale-provider=builtin",
      "--builtin-locale=C.UTF-8",
    ],
  ]);
  const words = await lastWords(initdb).finally(() => rmSync(passwordFile));
  if (initdb.exitCode !== 0) throw new Error(`PostgreSQL could not be set up in ${folder}:\n${words}`);
  renameSync(draft, inPostgres(folder, "cluster"));
}

async function answers(connectionString: string): Promise<boolean> {
  const client = new pg.Client({ connectionString, connectionTimeoutMillis: 5000 });
  try {
    await client.connect();
    await client.end();
    return true;
  } catch (error) {
    if ((error as pg.DatabaseError).code === "28P01")
      throw new Error("secrets.json does not belong to this folder's database.");
    return false;
  }
}

/** Starts a data folder's own PostgreSQL, making it first if need be. It listens on loopback and needs its password. */
export async function startPostgres(folder: string, wantedPort?: number): Promise<EmbeddedPostgres> {
  const runner = await postgresRunner(inPostgres(folder));
  if (!hasCluster(folder)) await createCluster(folder, runner);

  for (let tries = 1; ; tries++) {
    await clearLeftovers(folder);
    const port = wantedPort ?? (await freePort());
    const url = databaseUrl(folder, port);
    const server = runner.spawn("postgres", [
      ...["-D", `${runner.folder}/cluster`, `--port=${port}`, `--cluster_name=${clusterName(folder)}`],
      ...["--listen_addresses=127.0.0.1", "--unix_socket_directories=", "--max_connections=200"],
    ]);
    let running = true;
    const ended = lastWords(server).finally(() => {
      running = false;
    });
    const stop = async (): Promise<void> => {
      server.kill("SIGINT");
      await ended;
    };
    try {
      while (running) {
        if (await answers(url)) return { port, ended, stop };
        await Promise.race([sleep(100), ended]);
      }
    } catch (error) {
      await stop();
      throw error;
    }
    // A killed server's helpers take a moment to notice, and another program may have taken the port.
    if (tries === 5) throw new Error(`PostgreSQL did not start in ${folder}:\n${await ended}`);
    await sleep(1000);
  }
}
