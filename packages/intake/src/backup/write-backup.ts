import { existsSync } from "node:fs";
import { cp, mkdir, readdir, writeFile } from "node:fs/promises";
import { join } from "node:path";
import pg from "pg";
import { type Actor, requireSystem } from "../access/actor.ts";
import { audit } from "../access/audit.ts";
import { withConnection } from "../embedded/connection.ts";
import { appliedMigrations } from "../embedded/migrate.ts";
import { agencySecretKeys } from "../keys/agency-keys.ts";
import type { Platform } from "../platform/platform.ts";
import { diskBlobs } from "../store/disk-blobs.ts";
import { openBlobs } from "../store/open-blobs.ts";
import { backupFormat, lineContext, type Manifest, manifestPath, tablePath } from "./manifest.ts";
import { chunksOf, pagesOf, tablesOf } from "./rows.ts";

const durable = { mode: 0o600, flush: true };
const mostSnapshots = 10;

/** False if an object of the snapshot has been deleted since. What was copied serves the next snapshot too. */
async function copyBlobs({ settings, db }: Platform, client: pg.Client, backup: string): Promise<boolean> {
  const folder = join(backup, "objects");
  const [from, to] = [openBlobs(settings), diskBlobs(folder)];
  let whole = true;
  for await (const { objectId, blob } of chunksOf(client)) {
    if (existsSync(join(folder, objectId, blob))) continue;
    const bytes = await from.get(objectId, blob).catch(async (cause) => {
      if (await db.storedObject.count({ where: { id: objectId } }))
        throw new Error(`Object ${objectId} cannot be read from the store: ${cause.message}`, { cause });
    });
    if (bytes) await to.put(objectId, blob, bytes);
    else whole = false;
  }
  return whole;
}

async function copyTable({ keyring }: Platform, client: pg.Client, backup: string, table: string): Promise<number> {
  let count = 0;
  async function* lines(): AsyncGenerator<string> {
    const query = `SELECT whole_row::text AS text FROM ${pg.escapeIdentifier(table)} whole_row`;
    for await (const page of pagesOf<{ text: string }>(client, query)) {
      yield `${keyring.seal(lineContext(table, count), JSON.stringify(page.map(({ text }) => text)))}\n`;
      count += page.length;
    }
  }
  await writeFile(tablePath(backup, table), lines(), durable);
  return count;
}

async function copySnapshot(platform: Platform, client: pg.Client, backup: string): Promise<Manifest | undefined> {
  await client.query("SET DateStyle = ISO; BEGIN ISOLATION LEVEL REPEATABLE READ READ ONLY");
  const createdAt = platform.clock.now().toISOString();
  const migrations = await appliedMigrations(client);
  if (!(await copyBlobs(platform, client, backup))) return undefined;
  const tables: Manifest["tables"] = {};
  for (const table of await tablesOf(client)) tables[table] = await copyTable(platform, client, backup, table);
  return { format: backupFormat, createdAt, migrations, tables };
}

/** Copies the database as of one moment, with the objects and code sets, into a new folder. The portal may be running. */
export async function writeBackup(
  platform: Platform,
  actor: Actor,
  { backup, withKey = false }: { backup: string; withKey?: boolean },
): Promise<Manifest> {
  requireSystem(actor);
  const { settings, codeSetFolder } = platform;
  if (existsSync(backup) && (await readdir(backup)).length > 0)
    throw new Error(`${backup} is not empty. Name a new folder for the backup.`);
  // A backup made under the wrong master key would be found out only when it was needed.
  await agencySecretKeys(platform, platform.clock.now());
  await mkdir(join(backup, "tables"), { recursive: true, mode: 0o700 });
  if (existsSync(codeSetFolder)) await cp(codeSetFolder, join(backup, "codesets"), { recursive: true });

  for (let tries = 0; tries < mostSnapshots; tries++) {
    const manifest = await withConnection(settings.databaseUrl, (client) => copySnapshot(platform, client, backup));
    if (!manifest) continue;
    if (withKey) manifest.masterKey = settings.masterKeys.map((key) => key.toString("base64")).join(",");
    await writeFile(manifestPath(backup), `${JSON.stringify(manifest, null, 2)}\n`, durable);
    await audit(platform, actor, { action: "backup.made", details: { withKey } });
    return manifest;
  }
  throw new Error("Files kept being deleted while the backup was made. Try again at a quieter time.");
}
