import { readFileSync } from "node:fs";
import { join } from "node:path";
import { z } from "zod";

export const backupFormat = 1;

const manifest = z.object({
  format: z.literal(backupFormat),
  createdAt: z.string(),
  /** In the order in which they were applied. */
  migrations: z.array(z.string()),
  /** How many rows each table has. */
  tables: z.record(z.string(), z.int()),
  /** Only where the operator asked for it. */
  masterKey: z.string().optional(),
});

export type Manifest = z.output<typeof manifest>;

/** It is written last, so a backup that was cut short lacks it. */
export const manifestPath = (backup: string): string => join(backup, "backup.json");

/** Each line is some rows as PostgreSQL writes them, in a sealed JSON array. */
export const tablePath = (backup: string, table: string): string => join(backup, "tables", table);

export const lineContext = (table: string, rowsBefore: number): string => `backup:${table}:${rowsBefore}`;

export function readManifest(backup: string): Manifest {
  try {
    return manifest.parse(JSON.parse(readFileSync(manifestPath(backup), "utf8")));
  } catch (cause) {
    throw new Error(`${backup} is not a finished backup, or is from a later release: its backup.json cannot be read.`, {
      cause,
    });
  }
}
