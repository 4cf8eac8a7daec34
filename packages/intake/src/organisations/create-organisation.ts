import { z } from "zod";
import { type Actor, requirePermission } from "../access/actor.ts";
import { type Change, change } from "../access/audit.ts";
import { line } from "../people/fields.ts";
import { parseInput } from "../platform/parse-input.ts";
import type { Platform } from "../platform/platform.ts";

const newOrganisation = z.object({ name: line("the organization's name"), isAgent: z.boolean().optional() });

type NewOrganisation = z.input<typeof newOrganisation>;

export async function writeOrganisation(
  { tx, now, audit }: Change,
  { name, isAgent }: NewOrganisation,
): Promise<{ id: string }> {
  const { id } = await tx.organisation.create({ data: { kind: "submitter", name, isAgent, createdAt: now } });
  await audit({ action: "organisation.created", organisationId: id, subjectId: id, details: { name } });
  return { id };
}

export async function createOrganisation(
  platform: Platform,
  actor: Actor,
  input: NewOrganisation,
): Promise<{ id: string }> {
  requirePermission(actor, "submitters:manage");
  const organisation = parseInput(newOrganisation, input);
  return change(platform, actor, (current) => writeOrganisation(current, organisation));
}
