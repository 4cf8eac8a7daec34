import { type Actor, can } from "../access/actor.ts";
import type { Change } from "../access/audit.ts";
import { hashSecret } from "../access/secrets.ts";
import type { Prisma, Registration } from "../generated/client.ts";
import type { RegistrationStatus } from "../generated/enums.ts";
import { hours } from "../platform/clock.ts";
import { IntakeError } from "../platform/errors.ts";
import type { Platform } from "../platform/platform.ts";

export const linkPrefix = "cba";
export const editable: RegistrationStatus[] = ["draft", "returned"];

const linkLifeAfterDecision = hours(24 * 30);

export const linkContext = (id: string): string => `registration:${id}`;

export interface Reached {
  registration: Registration;
  /** Whether this is the applicant's side, and not staff. */
  own: boolean;
  /** For the audit log: the applicant, where the link is all that says who is asking. */
  author: Actor;
}

/** `key` is the secret of the applicant's emailed link, or else the id, for the organisation's administrators and staff. */
export async function requireRegistration({ db, clock }: Platform, actor: Actor, key: string): Promise<Reached> {
  const byLink = key.startsWith(`${linkPrefix}_`);
  const registration = await db.registration.findUnique({
    where: byLink ? { secretHash: hashSecret(key) } : { id: key },
  });
  if (registration) {
    const { organisationId, status, decidedAt, applicantName } = registration;
    if (byLink) {
      const lapsed = decidedAt && clock.now().getTime() - decidedAt.getTime() > linkLifeAfterDecision;
      if (!lapsed) return { registration, own: true, author: { name: `${applicantName} (applicant)`, grants: [] } };
    } else {
      const own = organisationId !== null && can(actor, "organisation:manage", organisationId);
      if (own || (status !== "draft" && can(actor, "submitters:manage"))) return { registration, own, author: actor };
    }
  }
  throw new IntakeError("not-found", "There is no such registration, or you have no access to it.");
}

/** The page at which the applicant finds it. */
export function pathOf({ keyring }: Platform, { id, sealedSecret }: Registration): string {
  return `/register/${sealedSecret ? keyring.open(linkContext(id), sealedSecret) : id}`;
}

/** Changes a registration only if it still stands where the caller thinks. */
export async function updateRegistration(
  { tx }: Change,
  id: string,
  from: RegistrationStatus[],
  data: Prisma.RegistrationUpdateManyMutationInput,
): Promise<Registration> {
  const [updated] = await tx.registration.updateManyAndReturn({ where: { id, status: { in: from } }, data });
  if (!updated)
    throw new IntakeError("conflict", "This registration has moved on. Reload the page to see where it stands.");
  return updated;
}

/** Adds a line to the history that both sides see, and to the audit log. */
export async function recordStep(
  { tx, now, audit }: Change,
  { id, organisationId, organisationName, status }: Registration,
  authorName: string,
  note: string,
): Promise<void> {
  await tx.registrationEvent.create({ data: { registrationId: id, at: now, status, authorName, note } });
  const action = status === "draft" ? "registration.started" : (`registration.${status}` as const);
  await audit({ action, organisationId: organisationId ?? undefined, subjectId: id, details: { organisationName } });
}
