import { z } from "zod";
import { type Actor, requirePermission } from "../access/actor.ts";
import { type Change, change } from "../access/audit.ts";
import { getCollection } from "../agency/catalogue.ts";
import { type Entries, readContacts } from "../contacts/contact-entries.ts";
import { writeContacts } from "../contacts/set-contacts.ts";
import { queueEmail } from "../email/queue-email.ts";
import type { Registration } from "../generated/client.ts";
import { writeSubmitter } from "../organisations/add-submitter.ts";
import { writeOrganisation } from "../organisations/create-organisation.ts";
import { writeInvitation } from "../people/invitations.ts";
import { invalidFields, parseInput } from "../platform/parse-input.ts";
import type { Platform } from "../platform/platform.ts";
import { readAnswers } from "./answers.ts";
import { pathOf, recordStep, requireRegistration, updateRegistration } from "./require-registration.ts";
import { noteText } from "./save-registration.ts";

const ruling = z.object({
  decision: z.enum(["approved", "returned", "declined"], "Choose a decision."),
  /** The submitter code, on approving a first registration. */
  code: z.string().trim().default(""),
  note: noteText.default(""),
});

/** Makes the registration's answers the submitter's attributes, and makes whatever of the submitter is missing. */
async function admit(
  platform: Platform,
  current: Change,
  registration: Registration,
  code: string,
): Promise<Registration> {
  const { id, collectionId, organisationName, applicantName: name, email } = registration;
  const collection = getCollection(collectionId);
  const entries = registration.entries as Entries;
  const attributes = readAnswers(collection, entries).answers;

  const organisationId =
    registration.organisationId ?? (await writeOrganisation(current, { name: organisationName })).id;
  const { id: submitterId } = registration.submitterId
    ? await current.tx.submitter.update({ where: { id: registration.submitterId }, data: { attributes } })
    : await writeSubmitter(current, { organisationId, collectionId, code, attributes });
  await writeContacts(current, { id: submitterId, organisationId }, readContacts(collection, entries).contacts);
  if (!registration.organisationId) {
    await writeInvitation(platform, current, { organisationId, name, email, roles: ["submitterAdministrator"] });
  }
  return current.tx.registration.update({ where: { id }, data: { organisationId, submitterId } });
}

/** The note is not emailed: the applicant reads it behind their link. */
function news({ status, renewal, organisationId }: Registration, code: string): [subject: string, text: string] {
  if (status === "returned")
    return ["Your registration needs more", "Agency staff have asked for more. Read their note, then send it again."];
  if (status === "declined")
    return ["Your registration was declined", "Agency staff have declined it, and have given their reason."];
  if (renewal) return ["Your registration is renewed", "Your new answers now apply."];
  const next = organisationId ? "" : " A second message has the link that sets up your account.";
  return ["Your registration is approved", `Your submitter code is ${code}.${next}`];
}

export async function decideRegistration(
  platform: Platform,
  actor: Actor,
  id: string,
  input: { decision: string; code?: string; note?: string },
): Promise<void> {
  requirePermission(actor, "submitters:manage");
  const { registration } = await requireRegistration(platform, actor, id);
  const { decision: status, code, note } = parseInput(ruling, input);
  if (status !== "approved" && !note) {
    throw invalidFields({
      note: status === "returned" ? "Say what more you need." : "Give the applicant your reason.",
    });
  }
  await change(platform, actor, async (current) => {
    const decidedAt = status === "returned" ? null : current.now;
    // Staff may also close a registration whose applicant never answered.
    const from = status === "declined" ? (["submitted", "returned"] as const) : (["submitted"] as const);
    const decided = await updateRegistration(current, registration.id, [...from], { status, decidedAt });
    const [subject, text] = news(decided, code);
    await queueEmail(platform, current, {
      to: decided.email,
      subject,
      text: `This is about the registration of ${decided.organisationName} for ${getCollection(decided.collectionId).title}.\n\n${text}`,
      path: pathOf(platform, decided),
    });
    await recordStep(
      current,
      status === "approved" ? await admit(platform, current, decided, code) : decided,
      actor.name,
      note,
    );
  });
}
