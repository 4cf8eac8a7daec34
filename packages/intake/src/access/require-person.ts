import type { Person } from "../generated/client.ts";
import { IntakeError } from "../platform/errors.ts";
import type { Platform } from "../platform/platform.ts";
import type { Actor } from "./actor.ts";

/** The person who is asking in a browser. No token can change its owner's account. */
export function requirePerson({ db }: Platform, { personId, tokenId }: Actor): Promise<Person> {
  if (!personId || tokenId) throw new IntakeError("forbidden", "Sign in to the portal to do this.");
  return db.person.findUniqueOrThrow({ where: { id: personId } });
}

/** For the audit log, where a person proves who they are by other means than a session. */
export const asActor = ({ id, name }: Pick<Person, "id" | "name">): Actor => ({ name, personId: id, grants: [] });
