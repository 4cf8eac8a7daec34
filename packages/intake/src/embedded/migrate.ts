import { execFile } from "node:child_process";
import { readdirSync } from "node:fs";
import { createRequire } from "node:module";
import { join } from "node:path";
import { promisify } from "node:util";
import type pg from "pg";
import type { Settings } from "../platform/settings.ts";
import { withConnection } from "./connection.ts";

type Target = Pick<Settings, "home" | "databaseUrl">;

/** Runs Prisma's command line against a database, and returns what it printed. */
export async function runPrisma({ home, databaseUrl }: Target, args: string[]): Promise<string> {
  const prisma = createRequire(join(home, "package.json")).resolve("prisma/build/index.js");
  const env = { ...process.env, DATABASE_URL: databaseUrl, CHECKPOINT_DISABLE: "1" };
  return (await promisify(execFile)(process.execPath, [prisma, ...args], { cwd: home, env })).stdout;
}

export async function appliedMigrations(client: pg.Client): Promise<string[]> {
  const ledger = await client.query("SELECT to_regclass('_prisma_migrations') AS name");
  if (!ledger.rows[0].name) return [];
  const { rows } = await client.query(
    "SELECT migration_name FROM _prisma_migrations WHERE finished_at IS NOT NULL ORDER BY started_at, migration_name",
  );
  return rows.map((row) => row.migration_name);
}

/** Brings a database up to date. Prisma takes seconds to start, so it runs only when there is something to do. */
export async function migrate(target: Target): Promise<void> {
  const applied = await withConnection(target.databaseUrl, appliedMigrations);
  const shipped = readdirSync(join(target.home, "prisma/migrations"), { withFileTypes: true });
  if (shipped.some((entry) => entry.isDirectory() && !applied.includes(entry.name))) {
    await runPrisma(target, ["migrate", "deploy"]);
  }
}
