import { execFileSync } from "node:child_process";
import { mkdtempSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { openPlatform, readSettings } from "@clearbatch/intake";
import { localEnvironment, readPostmaster, startPostgres } from "@clearbatch/intake/embedded";
import { startRedis, startS3 } from "../../packages/intake/test/support/services.ts";
import { portalProcess } from "./portal-process.ts";

/** Two production portals, each with a worker and a data folder of its own, on one PostgreSQL, Redis and bucket. */
export async function startCluster() {
  const folder = mkdtempSync(join(tmpdir(), "clearbatch-cluster-"));
  let postgres = await startPostgres(folder);
  const [redis, s3] = await Promise.all([startRedis(), startS3()]);
  const local = localEnvironment(folder, { ...redis.environment, ...s3.environment, CLEARBATCH_LOG_LEVEL: "silent" });
  const { CLEARBATCH_DATA_DIR: _, ...shared } = local as Record<string, string>;
  const nodes = [await portalProcess(), await portalProcess()] as const;
  const platform = openPlatform(readSettings(local));

  async function stop() {
    await Promise.all([platform.close(), ...nodes.map((node) => node.remove())]);
    await Promise.all([postgres.stop(), redis.stop(), s3.stop()]);
    rmSync(folder, { recursive: true });
  }
  await Promise.all(nodes.map((node) => node.start(shared))).catch(async (error) => {
    await stop();
    throw error;
  });

  /** Kills one child of a node's `serve`, which starts it again. */
  function kill(service: "worker" | "portal", node: number) {
    const parent = Number.parseInt(readFileSync(join(nodes[node % 2]!.folder, "serve.lock"), "utf8"), 10);
    const processes = execFileSync("ps", ["-Aww", "-o", "pid=,ppid=,args="], { encoding: "utf8" }).split("\n");
    const child = processes
      .map((line) => line.trim().split(/\s+/))
      .find((words) => Number(words[1]) === parent && words.at(-1)?.endsWith(`${service}.js`));
    if (child) process.kill(Number(child[0]), "SIGKILL");
    return Boolean(child);
  }

  async function crashDatabase() {
    process.kill(readPostmaster(folder)!.pid, "SIGKILL");
    await postgres.ended;
    postgres = await startPostgres(folder, postgres.port);
    return true;
  }

  return { nodes, platform, kill, crashDatabase, emptyRedis: async () => (await redis.empty()) === "OK", stop };
}

export type Cluster = Awaited<ReturnType<typeof startCluster>>;

/** One request of the upload protocol. It throws unless the portal acknowledges it. */
export async function tus(url: string, token: string, method: string, headers = {}, body?: Buffer) {
  const response = await fetch(url, {
    method,
    body: body && new Uint8Array(body),
    headers: { Authorization: `Bearer ${token}`, "Tus-Resumable": "1.0.0", ...headers },
  });
  const text = await response.text();
  if (!response.ok) throw new Error(`${method} gave ${response.status}: ${text}`);
  return response.headers;
}

export async function beginUpload(url: string, token: string, { name, bytes }: { name: string; bytes: Buffer }) {
  const headers = { "Upload-Length": bytes.length, "Upload-Metadata": `filename ${btoa(name)},resumeKey ${btoa("1")}` };
  return (await tus(`${url}/api/v1/uploads`, token, "POST", headers)).get("Location")!.split("/").at(-1)!;
}

/** Sends whatever the portal lacks of `bytes`, and says from where that was. */
export async function resumeUpload(url: string, token: string, id: string, bytes: Buffer) {
  const address = `${url}/api/v1/uploads/${id}`;
  const offset = Number((await tus(address, token, "HEAD")).get("Upload-Offset"));
  const headers = { "Upload-Offset": offset, "Content-Type": "application/offset+octet-stream" };
  if (offset < bytes.length) await tus(address, token, "PATCH", headers, bytes.subarray(offset));
  return offset;
}
