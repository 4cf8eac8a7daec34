import { existsSync } from "node:fs";
import { cp, open, readFile } from "node:fs/promises";
import { join } from "node:path";
import pg from "pg";
import { withConnection } from "../embedded/connection.ts";
import { migrate } from "../embedded/migrate.ts";
import type { Settings } from "../platform/settings.ts";
import { sealedLength } from "../store/cipher.ts";
import { diskBlobs } from "../store/disk-blobs.ts";
import { openKeyring } from "../store/keyring.ts";
import { openBlobs } from "../store/open-blobs.ts";
import { lineContext, readManifest, tablePath } from "./manifest.ts";
import { chunksOf, tablesOf } from "./rows.ts";

// Prisma's record of migrations, which no migration makes.
const ledger = `CREATE TABLE _prisma_migrations (
  id varchar(36) PRIMARY KEY, checksum varchar(64) NOT NULL, finished_at timestamptz,
  migration_name varchar(255) NOT NULL, logs text, rolled_back_at timestamptz,
  started_at timestamptz NOT NULL DEFAULT now(), applied_steps_count integer NOT NULL DEFAULT 0)`;

const foreignKeys = `SELECT format('ALTER TABLE %s DROP CONSTRAINT %I', conrelid::regclass, conname) AS drop,
    format('ALTER TABLE %s ADD CONSTRAINT %I %s', conrelid::regclass, conname, pg_get_constraintdef(oid)) AS add
  FROM pg_constraint WHERE contype = 'f' AND connamespace = current_schema()::regnamespace`;

const counters = `SELECT format('SELECT setval(pg_get_serial_sequence(%L, %L), max(%I)) FROM %I',
    quote_ident(table_name), column_name, column_name, table_name) AS set
  FROM information_schema.columns WHERE table_schema = current_schema() AND column_default LIKE 'nextval%'`;

async function loadTable(settings: Settings, client: pg.Client, backup: string, table: string): Promise<number> {
  const keyring = openKeyring(settings.masterKeys);
  const name = pg.escapeIdentifier(table);
  const file = await open(tablePath(backup, table));
  let count = 0;
  try {
    for await (const line of file.readLines()) {
      const rows: string[] = JSON.parse(keyring.open(lineContext(table, count), line).toString());
      await client.query(`INSERT INTO ${name} SELECT * FROM unnest($1::text[]::${name}[])`, [rows]);
      count += rows.length;
    }
    return count;
  } catch (cause) {
    throw new Error(`The backup's table ${table} cannot be restored. ${(cause as Error).message}`, { cause });
  } finally {
    await file.close();
  }
}

async function loadBlobs(settings: Settings, client: pg.Client, backup: string): Promise<void> {
  const [from, to] = [diskBlobs(join(backup, "objects")), openBlobs(settings)];
  for await (const { objectId, blob, length } of chunksOf(client)) {
    const bytes = await from.get(objectId, blob).catch(() => undefined);
    if (bytes?.length !== sealedLength(length)) throw new Error(`The backup lacks part of object ${objectId}.`);
    await to.put(objectId, blob, bytes).catch(async (error) => {
      // An earlier try may have got this far.
      if (error.code !== "EEXIST" || Buffer.compare(bytes, await to.get(objectId, blob)) !== 0) throw error;
    });
  }
}

/** Fills an empty database and its store from a backup, then brings it up to date. A failure leaves it empty. */
export async function restoreBackup(settings: Settings, backup: string): Promise<void> {
  const { migrations, tables } = readManifest(backup);
  await withConnection(settings.databaseUrl, async (client) => {
    if ((await tablesOf(client)).length > 0)
      throw new Error("This database is not empty. Restore into an empty data folder or database.");
    await client.query(`BEGIN; ${ledger}`);
    for (const name of migrations) {
      const path = join(settings.home, "prisma/migrations", name, "migration.sql");
      if (!existsSync(path)) throw new Error("This backup is from a later release. Upgrade, then restore it.");
      await client.query(await readFile(path, "utf8"));
    }
    // Tables refer to each other in circles, so the references are checked once all are loaded.
    const { rows: references } = await client.query(foreignKeys);
    for (const { drop } of references) await client.query(drop);
    for (const table of await tablesOf(client)) {
      if ((await loadTable(settings, client, backup, table)) !== tables[table])
        throw new Error(`The backup's table ${table} has been cut short.`);
    }
    for (const { add } of references) await client.query(add);
    for (const { set } of (await client.query(counters)).rows) await client.query(set);
    await loadBlobs(settings, client, backup);
    const codeSets = join(backup, "codesets");
    if (existsSync(codeSets)) await cp(codeSets, join(settings.dataFolder, "codesets"), { recursive: true });
    await client.query("COMMIT");
  });
  await migrate(settings);
}
