import { type Actor, requireSystem } from "../access/actor.ts";
import { change } from "../access/audit.ts";
import type { Platform } from "../platform/platform.ts";
import type { Agency } from "./get-agency.ts";

/** Gives a new database its agency. */
export async function setUpAgency(
  platform: Platform,
  actor: Actor,
  input: Pick<Agency, "name" | "timeZone" | "demo">,
): Promise<Agency> {
  requireSystem(actor);
  const { name, timeZone, demo } = input;
  return change(platform, actor, async ({ tx, now, audit }) => {
    const { id } = await tx.organisation.create({
      data: { kind: "agency", name, createdAt: now, agency: { create: { timeZone, demo } } },
    });
    await audit({ action: "agency.set-up", organisationId: id, details: { name, timeZone, demo } });
    return { organisationId: id, name, timeZone, demo, contactEmail: "", contactPhone: "" };
  });
}
