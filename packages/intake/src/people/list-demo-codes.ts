import { roles } from "../access/roles.ts";
import { getAgency } from "../agency/get-agency.ts";
import type { Platform } from "../platform/platform.ts";
import { totpCode, totpStep } from "./totp.ts";

/** The demo's invented people have addresses in a domain that no real person can have. */
export const demoDomain = "demo.example";

export interface DemoCode {
  email: string;
  /** The person's role and organisation, in words. */
  position: string;
  code: string;
}

/** Open to anyone, and empty except in the demo, where it stands in for the invented people's authenticator apps. */
export async function listDemoCodes(platform: Platform): Promise<DemoCode[]> {
  if (!(await getAgency(platform)).demo) return [];
  const people = await platform.db.person.findMany({
    where: { email: { endsWith: `@${demoDomain}` }, sealedTotpSecret: { not: null }, memberships: { some: {} } },
    include: { memberships: { include: { organisation: true } } },
    orderBy: { createdAt: "asc" },
  });
  const step = totpStep(platform.clock.now());
  return people.map((person) => ({
    email: person.email,
    position: person.memberships
      .map((each) => `${each.roles.map((role) => roles[role].label).join(", ")} at ${each.organisation.name}`)
      .join("; "),
    code: totpCode(platform.keyring, person, person.lastTotpStep < step ? step : step + 1),
  }));
}
