import { generateKeyPair } from "@clearbatch/envelope";
import { dayInWords } from "@clearbatch/validation";
import { z } from "zod";
import { type Actor, requirePermission } from "../access/actor.ts";
import { change } from "../access/audit.ts";
import { getAgency } from "../agency/get-agency.ts";
import { tellAdministrators } from "../contacts/tell-administrators.ts";
import { dayIn, hours } from "../platform/clock.ts";
import { parseInput } from "../platform/parse-input.ts";
import type { Platform } from "../platform/platform.ts";

export interface AgencyPublicKey {
  fingerprint: string;
  publicKey: string;
}

export interface AgencyKeyView {
  fingerprint: string;
  createdAt: Date;
  /** Absent for the current key. */
  retiresAt: Date | null;
  retired: boolean;
}

const context = (fingerprint: string): string => `agency-key:${fingerprint}`;

const overlapHelp = "Enter a number of days from 0 to 365.";
const rotation = z.object({ overlapDays: z.int(overlapHelp).min(0, overlapHelp).max(365, overlapHelp) });

/** Makes the key to which submitters encrypt from now on. Earlier keys count until the overlap ends. */
export async function addAgencyKey(
  platform: Platform,
  actor: Actor,
  input = { overlapDays: 90 },
): Promise<AgencyPublicKey> {
  requirePermission(actor, "agency:manage");
  const { overlapDays } = parseInput(rotation, input);
  const { name, organisationId, timeZone } = await getAgency(platform);
  const { fingerprint, publicKey, privateKey } = await generateKeyPair({ name });
  const sealedSecretKey = platform.keyring.seal(context(fingerprint), privateKey);
  await change(platform, actor, async (current) => {
    const { tx, now, audit } = current;
    const retiresAt = new Date(now.getTime() + hours(24 * overlapDays));
    const outlasting = { OR: [{ retiresAt: null }, { retiresAt: { gt: retiresAt } }] };
    const replaced = await tx.agencyKey.updateMany({ where: outlasting, data: { retiresAt } });
    await tx.agencyKey.create({ data: { fingerprint, publicKey, sealedSecretKey, createdAt: now } });
    await audit({ action: "agency.key-added", organisationId, subjectId: fingerprint, details: { overlapDays } });
    if (replaced.count === 0) return;
    const submitters = await tx.organisation.findMany({ where: { kind: "submitter" }, select: { id: true } });
    await tellAdministrators(
      platform,
      current,
      submitters.map(({ id }) => id),
      {
        subject: `${name} has a new PGP key`,
        text: `If you encrypt your files yourself, download the new key, ${fingerprint}. From ${dayInWords(dayIn(timeZone, retiresAt))}, files encrypted to an earlier key are rejected.`,
        page: "keys",
      },
    );
  });
  return { fingerprint, publicKey };
}

/** The newest key. Open to anyone. */
export async function findAgencyKey({ db }: Platform): Promise<AgencyPublicKey | undefined> {
  const select = { fingerprint: true, publicKey: true };
  return (await db.agencyKey.findFirst({ select, orderBy: { createdAt: "desc" } })) ?? undefined;
}

/** Newest first. Open to anyone. */
export async function listAgencyKeys({ db, clock }: Platform): Promise<AgencyKeyView[]> {
  const select = { fingerprint: true, createdAt: true, retiresAt: true };
  const keys = await db.agencyKey.findMany({ select, orderBy: { createdAt: "desc" } });
  return keys.map((key) => ({ ...key, retired: !!key.retiresAt && key.retiresAt <= clock.now() }));
}

/** Those that counted at a moment, newest first. For this package's own use: the secret keys never leave it. */
export async function agencySecretKeys({ db, keyring }: Platform, at: Date): Promise<string[]> {
  const where = { OR: [{ retiresAt: null }, { retiresAt: { gt: at } }] };
  const keys = await db.agencyKey.findMany({ where, orderBy: { createdAt: "desc" } });
  return keys.map((key) => keyring.open(context(key.fingerprint), key.sealedSecretKey).toString());
}
