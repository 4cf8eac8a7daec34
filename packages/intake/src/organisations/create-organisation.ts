import { z } from "zod";
import { type Actor, requirePermission } from "../access/actor.ts";
import { change } from "../access/audit.ts";
import { parseInput } from "../platform/parse-input.ts";
import type { Platform } from "../platform/platform.ts";

const newOrganisation = z.object({ name: z.string().trim().min(1).max(200), isAgent: z.boolean().default(false) });

export async function createOrganisation(
  platform: Platform,
  actor: Actor,
  input: z.input<typeof newOrganisation>,
): Promise<{ id: string }> {
  requirePermission(actor, "submitters:manage");
  const { name, isAgent } = parseInput(newOrganisation, input);
  return change(platform, actor, async ({ tx, now, audit }) => {
    const { id } = await tx.organisation.create({ data: { kind: "submitter", name, isAgent, createdAt: now } });
    await audit({ action: "organisation.created", organisationId: id, subjectId: id, details: { name } });
    return { id };
  });
}
