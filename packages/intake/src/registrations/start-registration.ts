import { randomUUID } from "node:crypto";
import type { Attributes } from "@clearbatch/validation";
import { z } from "zod";
import { type Actor, requirePermission, stranger, within } from "../access/actor.ts";
import { type Change, change } from "../access/audit.ts";
import { requirePerson } from "../access/require-person.ts";
import { hashSecret, newSecret } from "../access/secrets.ts";
import { countTry, mailLimits } from "../access/throttle.ts";
import { getCollection } from "../agency/catalogue.ts";
import { type ContactDetails, contactEntries } from "../contacts/contact-entries.ts";
import { noticeTopics } from "../contacts/notice-topics.ts";
import { queueEmail } from "../email/queue-email.ts";
import type { Prisma, Registration } from "../generated/client.ts";
import { emailAddress, line } from "../people/fields.ts";
import { IntakeError } from "../platform/errors.ts";
import { invalidFields, parseInput } from "../platform/parse-input.ts";
import type { Platform } from "../platform/platform.ts";
import { answerEntries, entriesFormat } from "./answers.ts";
import { editable, linkContext, linkPrefix, pathOf, recordStep } from "./require-registration.ts";

const chooseCollection = "Choose the data collection that you report to.";

const application = z.object({
  collectionId: z.string().min(1, chooseCollection),
  organisationName: line("your organization's name"),
  applicantName: line("your name"),
  email: emailAddress,
});

type Draft = z.output<typeof application> & Partial<Prisma.RegistrationUncheckedCreateInput>;

const undecided = { in: [...editable, "submitted" as const] };

/** The applicant is the first contact, for everything, until they say otherwise. */
async function writeDraft(
  current: Change,
  draft: Draft,
  answers: Attributes = {},
  contacts: ContactDetails[] = [],
): Promise<Registration> {
  const { collectionId, applicantName: name, email } = draft;
  if (!(await current.tx.activeCollection.count({ where: { id: collectionId } })))
    throw invalidFields({ collectionId: chooseCollection });
  const topics = getCollection(collectionId).registration.contactTopics;
  const applicant = { name, email, phone: "", topics, notices: Object.keys(noticeTopics) };
  const entries = { ...answerEntries(answers), ...contactEntries(contacts.length > 0 ? contacts : [applicant]) };
  const registration = await current.tx.registration.create({
    data: {
      renewal: false,
      proposedCode: "",
      ...draft,
      status: "draft",
      format: entriesFormat,
      entries,
      createdAt: current.now,
    },
  });
  await recordStep(current, registration, name, "");
  return registration;
}

/** Open to anyone. Emails the link to a new draft, or again to the one that the same details began. */
export async function startRegistration(
  platform: Platform,
  input: z.input<typeof application> & { address?: string },
): Promise<void> {
  const details = parseInput(application, input);
  const { collectionId, organisationName, email } = details;
  await countTry(platform, mailLimits(email, input.address));
  await change(platform, stranger, async (current) => {
    const [id, secret] = [randomUUID(), newSecret(linkPrefix)];
    const link = { id, secretHash: hashSecret(secret), sealedSecret: platform.keyring.seal(linkContext(id), secret) };
    const begun = await current.tx.registration.findMany({
      where: { collectionId, email, organisationId: null, status: undecided },
    });
    const registration =
      begun.find((each) => each.organisationName.toLowerCase() === organisationName.toLowerCase()) ??
      (await writeDraft(current, { ...details, ...link }));
    // Nothing that was typed goes into this message, because its address is not yet confirmed.
    await queueEmail(platform, current, {
      to: email,
      subject: "Confirm your address and finish registering",
      text: `Someone began a registration for ${getCollection(collectionId).title} with this address. If it was not you, do nothing.\n\nOpen this link within 7 days and save the form. Keep the link to yourself: it also brings you back to your draft.`,
      path: pathOf(platform, registration),
    });
  });
}

/** Begins the registration of an existing organisation for one more code. Returns its id. */
export async function extendRegistration(
  platform: Platform,
  actor: Actor,
  { organisationId, collectionId }: { organisationId: string; collectionId: string },
): Promise<string> {
  requirePermission(actor, "organisation:manage", organisationId);
  const { name: applicantName, email } = await requirePerson(platform, actor);
  return change(platform, actor, async (current) => {
    const { tx, now } = current;
    const begun = await tx.registration.findFirst({
      where: { organisationId, collectionId, renewal: false, status: "draft" },
    });
    if (begun) return begun.id;
    const { name: organisationName } = await tx.organisation.findUniqueOrThrow({ where: { id: organisationId } });
    const draft = { collectionId, organisationId, organisationName, applicantName, email, emailConfirmedAt: now };
    return (await writeDraft(current, draft)).id;
  });
}

/** Begins a submitter's next registration from its present answers and contacts, or finds the one begun. Returns its id. */
export async function renewRegistration(platform: Platform, actor: Actor, submitterId: string): Promise<string> {
  const submitter = await platform.db.submitter.findFirst({
    where: { id: submitterId, ...within(actor, "organisation:manage") },
    include: {
      organisation: true,
      contacts: { orderBy: { id: "asc" } },
      registrations: { where: { status: undecided } },
    },
  });
  if (!submitter) throw new IntakeError("not-found", "There is no such submitter, or you have no access to it.");
  const { collectionId, organisationId, organisation, code, attributes, contacts, registrations } = submitter;
  if (registrations[0]) return registrations[0].id;
  const { name: applicantName, email } = await requirePerson(platform, actor);
  return change(platform, actor, async (current) => {
    const draft = {
      ...{ collectionId, organisationId, submitterId, applicantName, email, renewal: true },
      ...{ organisationName: organisation.name, proposedCode: code, emailConfirmedAt: current.now },
    };
    return (await writeDraft(current, draft, attributes as Attributes, contacts)).id;
  });
}
