import { type Actor, requirePermission } from "../access/actor.ts";
import type { Role } from "../generated/enums.ts";
import type { Platform } from "../platform/platform.ts";

export interface Member {
  id: string;
  name: string;
  email: string;
  roles: Role[];
}

export interface People {
  members: Member[];
  invited: (Member & { expiresAt: Date; expired: boolean })[];
}

export async function listPeople({ db, clock }: Platform, actor: Actor, organisationId: string): Promise<People> {
  requirePermission(actor, "people:manage", organisationId);
  const where = { organisationId };
  const members = await db.membership.findMany({
    where,
    include: { person: true },
    orderBy: { person: { name: "asc" } },
  });
  const invited = await db.invitation.findMany({ where, orderBy: { name: "asc" } });
  return {
    members: members.map(({ person: { id, name, email }, roles }) => ({ id, name, email, roles })),
    invited: invited.map(({ id, name, email, roles, expiresAt }) => {
      return { id, name, email, roles, expiresAt, expired: expiresAt <= clock.now() };
    }),
  };
}
