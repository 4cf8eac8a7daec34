import { z } from "zod";
import { type Actor, can, requirePermission, systemActor, within } from "../access/actor.ts";
import { change } from "../access/audit.ts";
import { getCollection } from "../agency/catalogue.ts";
import { confirmSecondFactor } from "../people/second-factor.ts";
import { IntakeError } from "../platform/errors.ts";
import { invalidFields, parseInput } from "../platform/parse-input.ts";
import type { Platform } from "../platform/platform.ts";
import { userNameOf } from "./sign-in-by-key.ts";
import { fingerprintOfPublicKey } from "./ssh-key-format.ts";

const newKey = z.object({
  name: z.string().trim().min(1, "Give the key a name.").max(100, "Keep the name under 100 characters."),
  publicKey: z.string().max(20_000, "This is too long to be one public key."),
});

export async function addSshKey(
  platform: Platform,
  actor: Actor,
  { submitterId, code, ...input }: { submitterId: string; name: string; publicKey: string; code?: string },
): Promise<{ id: string }> {
  const submitter = await platform.db.submitter.findUnique({ where: { id: submitterId } });
  if (!submitter) throw new IntakeError("not-found", "There is no such submitter.");
  const { organisationId } = submitter;
  requirePermission(actor, "keys:manage", organisationId);
  const { name, publicKey } = parseInput(newKey, input);
  const fingerprint = await fingerprintOfPublicKey(publicKey);
  if (actor !== systemActor) await confirmSecondFactor(platform, actor, code);
  return change(platform, actor, async ({ tx, now, audit }) => {
    const data = { submitterId, name, fingerprint, createdAt: now };
    const [added] = await tx.sshKey.createManyAndReturn({ data, skipDuplicates: true });
    if (!added) throw invalidFields({ publicKey: "This key is already registered." });
    await audit({ action: "ssh-key.added", organisationId, subjectId: added.id, details: { name, fingerprint } });
    return { id: added.id };
  });
}

/** A session that is open under the key can do nothing more. */
export async function removeSshKey(platform: Platform, actor: Actor, id: string): Promise<void> {
  await change(platform, actor, async ({ tx, audit }) => {
    const where = { id, submitter: within(actor, "keys:manage") };
    const key = await tx.sshKey.findFirst({ where, include: { submitter: true } });
    if (!key) throw new IntakeError("not-found", "There is no such key, or you have no access to it.");
    await tx.sshKey.deleteMany({ where });
    const { name, fingerprint, submitter } = key;
    const { organisationId } = submitter;
    await audit({ action: "ssh-key.removed", organisationId, subjectId: id, details: { name, fingerprint } });
  });
}

export interface SftpAccount {
  submitterId: string;
  title: string;
  userName: string;
  mayManage: boolean;
  keys: { id: string; name: string; fingerprint: string; createdAt: Date; usedAt: Date | null }[];
}

/** The server's fingerprint, and an account for each submitter for which the actor may send. */
export async function describeSftp(
  { db }: Platform,
  actor: Actor,
): Promise<{ hostKey?: string; accounts: SftpAccount[] }> {
  const submitters = await db.submitter.findMany({
    where: within(actor, "batches:send"),
    include: { organisation: true, sshKeys: { orderBy: { createdAt: "asc" } } },
    orderBy: [{ collectionId: "asc" }, { code: "asc" }],
  });
  return {
    hostKey: (await db.sshHostKey.findFirst())?.fingerprint,
    accounts: submitters.map((submitter) => ({
      submitterId: submitter.id,
      title: `${submitter.organisation.name}, ${getCollection(submitter.collectionId).title}`,
      userName: userNameOf(submitter),
      mayManage: can(actor, "keys:manage", submitter.organisationId),
      keys: submitter.sshKeys,
    })),
  };
}
