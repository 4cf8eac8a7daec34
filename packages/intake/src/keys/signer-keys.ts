import type { SignerKey } from "@clearbatch/envelope";
import type { Database } from "../platform/database.ts";

/** The keys that may sign for an organisation at a moment: its own, and those of its agents. */
export async function signerKeysOf(db: Database, organisationId: string, asOf: Date): Promise<SignerKey[]> {
  const clients = { some: { organisationId, OR: [{ withdrawnAt: null }, { withdrawnAt: { gt: asOf } }] } };
  const keys = await db.submitterKey.findMany({ where: { OR: [{ organisationId }, { organisation: { clients } }] } });
  return keys.map(({ publicKey, revokedAt }) => ({ armored: publicKey, revoked: !!revokedAt && revokedAt <= asOf }));
}
