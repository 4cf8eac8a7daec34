import type { Attributes, Collection } from "@clearbatch/validation";
import { type Actor, requirePermission, within } from "../access/actor.ts";
import { getCollection } from "../agency/catalogue.ts";
import { getAgency } from "../agency/get-agency.ts";
import type { Contact, Registration } from "../generated/client.ts";
import { IntakeError } from "../platform/errors.ts";
import type { Platform } from "../platform/platform.ts";
import { type Renewal, renewalOf } from "../registrations/renewal.ts";
import { type Onboarding, onboardingOf } from "./onboarding.ts";

export interface OrganisationView {
  id: string;
  name: string;
  isAgency: boolean;
  isAgent: boolean;
}

export interface OrganisationSummary extends Omit<OrganisationView, "isAgency"> {
  submitters: { code: string; collectionId: string; productionOpen: boolean }[];
}

export interface Enrolment {
  submitterId: string;
  code: string;
  collection: Collection;
  answers: Attributes;
  registeredAt: Date;
  contacts: Contact[];
  onboarding: Onboarding;
  /** Absent where the collection needs no yearly registration. */
  renewal?: Renewal;
}

export type RegistrationLine = Pick<
  Registration,
  "id" | "collectionId" | "status" | "renewal" | "createdAt" | "submittedAt"
>;

export async function getOrganisation({ db }: Platform, actor: Actor, id: string): Promise<OrganisationView> {
  requirePermission(actor, "batches:read", id);
  const organisation = await db.organisation.findUnique({ where: { id } });
  if (!organisation) throw new IntakeError("not-found", "There is no such organization.");
  return { id, name: organisation.name, isAgency: organisation.kind === "agency", isAgent: organisation.isAgent };
}

/** The submitters and agents that the actor can see. */
export async function listOrganisations({ db }: Platform, actor: Actor): Promise<OrganisationSummary[]> {
  const organisations = await db.organisation.findMany({
    where: { kind: "submitter", id: within(actor, "batches:read").organisationId },
    include: { submitters: { orderBy: { collectionId: "asc" } } },
    orderBy: { name: "asc" },
  });
  return organisations.map(({ id, name, isAgent, submitters }) => ({
    ...{ id, name, isAgent },
    submitters: submitters.map(({ code, collectionId, productionOpenedAt }) => {
      const productionOpen = productionOpenedAt !== null || !getCollection(collectionId).workflow.testFirst;
      return { code, collectionId, productionOpen };
    }),
  }));
}

/** Where an organisation stands in each of its collections, and the registrations that it has begun. */
export async function listEnrolments(
  platform: Platform,
  actor: Actor,
  organisationId: string,
): Promise<{ enrolments: Enrolment[]; registrations: RegistrationLine[] }> {
  requirePermission(actor, "batches:read", organisationId);
  const { db, clock } = platform;
  const { timeZone } = await getAgency(platform);
  const submitters = await db.submitter.findMany({
    where: { organisationId },
    include: { contacts: { orderBy: { id: "asc" } }, registrations: true },
    orderBy: { createdAt: "asc" },
  });
  const enrolments: Enrolment[] = [];
  for (const submitter of submitters) {
    const { id: submitterId, code, contacts, createdAt: registeredAt } = submitter;
    enrolments.push({
      ...{ submitterId, code, contacts, registeredAt },
      collection: getCollection(submitter.collectionId),
      answers: submitter.attributes as Attributes,
      onboarding: await onboardingOf(db, submitter, clock.now()),
      renewal: renewalOf(submitter, timeZone, clock.now()),
    });
  }
  const registrations = await db.registration.findMany({
    where: { organisationId },
    select: { id: true, collectionId: true, status: true, renewal: true, createdAt: true, submittedAt: true },
    orderBy: { createdAt: "desc" },
  });
  return { enrolments, registrations };
}
