import { type Actor, within } from "../access/actor.ts";
import type { Permission } from "../access/roles.ts";
import type { Prisma } from "../generated/client.ts";
import type { Transaction } from "../platform/database.ts";
import { IntakeError } from "../platform/errors.ts";
import { isId } from "../platform/inputs.ts";
import type { Platform } from "../platform/platform.ts";

export interface SubmitterName {
  id: string;
  code: string;
  name: string;
  organisationId: string;
  collectionId: string;
}

export const forName = {
  select: { id: true, code: true, organisationId: true, collectionId: true, organisation: { select: { name: true } } },
} satisfies Prisma.SubmitterDefaultArgs;

export function nameOf({ organisation, ...rest }: Prisma.SubmitterGetPayload<typeof forName>): SubmitterName {
  return { ...rest, name: organisation.name };
}

/** A submitter on which the actor holds the permission. Another is reported exactly as a missing one is. */
export async function requireSubmitterName(
  { db }: Platform,
  actor: Actor,
  permission: Permission,
  id: string,
): Promise<SubmitterName> {
  const row = isId(id) && (await db.submitter.findFirst({ where: { id, ...within(actor, permission) }, ...forName }));
  if (!row) throw new IntakeError("not-found", "There is no such submitter, or you have no access to it.");
  return nameOf(row);
}

/** Makes changes to one submitter's batches, requests and obligations take turns, since each depends on the others. */
export async function takeTurn(tx: Transaction, submitterId: string): Promise<void> {
  await tx.$executeRaw`SELECT 1 FROM "Submitter" WHERE id = ${submitterId} FOR NO KEY UPDATE`;
}
