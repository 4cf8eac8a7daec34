import { randomUUID } from "node:crypto";
import { agencySecretKeys } from "../keys/agency-keys.ts";
import { openBlobs } from "../store/open-blobs.ts";
import type { Platform } from "./platform.ts";
import type { Settings } from "./settings.ts";

const placeholder = /^(change.?me|demo|example|minioadmin)/i;

/** Refuses secrets that were typed in or copied from an example. */
export function refuseDemoSecrets({ masterKeys, databaseUrl, redisUrl, bucket, provider }: Settings): void {
  // Only the first key seals. A weak one may follow it, so that it can be rotated away.
  const [key = Buffer.alloc(0)] = masterKeys;
  if (new Set(key).size < 12 || /^[ -~]+$/.test(key.toString("latin1"))) {
    throw new Error(
      "The setting CLEARBATCH_MASTER_KEY is not random, which a production start refuses. Make one with `openssl rand -base64 32`.",
    );
  }
  const secrets = {
    DATABASE_URL: new URL(databaseUrl).password,
    REDIS_URL: redisUrl && new URL(redisUrl).password,
    CLEARBATCH_S3_SECRET_KEY: bucket?.credentials.secretAccessKey,
    CLEARBATCH_OIDC_CLIENT_SECRET: provider?.clientSecret,
  };
  for (const [name, secret] of Object.entries(secrets)) {
    if (placeholder.test(secret ?? ""))
      throw new Error(`The setting ${name} holds a demo secret, which a production start refuses. Set a real one.`);
  }
}

async function tryBucket(settings: Settings): Promise<void> {
  const [blobs, id] = [openBlobs(settings), randomUUID()];
  await blobs.put(id, "probe", new Uint8Array(1));
  await blobs.get(id, "probe");
  await blobs.removeAll(id);
}

/** Tries what the settings name, so that a wrong one stops the start and not the first upload. */
export async function checkServices(platform: Platform): Promise<void> {
  const { settings, jobs, clock } = platform;
  const explained =
    (fault: string, names: string) =>
    (cause: NodeJS.ErrnoException): never => {
      throw new Error(`${fault}: ${(cause.message || cause.code)?.replace(/\.$/, "")}. Check ${names}.`, { cause });
    };
  await agencySecretKeys(platform, clock.now()).catch(
    explained("The stored data cannot be opened", "that the master key is the one with which it was stored"),
  );
  if (settings.redisUrl) await jobs.countWorkers("sweep").catch(explained("Redis cannot be used", "REDIS_URL"));
  if (settings.bucket)
    await tryBucket(settings).catch(explained("The bucket cannot be used", "the CLEARBATCH_S3 settings"));
}
