import { execFileSync } from "node:child_process";
import { createHash } from "node:crypto";
import { existsSync, mkdirSync, mkdtempSync, readdirSync, readFileSync, renameSync, rmSync } from "node:fs";
import { join, resolve } from "node:path";
import { localEnvironment, migrate, startPostgres } from "../../src/embedded/index.ts";
import { readSettings } from "../../src/index.ts";

const cache = resolve("node_modules/.cache/clearbatch-databases");

function modelName() {
  const migrations = readdirSync("prisma/migrations", { recursive: true }).filter((name) =>
    String(name).endsWith(".sql"),
  );
  const hash = createHash("sha256").update(readFileSync("package-lock.json"));
  for (const name of migrations.sort()) hash.update(readFileSync(join("prisma/migrations", String(name))));
  return `${hash.digest("hex").slice(0, 16)}-${process.getuid?.()}`;
}

async function makeModel(model: string) {
  mkdirSync(cache, { recursive: true });
  const draft = mkdtempSync(`${model}.`);
  const postgres = await startPostgres(draft);
  await migrate(readSettings(localEnvironment(draft, {}))).finally(postgres.stop);
  try {
    renameSync(draft, model);
  } catch (error) {
    // Another test file may have been quicker.
    if (!existsSync(model)) throw error;
    rmSync(draft, { recursive: true });
  }
}

/** Fills a data folder with an empty, migrated database. Making one takes seconds, so it is a copy of the first. */
export async function fillWithDatabase(folder: string) {
  const model = join(cache, modelName());
  if (!existsSync(model)) await makeModel(model);
  execFileSync("cp", ["-a", `${model}/.`, folder]);
}
