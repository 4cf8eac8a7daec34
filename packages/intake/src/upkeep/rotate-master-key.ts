import { type Actor, requireSystem } from "../access/actor.ts";
import { audit } from "../access/audit.ts";
import type { Platform } from "../platform/platform.ts";

/** SQL for the context under which a table's `sealed…` columns are sealed. */
const contexts: Record<string, string> = {
  StoredObject: `'object:' || id`,
  AgencyKey: `'agency-key:' || fingerprint`,
  Person: `'totp:' || id`,
  Invitation: `'totp:' || id`,
  Registration: `'registration:' || id`,
  Email: `'email'`,
  SshHostKey: `'ssh-host-key'`,
  ...Object.fromEntries(
    ["Worksheet", "WorksheetRecord", "Correction", "CorrectedRecord", "Explanation", "Certification"].map((table) => [
      table,
      `'worksheet:' || "batchId"`,
    ]),
  ),
};

async function resealColumn({ db, keyring }: Platform, table: string, column: string): Promise<number> {
  const context = contexts[table];
  if (!context) throw new Error(`The column ${table}.${column} cannot be sealed again. Keep the old master key.`);
  const [format, currentKey] = keyring.seal("", "").split(".");
  for (let resealed = 0; ; ) {
    const rows = await db.$queryRawUnsafe<{ place: string; context: string; sealed: string }[]>(
      `SELECT ctid::text AS place, ${context} AS context, "${column}" AS sealed FROM "${table}"
       WHERE "${column}" <> '' AND "${column}" NOT LIKE $1 LIMIT 1000`,
      `${format}.${currentKey}.%`,
    );
    if (rows.length === 0) return resealed;
    // A row that has changed meanwhile is left alone, and comes up again if it still needs to.
    for (const { place, context, sealed } of rows) {
      resealed += await db.$executeRawUnsafe(
        `UPDATE "${table}" SET "${column}" = $1 WHERE ctid = $2::text::tid AND "${column}" = $3`,
        keyring.seal(context, keyring.open(context, sealed)),
        place,
        sealed,
      );
    }
  }
}

/** Seals under the first master key all that the others have sealed, and says how much. It is safe to interrupt. */
export async function rotateMasterKey(platform: Platform, actor: Actor): Promise<number> {
  requireSystem(actor);
  const columns = await platform.db.$queryRaw<{ table: string; column: string }[]>`
    SELECT table_name::text AS "table", column_name::text AS "column" FROM information_schema.columns
    WHERE table_schema = current_schema() AND column_name LIKE 'sealed%'`;
  let resealed = 0;
  for (const { table, column } of columns) resealed += await resealColumn(platform, table, column);
  await audit(platform, actor, { action: "master-key.rotated", details: { resealed } });
  return resealed;
}
