import type { Collection, Spec } from "@clearbatch/validation";
import { type Actor, within } from "../access/actor.ts";
import { asRun, getCollection, specsOf } from "../agency/catalogue.ts";
import type { Platform } from "../platform/platform.ts";

/** A submitter for which the actor may send, and what it can send. */
export interface Destination {
  submitter: { id: string; code: string; name: string; organisationId: string };
  /** With the packaging that this agency asks for. */
  collection: Collection;
  requirePgp: boolean;
  /** Every version of every file type. */
  specs: Spec[];
}

export async function listDestinations({ db }: Platform, actor: Actor): Promise<Destination[]> {
  const submitters = await db.submitter.findMany({
    where: within(actor, "batches:send"),
    include: { organisation: true, collection: true },
    orderBy: [{ collectionId: "asc" }, { code: "asc" }],
  });
  return submitters.map(({ id, code, organisationId, organisation, collectionId, collection: { requirePgp } }) => {
    const specs = specsOf(collectionId);
    return {
      submitter: { id, code, organisationId, name: organisation.name },
      collection: asRun(getCollection(collectionId), requirePgp),
      requirePgp,
      specs,
    };
  });
}
