import type { Collection } from "@clearbatch/validation";
import type { Contact } from "../generated/client.ts";
import { emailAddress, line } from "../people/fields.ts";
import { noticeTopics } from "./notice-topics.ts";

/** A form as it was typed: each field's values, by its name. A contact's fields are `contact-0-name` and so on. */
export type Entries = Record<string, string[]>;

export type ContactDetails = Omit<Contact, "id" | "submitterId">;

export const mostContacts = 20;

export const entry = (entries: Entries, name: string): string => entries[name]?.[0]?.trim() ?? "";

/** Each place in the form that has anything typed in it, whether or not that is valid. */
export function typedContacts(entries: Entries): (ContactDetails & { field: string })[] {
  return Array.from({ length: mostContacts }, (_, index) => `contact-${index}`)
    .map((field) => ({
      field,
      name: entry(entries, `${field}-name`),
      email: entry(entries, `${field}-email`),
      phone: entry(entries, `${field}-phone`),
      topics: entries[`${field}-topics`] ?? [],
      notices: entries[`${field}-notices`] ?? [],
    }))
    .filter(({ name, email, phone }) => name || email || phone);
}

export function contactEntries(contacts: ContactDetails[]): Entries {
  return Object.fromEntries(
    contacts.flatMap(({ name, email, phone, topics, notices }, index) =>
      Object.entries({ name, email, phone, topics, notices }).map(([key, value]) => [
        `contact-${index}-${key}`,
        [value].flat(),
      ]),
    ),
  );
}

/** The contacts, and what is wrong with them by field. Each of the collection's topics needs someone. */
export function readContacts(
  collection: Collection,
  entries: Entries,
): { contacts: ContactDetails[]; faults: Record<string, string> } {
  const { contactTopics } = collection.registration;
  const faults: Record<string, string> = {};
  const contacts: ContactDetails[] = [];
  const typed = typedContacts(entries);
  for (const { field, name, phone, topics, notices, ...rest } of typed) {
    const email = emailAddress.safeParse(rest.email).data ?? "";
    const who = name || rest.email || "this contact";
    if (!line("").safeParse(name).success)
      faults[`${field}-name`] = `Enter a name of up to 200 characters for ${rest.email || "this contact"}.`;
    if (!email) faults[`${field}-email`] = `Enter an email address for ${who}, such as name@example.org.`;
    else if (contacts.some((other) => other.email === email))
      faults[`${field}-email`] = `${email} is listed twice. One contact can have several topics.`;
    if (!/^[\w ().,+#-]{0,40}$/.test(phone))
      faults[`${field}-phone`] = `Enter a phone number for ${who}, such as 555-010-0199, or none.`;
    contacts.push({
      ...{ name, email, phone },
      topics: contactTopics.filter((topic) => topics.includes(topic)),
      notices: Object.keys(noticeTopics).filter((topic) => notices.includes(topic)),
    });
  }
  const uncovered = contactTopics.filter((topic) => !contacts.some(({ topics }) => topics.includes(topic)));
  if (!typed[0]) faults["contact-0-name"] = "Name at least one contact.";
  else if (uncovered.length > 0) faults[`${typed[0].field}-topics`] = `Choose a contact for: ${uncovered.join(", ")}.`;
  return { contacts, faults };
}
