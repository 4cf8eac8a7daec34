import { mkdirSync, mkdtempSync, readdirSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { localEnvironment, migrate, runPrisma, startPostgres } from "@clearbatch/intake/embedded";

// Writes the migration that takes a database from the existing migrations to prisma/schema.

const name = process.argv[2];
if (!name || !/^[a-z0-9_]+$/.test(name)) throw new Error("Name the migration: npm run migration -- add_exceptions");

const folder = mkdtempSync(join(tmpdir(), "clearbatch-migration-"));
const server = await startPostgres(folder);
try {
  const target = { home: process.cwd(), databaseUrl: localEnvironment(folder, {}).DATABASE_URL ?? "" };
  await migrate(target);
  const diff = ["migrate", "diff", "--from-config-datasource", "--to-schema=prisma/schema", "--script"];
  const sql = await runPrisma(target, diff);
  if (sql.includes("empty migration")) console.log("The migrations already match the schema.");
  else {
    const next = readdirSync("prisma/migrations").filter((entry) => /^\d/.test(entry)).length + 1;
    const migration = `prisma/migrations/${String(next).padStart(4, "0")}_${name}`;
    mkdirSync(migration);
    writeFileSync(`${migration}/migration.sql`, sql);
    console.log(`Wrote ${migration}/migration.sql`);
  }
} finally {
  await server.stop();
  rmSync(folder, { recursive: true });
}
