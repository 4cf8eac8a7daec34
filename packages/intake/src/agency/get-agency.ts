import type { Platform } from "../platform/platform.ts";

export interface Agency {
  organisationId: string;
  name: string;
  /** Days of receipt and due dates are counted in it. */
  timeZone: string;
  demo: boolean;
  /** Where submitters ask for help. Either may be empty. */
  contactEmail: string;
  contactPhone: string;
  /** Set if it has a logo. */
  logoDigest?: string;
}

/** Open to anyone. */
export async function findAgency({ db }: Platform): Promise<Agency | undefined> {
  const row = await db.agency.findFirst({ include: { organisation: true } });
  if (!row) return undefined;
  const { id, organisation, logoDigest, ...details } = row;
  return { ...details, name: organisation.name, logoDigest: logoDigest ?? undefined };
}

/** Open to anyone. */
export async function getAgency(platform: Platform): Promise<Agency> {
  const agency = await findAgency(platform);
  if (!agency) throw new Error("This database has no agency. Start the portal with `clearbatch serve`.");
  return agency;
}
