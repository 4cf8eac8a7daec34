import { z } from "zod";
import { type Actor, within } from "../access/actor.ts";
import type { Permission } from "../access/roles.ts";
import type { Prisma } from "../generated/client.ts";
import { IntakeError } from "../platform/errors.ts";
import type { Platform } from "../platform/platform.ts";
import { forView } from "./batch-view.ts";

export type BatchRow = Prisma.BatchGetPayload<{ include: typeof forView }>;

/** A batch on which the actor holds the permission. Another's batch is reported exactly as a missing one is. */
export async function requireBatch(
  { db }: Platform,
  actor: Actor,
  permission: Permission,
  id: string,
): Promise<BatchRow> {
  const batch =
    z.uuid().safeParse(id).success &&
    (await db.batch.findFirst({ where: { id, submitter: within(actor, permission) }, include: forView }));
  if (!batch) throw new IntakeError("not-found", "There is no such batch, or you have no access to it.");
  return batch;
}
