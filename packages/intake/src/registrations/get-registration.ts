import type { Attributes, Collection } from "@clearbatch/validation";
import { type Actor, requirePermission } from "../access/actor.ts";
import { getCollection } from "../agency/catalogue.ts";
import { type ContactDetails, type Entries, typedContacts } from "../contacts/contact-entries.ts";
import type { Registration, RegistrationDocument, RegistrationEvent } from "../generated/client.ts";
import type { Platform } from "../platform/platform.ts";
import { readAnswers } from "./answers.ts";
import { editable, requireRegistration } from "./require-registration.ts";

export type RegistrationSummary = Omit<Registration, "secretHash" | "sealedSecret" | "entries" | "format"> & {
  collection: Collection;
};

export interface RegistrationView extends RegistrationSummary {
  canEdit: boolean;
  entries: Entries;
  /** Those that are valid so far. */
  answers: Attributes;
  complete: boolean;
  /** For a renewal that is not yet decided, the answers that it would replace. */
  earlierAnswers?: Attributes;
  contacts: ContactDetails[];
  code?: string;
  documents: Pick<RegistrationDocument, "id" | "purpose" | "fileName" | "size">[];
  events: Omit<RegistrationEvent, "id" | "registrationId">[];
}

function summaryOf({ secretHash, sealedSecret, entries, format, ...facts }: Registration): RegistrationSummary {
  return { ...facts, collection: getCollection(facts.collectionId) };
}

export async function getRegistration(platform: Platform, actor: Actor, key: string): Promise<RegistrationView> {
  const { registration, own } = await requireRegistration(platform, actor, key);
  const { submitter, documents, events } = await platform.db.registration.findUniqueOrThrow({
    where: { id: registration.id },
    select: {
      submitter: true,
      documents: { select: { id: true, purpose: true, fileName: true, size: true }, orderBy: { createdAt: "asc" } },
      events: { omit: { id: true, registrationId: true }, orderBy: { id: "asc" } },
    },
  });
  const summary = summaryOf(registration);
  const entries = registration.entries as Entries;
  const { answers, faults } = readAnswers(summary.collection, entries);
  return {
    ...{ ...summary, entries, answers, documents, events },
    canEdit: own && editable.includes(summary.status),
    complete: Object.keys(faults).length === 0,
    earlierAnswers: summary.decidedAt ? undefined : (submitter?.attributes as Attributes | undefined),
    contacts: typedContacts(entries),
    code: submitter?.code,
  };
}

/** Those that await staff or the applicant, longest waiting first, and the latest decided. Drafts are private. */
export async function listRegistrations(
  { db }: Platform,
  actor: Actor,
): Promise<{ open: RegistrationSummary[]; decided: RegistrationSummary[] }> {
  requirePermission(actor, "submitters:manage");
  const open = await db.registration.findMany({
    where: { status: { in: ["submitted", "returned"] } },
    orderBy: [{ status: "asc" }, { submittedAt: "asc" }],
  });
  const decided = await db.registration.findMany({
    where: { decidedAt: { not: null } },
    orderBy: { decidedAt: "desc" },
    take: 25,
  });
  return { open: open.map(summaryOf), decided: decided.map(summaryOf) };
}
