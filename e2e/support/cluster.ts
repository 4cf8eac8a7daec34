import { execFileSync } from "node:child_process";
import { mkdtempSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { openPlatform, readSettings } from "@clearbatch/intake";
import { localEnvironment, readPostmaster, startPostgres } from "@clearbatch/intake/embedded";
import { startRedis, startS3 } from "../../packages/intake/test/support/services.ts";
import { portalProcess } from "./portal-process.ts";
import type { SmallDisk } from "./small-disk.ts";

/** The process that the `serve` of a data folder has started for a service. */
function childOf(folder: string, service: string) {
  const parent = Number.parseInt(readFileSync(join(folder, "serve.lock"), "utf8"), 10);
  const processes = execFileSync("ps", ["-Aww", "-o", "pid=,ppid=,args="], { encoding: "utf8" }).split("\n");
  const found = processes
    .map((line) => line.trim().split(/\s+/))
    .find((words) => Number(words[1]) === parent && words.at(-1)?.endsWith(`${service}.js`));
  return found && Number(found[0]);
}

/**
 * Two production portals, each with a worker and a data folder of its own, on one PostgreSQL, Redis and bucket.
 * The database and the data folders lie on `disk`, if there is one.
 */
export async function startCluster(disk?: SmallDisk) {
  const under = disk?.folder ?? tmpdir();
  const folder = mkdtempSync(join(under, "clearbatch-cluster-"));
  let [postgres, redis, s3] = await Promise.all([startPostgres(folder), startRedis(), startS3()]);
  const local = localEnvironment(folder, { ...redis.environment, ...s3.environment });
  const { CLEARBATCH_DATA_DIR: _, ...shared } = local as Record<string, string>;
  const nodes = [await portalProcess({ under, quiet: true }), await portalProcess({ under, quiet: true })] as const;
  const platform = openPlatform(readSettings({ ...local, CLEARBATCH_LOG_LEVEL: "silent" }));

  async function stop() {
    disk?.free();
    await Promise.all([platform.close(), ...nodes.map((node) => node.remove())]);
    await Promise.all([postgres.stop(), redis.stop(), s3.stop()]);
    rmSync(folder, { recursive: true });
  }
  await Promise.all(nodes.map((node) => node.start(shared))).catch(async (error) => {
    await stop();
    throw error;
  });

  /** Kills one child of a node's `serve`, which starts it again. */
  async function kill(service: "worker" | "portal", node: number) {
    for (let tries = 0; tries < 100; tries++) {
      const child = childOf(nodes[node % 2]!.folder, service);
      if (child) return void process.kill(child, "SIGKILL");
      await sleep(200);
    }
    throw new Error(`The ${service} has not come back.`);
  }

  async function crashDatabase() {
    const server = readPostmaster(folder);
    if (server) process.kill(server.pid, "SIGKILL");
    await postgres.ended;
    postgres = await startPostgres(folder, postgres.port);
  }

  /** Leaves no room in the bucket, or on the small disk, and returns the means to make room again. */
  function fillDisk() {
    s3.bucket.room = 0;
    disk?.fill();
    return async () => {
      s3.bucket.room = Number.POSITIVE_INFINITY;
      disk?.free();
      // PostgreSQL gives up when it cannot write its log, and its operator then restarts it.
      await platform.db.$executeRaw`CHECKPOINT`.catch(crashDatabase);
    };
  }

  return { folder, nodes, platform, redis, bucket: s3.bucket, kill, crashDatabase, fillDisk, stop };
}

export type Cluster = Awaited<ReturnType<typeof startCluster>>;
