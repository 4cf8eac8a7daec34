import { generateKeyPair } from "@clearbatch/envelope";
import { type Actor, requirePermission } from "../access/actor.ts";
import { change } from "../access/audit.ts";
import { getAgency } from "../agency/get-agency.ts";
import type { Platform } from "../platform/platform.ts";

export interface AgencyPublicKey {
  fingerprint: string;
  publicKey: string;
}

const context = (fingerprint: string): string => `agency-key:${fingerprint}`;

/** Makes the key to which submitters encrypt from now on. Earlier keys still open what was encrypted to them. */
export async function addAgencyKey(platform: Platform, actor: Actor): Promise<AgencyPublicKey> {
  requirePermission(actor, "agency:manage");
  const { name, organisationId } = await getAgency(platform);
  const { fingerprint, publicKey, privateKey } = await generateKeyPair({ name });
  const sealedSecretKey = platform.keyring.seal(context(fingerprint), privateKey);
  await change(platform, actor, async ({ tx, now, audit }) => {
    await tx.agencyKey.create({ data: { fingerprint, publicKey, sealedSecretKey, createdAt: now } });
    await audit({ action: "agency.key-added", organisationId, subjectId: fingerprint });
  });
  return { fingerprint, publicKey };
}

/** The newest key. Open to anyone. */
export async function findAgencyKey({ db }: Platform): Promise<AgencyPublicKey | undefined> {
  const select = { fingerprint: true, publicKey: true };
  return (await db.agencyKey.findFirst({ select, orderBy: { createdAt: "desc" } })) ?? undefined;
}

/** For this package's own use: the secret keys never leave it. */
export async function agencySecretKeys({ db, keyring }: Platform): Promise<string[]> {
  const keys = await db.agencyKey.findMany({ orderBy: { createdAt: "desc" } });
  return keys.map((key) => keyring.open(context(key.fingerprint), key.sealedSecretKey).toString());
}
