import { stranger } from "../access/actor.ts";
import { audit, change } from "../access/audit.ts";
import { asActor } from "../access/require-person.ts";
import { getAgency } from "../agency/get-agency.ts";
import type { Person } from "../generated/client.ts";
import { IntakeError } from "../platform/errors.ts";
import type { Platform } from "../platform/platform.ts";
import { emailAddress } from "./fields.ts";
import { takeUpInvitation } from "./invitations.ts";
import { openSession } from "./sessions.ts";

/** What the provider has vouched for. The caller has checked its signature. */
export interface ProviderClaims {
  subject: string;
  email?: string | null;
  emailVerified: boolean;
}

/** Matches a first sign-in to a member of staff, or to an invitation to be one, by a verified address. */
async function bind(platform: Platform, email: string, providerSubject: string): Promise<Person | undefined> {
  const { db, clock } = platform;
  const { organisationId } = await getAgency(platform);
  const known = await db.person.findUnique({ where: { email }, include: { memberships: true } });
  if (known?.memberships.length) {
    if (known.providerSubject || known.memberships.some((each) => each.organisationId !== organisationId))
      return undefined;
    return db.person.update({ where: { id: known.id }, data: { providerSubject } });
  }
  const invitation = await db.invitation.findFirst({
    where: { organisationId, email, expiresAt: { gt: clock.now() } },
  });
  if (!invitation) return undefined;
  return change(platform, { ...stranger, name: invitation.name }, async (current) => {
    await current.tx.person.updateMany({ where: { providerSubject }, data: { providerSubject: null } });
    return takeUpInvitation(current, invitation, { providerSubject, passwordHash: null, sealedTotpSecret: null });
  });
}

/** For agency staff only. The provider says who someone is; their roles are always the portal's own. */
export async function signInThroughProvider(platform: Platform, claims: ProviderClaims): Promise<string> {
  const providerSubject = `${platform.settings.provider?.issuer} ${claims.subject}`;
  const email = claims.emailVerified ? emailAddress.safeParse(claims.email).data : undefined;
  const isStaff = { some: { organisation: { kind: "agency" as const } } };
  const person =
    (await platform.db.person.findUnique({ where: { providerSubject, memberships: isStaff } })) ??
    (email && (await bind(platform, email, providerSubject)));
  if (person)
    return change(platform, asActor(person), (current) => openSession(current, person.id, "identity provider"));

  const details = { reason: email ? "not staff" : "address not verified", providerSubject };
  await audit(platform, stranger, { action: "person.sign-in-failed", details });
  throw new IntakeError("sign-in-failed", "That account is not one of this portal's staff.");
}
