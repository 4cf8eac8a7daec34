import { type Actor, requirePermission, within } from "../access/actor.ts";
import { getCollection } from "../agency/catalogue.ts";
import { forName, nameOf, type SubmitterName } from "../organisations/submitter-view.ts";
import type { Platform } from "../platform/platform.ts";

/** The submitters that the actor may see. */
export async function listSubmitterNames({ db }: Platform, actor: Actor): Promise<SubmitterName[]> {
  const rows = await db.submitter.findMany({
    where: within(actor, "batches:read"),
    ...forName,
    orderBy: [{ collectionId: "asc" }, { code: "asc" }],
  });
  return rows.map(nameOf);
}

/** The collections that have submitters, the largest first. */
export async function listUsedCollections({ db }: Platform, actor: Actor): Promise<{ id: string; title: string }[]> {
  requirePermission(actor, "batches:read");
  const sizes = await db.submitter.groupBy({
    by: ["collectionId"],
    orderBy: [{ _count: { id: "desc" } }, { collectionId: "asc" }],
  });
  return sizes.map(({ collectionId: id }) => ({ id, title: getCollection(id).title }));
}
