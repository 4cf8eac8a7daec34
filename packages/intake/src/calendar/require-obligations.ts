import { type Actor, within } from "../access/actor.ts";
import type { Permission } from "../access/roles.ts";
import type { Prisma } from "../generated/client.ts";
import { IntakeError } from "../platform/errors.ts";
import { isId } from "../platform/inputs.ts";
import type { Platform } from "../platform/platform.ts";
import { withSubmitter } from "./obligation-view.ts";

export type ObligationRow = Prisma.ObligationGetPayload<{ include: typeof withSubmitter }>;

/** Obligations of one submitter, on which the actor holds the permission. Another's are reported as missing. */
export async function requireObligations(
  { db }: Platform,
  actor: Actor,
  permission: Permission,
  ids: string[],
): Promise<[ObligationRow, ...ObligationRow[]]> {
  const [first, ...others] = await db.obligation.findMany({
    where: { id: { in: ids.filter(isId) }, submitter: within(actor, permission) },
    include: withSubmitter,
    orderBy: [{ specId: "asc" }, { standardDueOn: "asc" }],
  });
  if (
    !first ||
    others.length + 1 < new Set(ids).size ||
    others.some((each) => each.submitterId !== first.submitterId)
  ) {
    throw new IntakeError("not-found", "There is no such obligation, or you have no access to it.");
  }
  return [first, ...others];
}
