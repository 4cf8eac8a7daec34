import { z } from "zod";
import type { Actor } from "../access/actor.ts";
import { change } from "../access/audit.ts";
import { getCollection } from "../agency/catalogue.ts";
import { getAgency } from "../agency/get-agency.ts";
import { type Entries, entry, readContacts } from "../contacts/contact-entries.ts";
import { addressesOf } from "../contacts/recipients.ts";
import { queueEmail } from "../email/queue-email.ts";
import { codeFault } from "../organisations/add-submitter.ts";
import { line } from "../people/fields.ts";
import { IntakeError } from "../platform/errors.ts";
import { invalidFields, parseInput } from "../platform/parse-input.ts";
import type { Platform } from "../platform/platform.ts";
import { readAnswers } from "./answers.ts";
import {
  editable,
  pathOf,
  type Reached,
  recordStep,
  requireRegistration,
  updateRegistration,
} from "./require-registration.ts";

const longestForm = 100_000;

export const noteText = z.string().trim().max(4000, "Use at most 4,000 characters.");

/** A registration that the applicant's side may change now. */
export async function requireEditable(platform: Platform, actor: Actor, key: string): Promise<Reached> {
  const reached = await requireRegistration(platform, actor, key);
  if (!reached.own) throw new IntakeError("forbidden", "Only the applicant can change a registration.");
  if (editable.includes(reached.registration.status)) return reached;
  throw new IntakeError("conflict", "This registration has been sent, so it cannot be changed now.");
}

/** Keeps the form as it was typed, valid or not. Saving by way of the emailed link is what confirms the address. */
export async function saveRegistration(platform: Platform, actor: Actor, key: string, form: Entries): Promise<void> {
  const { registration, author } = await requireEditable(platform, actor, key);
  const { id, organisationId, renewal, emailConfirmedAt } = registration;
  const entries = Object.fromEntries(Object.entries(form).filter(([name]) => /^(answer-|contact-|note$)/.test(name)));
  if (JSON.stringify(entries).length > longestForm) {
    throw new IntakeError("invalid-input", "The answers are too long to keep. Attach long text as a document.");
  }
  const organisationName = organisationId ? undefined : line("").safeParse(entry(form, "organisationName")).data;
  const proposedCode = renewal ? undefined : entry(form, "proposedCode").slice(0, 100);
  await change(platform, author, async (current) => {
    const data = { entries, organisationName, proposedCode, emailConfirmedAt: emailConfirmedAt ?? current.now };
    await updateRegistration(current, id, editable, data);
    const about = { organisationId: organisationId ?? undefined, subjectId: id };
    if (!emailConfirmedAt) await current.audit({ action: "registration.email-confirmed", ...about });
    await current.audit({ action: "registration.saved", ...about });
  });
}

/** Saves the form, then sends it to staff if nothing is wrong with it. */
export async function submitRegistration(platform: Platform, actor: Actor, key: string, form: Entries): Promise<void> {
  await saveRegistration(platform, actor, key, form);
  const { registration, author } = await requireEditable(platform, actor, key);
  const { id, organisationId, organisationName, proposedCode, renewal, email } = registration;
  const collection = getCollection(registration.collectionId);
  const nameFault =
    !organisationId && line("your organization's name").safeParse(entry(form, "organisationName")).error;
  const proposedFault = proposedCode && codeFault(collection, proposedCode);
  const faults = {
    ...(nameFault && { organisationName: nameFault.issues[0]?.message ?? "" }),
    ...(proposedFault && { proposedCode: proposedFault }),
    ...readAnswers(collection, form).faults,
    ...readContacts(collection, form).faults,
  };
  if (Object.keys(faults).length > 0) throw invalidFields(faults);
  const { note } = parseInput(z.object({ note: noteText }), { note: entry(form, "note") });

  const agency = await getAgency(platform);
  await change(platform, author, async (current) => {
    const entries = { ...(registration.entries as Entries), note: [] };
    const submitted = await updateRegistration(current, id, editable, {
      status: "submitted",
      submittedAt: current.now,
      entries,
    });
    await recordStep(current, submitted, actor.personId ? author.name : registration.applicantName, note);
    await queueEmail(platform, current, {
      to: email,
      subject: "We have your registration",
      text: `The registration of ${organisationName} for ${collection.title} is with agency staff. We will write when they have decided.`,
      path: pathOf(platform, registration),
    });
    await queueEmail(platform, current, {
      to: await addressesOf(current.tx, agency.organisationId, "submitters:manage"),
      subject: `${organisationName} has ${renewal ? "renewed its registration" : "registered"}`,
      text: `A registration for ${collection.title} awaits a decision.`,
      path: `/staff/registrations/${id}`,
    });
  });
}
