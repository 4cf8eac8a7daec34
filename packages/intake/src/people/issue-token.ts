import { type Actor, requirePermission, requireSystem } from "../access/actor.ts";
import { change } from "../access/audit.ts";
import type { Permission } from "../access/roles.ts";
import { hashSecret, newSecret } from "../access/secrets.ts";
import type { Platform } from "../platform/platform.ts";

export interface NewToken {
  personId: string;
  organisationId: string;
  name: string;
  permissions: Permission[];
  expiresAt: Date;
}

/** People issue their own tokens, and not through another token. The secret is returned this once. */
export async function issueToken(platform: Platform, actor: Actor, input: NewToken): Promise<string> {
  const { personId, organisationId, name, permissions, expiresAt } = input;
  if (actor.personId !== personId || actor.tokenId) requireSystem(actor);
  for (const permission of permissions) requirePermission(actor, permission, organisationId);

  const secret = newSecret("cbt");
  await change(platform, actor, async ({ tx, now, audit }) => {
    const { id } = await tx.apiToken.create({
      data: { personId, organisationId, name, permissions, expiresAt, secretHash: hashSecret(secret), createdAt: now },
    });
    await audit({ action: "token.issued", organisationId, subjectId: id, details: { name, permissions } });
  });
  return secret;
}
