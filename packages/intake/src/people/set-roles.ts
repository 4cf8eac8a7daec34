import { type Actor, requirePermission } from "../access/actor.ts";
import { type Change, change } from "../access/audit.ts";
import { roles } from "../access/roles.ts";
import type { Role } from "../generated/enums.ts";
import { IntakeError } from "../platform/errors.ts";
import type { Platform } from "../platform/platform.ts";

export interface RoleAssignment {
  personId: string;
  organisationId: string;
  /** None removes the person from the organisation. */
  roles: Role[];
}

export async function writeRoles({ tx, now, audit }: Change, assignment: RoleAssignment): Promise<void> {
  const { roles: held, ...key } = assignment;
  const organisation = await tx.organisation.findUnique({ where: { id: key.organisationId } });
  if (!organisation) throw new IntakeError("not-found", "There is no such organization.");
  const misplaced = held.find((role) => roles[role].heldIn !== organisation.kind);
  if (misplaced)
    throw new IntakeError("invalid-input", `No one at ${organisation.name} can have the role ${misplaced}.`);

  if (held.length === 0) await tx.membership.deleteMany({ where: key });
  else {
    await tx.membership.upsert({
      where: { personId_organisationId: key },
      create: { ...key, roles: held, createdAt: now },
      update: { roles: held },
    });
  }
  await audit({
    action: "person.roles-set",
    organisationId: organisation.id,
    subjectId: key.personId,
    details: { roles: held },
  });
}

/** Takes effect on the person's next request, in the browser and through their tokens. */
export async function setRoles(platform: Platform, actor: Actor, assignment: RoleAssignment): Promise<void> {
  requirePermission(actor, "people:manage", assignment.organisationId);
  await change(platform, actor, (current) => writeRoles(current, assignment));
}
