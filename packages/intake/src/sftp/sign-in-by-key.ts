import type { Actor } from "../access/actor.ts";
import { change } from "../access/audit.ts";
import { catchUp } from "../agency/catalogue.ts";
import type { Submitter } from "../generated/client.ts";
import { IntakeError } from "../platform/errors.ts";
import type { Platform } from "../platform/platform.ts";
import { fingerprintOf } from "./ssh-key-format.ts";

/** Who an SFTP session is. Unlike a person, it acts for one submitter and not for its whole organisation. */
export interface SftpUser extends Actor {
  keyId: string;
  submitter: Submitter;
}

export const userNameOf = ({ code, collectionId }: Submitter): string => `${code}.${collectionId}`;

export const senderFor = (name: string, { organisationId }: Submitter): Actor => ({
  name,
  grants: [{ organisationId, permissions: ["batches:send", "batches:read", "findings:read"] }],
});

/** The user that a public key is registered for. The caller has yet to see proof of the private key. */
export async function findSftpUser({ db }: Platform, userName: string, key: Uint8Array): Promise<SftpUser | undefined> {
  await catchUp({ db });
  const keys = await db.sshKey.findMany({ where: { fingerprint: fingerprintOf(key) }, include: { submitter: true } });
  const found = keys.find(({ submitter }) => userNameOf(submitter) === userName);
  return (
    found && { ...senderFor(`SFTP key "${found.name}"`, found.submitter), keyId: found.id, submitter: found.submitter }
  );
}

export async function recordSftpSignIn(platform: Platform, user: SftpUser): Promise<void> {
  await change(platform, user, async ({ tx, now, audit }) => {
    await tx.sshKey.update({ where: { id: user.keyId }, data: { usedAt: now } });
    await audit({ action: "ssh-key.signed-in", organisationId: user.submitter.organisationId, subjectId: user.keyId });
  });
}

export async function requireLiveKey({ db }: Platform, { keyId }: SftpUser): Promise<void> {
  await catchUp({ db });
  if (!(await db.sshKey.count({ where: { id: keyId } })))
    throw new IntakeError("forbidden", "This key has been removed.");
}
