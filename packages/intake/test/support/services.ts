import { spawn } from "node:child_process";
import { once } from "node:events";
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { Redis } from "ioredis";
import S3rver from "s3rver";
import { freePort } from "../../src/embedded/index.ts";

type Middleware = (context: { method: string; get(header: string): string }, next: () => unknown) => unknown;

/** A real Redis on a loopback port, which keeps nothing on disk. */
export async function startRedis() {
  const port = await freePort();
  const server = spawn("redis-server", ["--port", String(port), "--bind", "127.0.0.1", "--save", ""], {
    cwd: tmpdir(),
    stdio: "ignore",
  });
  const ended = once(server, "exit");
  const client = new Redis(port, "127.0.0.1", { maxRetriesPerRequest: null }).on("error", () => {});
  await client.ping();
  return {
    environment: { REDIS_URL: `redis://127.0.0.1:${port}` },
    empty: () => client.flushall(),
    /** Every key, and the fields of every job. */
    async contents() {
      const keys = await client.keys("*");
      return JSON.stringify([keys, await Promise.all(keys.map((key) => client.hgetall(key).catch(() => null)))]);
    },
    async stop() {
      client.disconnect();
      server.kill("SIGKILL");
      await ended;
    },
  };
}

/** An S3 server on a loopback port, with one bucket. It takes `bucket.room` more bytes, and then says that it is full. */
export async function startS3() {
  const directory = mkdtempSync(join(tmpdir(), "clearbatch-s3-"));
  const configureBuckets = [{ name: "clearbatch", configs: [] }];
  const server = new S3rver({ address: "127.0.0.1", port: 0, silent: true, directory, configureBuckets });
  const bucket = { directory, room: Number.POSITIVE_INFINITY, refused: 0 };
  // s3rver is a Koa application, which its types leave out.
  (server as unknown as { middleware: Middleware[] }).middleware.unshift((context, next) => {
    const size = context.method === "PUT" ? Number(context.get("Content-Length")) : 0;
    if (size > bucket.room) {
      bucket.refused++;
      const body = "<Error><Code>InsufficientStorage</Code><Message>The bucket is full.</Message></Error>";
      return Object.assign(context, { status: 507, type: "xml", body });
    }
    bucket.room -= size;
    return next();
  });
  const { port } = await server.run();
  return {
    bucket,
    environment: {
      CLEARBATCH_S3_ENDPOINT: `http://127.0.0.1:${port}`,
      CLEARBATCH_S3_BUCKET: "clearbatch",
      CLEARBATCH_S3_ACCESS_KEY: "S3RVER",
      CLEARBATCH_S3_SECRET_KEY: "S3RVER",
    },
    async stop() {
      await server.close();
      rmSync(directory, { recursive: true });
    },
  };
}
