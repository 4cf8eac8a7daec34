import type { Platform } from "../platform/platform.ts";

export interface Agency {
  organisationId: string;
  name: string;
  /** Days of receipt and due dates are counted in it. */
  timeZone: string;
  demo: boolean;
}

/** Open to anyone. */
export async function findAgency({ db }: Platform): Promise<Agency | undefined> {
  const row = await db.agency.findFirst({ include: { organisation: true } });
  if (!row) return undefined;
  return { organisationId: row.organisationId, name: row.organisation.name, timeZone: row.timeZone, demo: row.demo };
}

/** Open to anyone. */
export async function getAgency(platform: Platform): Promise<Agency> {
  const agency = await findAgency(platform);
  if (!agency) throw new Error("This database has no agency. Start the portal with `clearbatch serve`.");
  return agency;
}
