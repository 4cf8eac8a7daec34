import { type Actor, can, requirePermission, systemActor } from "../access/actor.ts";
import { type Change, change } from "../access/audit.ts";
import { roles } from "../access/roles.ts";
import { addressesOf } from "../contacts/recipients.ts";
import type { Organisation } from "../generated/client.ts";
import type { Role } from "../generated/enums.ts";
import type { Transaction } from "../platform/database.ts";
import { IntakeError } from "../platform/errors.ts";
import type { Platform } from "../platform/platform.ts";

export interface RoleAssignment {
  personId: string;
  organisationId: string;
  /** None removes the person from the organisation. */
  roles: Role[];
}

export async function requireRolesFit(tx: Transaction, organisationId: string, held: Role[]): Promise<Organisation> {
  const organisation = await tx.organisation.findUnique({ where: { id: organisationId } });
  if (!organisation) throw new IntakeError("not-found", "There is no such organization.");
  const misplaced = held.find((role) => roles[role]?.heldIn !== organisation.kind);
  if (misplaced === undefined) return organisation;
  throw new IntakeError("invalid-input", `No one at ${organisation.name} can have the role ${misplaced}.`);
}

export async function writeRoles({ tx, now, audit }: Change, assignment: RoleAssignment): Promise<void> {
  const { roles: held, ...key } = assignment;
  const { organisationId, personId } = key;
  await requireRolesFit(tx, organisationId, held);
  if (held.length === 0) {
    await tx.membership.deleteMany({ where: key });
    // Otherwise they would come back to life with a later invitation.
    await tx.apiToken.updateMany({ where: { ...key, revokedAt: null }, data: { revokedAt: now } });
  } else {
    await tx.membership.upsert({
      where: { personId_organisationId: key },
      create: { ...key, roles: held, createdAt: now },
      update: { roles: held },
    });
  }
  const { email } = await tx.person.findUniqueOrThrow({ where: { id: personId } });
  await audit({ action: "person.roles-set", organisationId, subjectId: personId, details: { email, roles: held } });
}

/** Takes effect on the person's next request, in the browser and through their tokens. */
export async function setRoles(platform: Platform, actor: Actor, assignment: RoleAssignment): Promise<void> {
  const { organisationId, personId } = assignment;
  requirePermission(actor, "people:manage", organisationId);
  await change(platform, actor, async (current) => {
    const { tx } = current;
    if (actor === systemActor) return writeRoles(current, assignment);
    // Two administrators must not be able to remove each other at the same moment.
    await tx.$queryRaw`SELECT 1 FROM "Organisation" WHERE id = ${organisationId} FOR NO KEY UPDATE`;
    const member = await tx.membership.findFirst({
      where: { organisationId, personId },
      include: { organisation: true },
    });
    if (!member) throw new IntakeError("conflict", "This person does not belong to the organization. Invite them.");
    await writeRoles(current, assignment);
    // The agency can always invite a new administrator for a submitter.
    if (member.organisation.kind === "submitter" && can(actor, "people:manage")) return;
    if ((await addressesOf(tx, organisationId, "people:manage")).length === 0) {
      throw new IntakeError("conflict", "This is the only administrator. Make someone else an administrator first.");
    }
  });
}
