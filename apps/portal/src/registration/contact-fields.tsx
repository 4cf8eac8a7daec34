import { mostContacts, noticeTopics } from "@clearbatch/intake";
import type { Collection } from "@clearbatch/validation";
import type { ReactNode } from "react";
import { ContactList, type TypedContact } from "./contact-list.tsx";

export function ContactFields({
  collection,
  contacts,
}: {
  collection: Collection;
  contacts: TypedContact[];
}): ReactNode {
  const topics = collection.registration.contactTopics;
  return (
    <>
      <p>
        These are the people to whom the agency writes. They need no account.
        {topics.length > 1 && " Every topic needs someone, and one person can take several."}
      </p>
      <ContactList
        contacts={contacts}
        topics={topics}
        notices={Object.entries(noticeTopics).map(([topic, { label }]) => [topic, label])}
        most={mostContacts}
      />
    </>
  );
}
