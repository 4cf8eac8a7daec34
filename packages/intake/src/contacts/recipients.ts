import { type Permission, roles } from "../access/roles.ts";
import type { Role } from "../generated/enums.ts";
import type { Transaction } from "../platform/database.ts";
import { type NoticeTopic, noticeTopics } from "./notice-topics.ts";

/** The addresses of an organisation's own people who hold a permission. */
export async function addressesOf(tx: Transaction, organisationId: string, permission: Permission): Promise<string[]> {
  const holders = (Object.keys(roles) as Role[]).filter((role) => roles[role].permissions.includes(permission));
  const people = await tx.person.findMany({
    where: { memberships: { some: { organisationId, roles: { hasSome: holders } } } },
    select: { email: true },
  });
  return people.map(({ email }) => email);
}

/** Where a submitter's notices on a topic go. Until it names contacts, its administrators get them all. */
export async function contactsFor(tx: Transaction, submitterId: string, topic: NoticeTopic): Promise<string[]> {
  const { organisationId, contacts } = await tx.submitter.findUniqueOrThrow({
    where: { id: submitterId },
    include: { contacts: true },
  });
  const chosen = contacts.filter(({ notices }) => notices.includes(topic)).map(({ email }) => email);
  if (chosen.length > 0 || (contacts.length > 0 && !noticeTopics[topic].essential)) return chosen;
  return addressesOf(tx, organisationId, "organisation:manage");
}
