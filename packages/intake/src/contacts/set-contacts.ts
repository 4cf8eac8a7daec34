import { type Actor, within } from "../access/actor.ts";
import { type Change, change } from "../access/audit.ts";
import { getCollection } from "../agency/catalogue.ts";
import type { Submitter } from "../generated/client.ts";
import { IntakeError } from "../platform/errors.ts";
import { invalidFields } from "../platform/parse-input.ts";
import type { Platform } from "../platform/platform.ts";
import { type ContactDetails, type Entries, readContacts } from "./contact-entries.ts";

export async function writeContacts(
  { tx, audit }: Change,
  { id: submitterId, organisationId }: Pick<Submitter, "id" | "organisationId">,
  contacts: ContactDetails[],
): Promise<void> {
  await tx.contact.deleteMany({ where: { submitterId } });
  await tx.contact.createMany({ data: contacts.map((contact) => ({ ...contact, submitterId })) });
  const details = { contacts: contacts.map(({ email }) => email) };
  await audit({ action: "submitter.contacts-set", organisationId, subjectId: submitterId, details });
}

/** Replaces a submitter's contacts. Unlike its answers, they need no approval. */
export async function setContacts(
  platform: Platform,
  actor: Actor,
  submitterId: string,
  entries: Entries,
): Promise<void> {
  const submitter = await platform.db.submitter.findFirst({
    where: { id: submitterId, ...within(actor, "organisation:manage") },
  });
  if (!submitter) throw new IntakeError("not-found", "There is no such submitter, or you have no access to it.");
  const { contacts, faults } = readContacts(getCollection(submitter.collectionId), entries);
  if (Object.keys(faults).length > 0) throw invalidFields(faults);
  await change(platform, actor, (current) => writeContacts(current, submitter, contacts));
}
