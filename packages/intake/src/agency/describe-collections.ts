import type { Collection, Spec, SpecSummary } from "@clearbatch/validation";
import type { ActiveCollection } from "../generated/client.ts";
import { IntakeError } from "../platform/errors.ts";
import type { Platform } from "../platform/platform.ts";
import { agencyToday } from "./agency-day.ts";
import { asRun, findSummary, getCollection, getSpec, listCollections, listSpecs, specsOf } from "./catalogue.ts";

export interface CollectionListing {
  /** With the packaging that this agency asks for. */
  collection: Collection;
  active: boolean;
  requirePgp: boolean;
  /** One summary of each file type, and one of each version of them all. */
  fileTypes: SpecSummary[];
  versions: SpecSummary[];
}

function listingOf(collection: Collection, row: ActiveCollection | null | undefined): CollectionListing {
  const versions = listSpecs().filter((spec) => spec.collection === collection.id);
  const requirePgp = row?.requirePgp ?? false;
  const fileTypes = [...new Map(versions.map((spec) => [spec.id, spec])).values()];
  return { collection: asRun(collection, requirePgp), active: Boolean(row), requirePgp, fileTypes, versions };
}

/** Every collection, switched on or not. Open to anyone. */
export async function listAllCollections({ db }: Platform): Promise<CollectionListing[]> {
  const rows = new Map((await db.activeCollection.findMany()).map((row) => [row.id, row]));
  return listCollections().map((collection) => listingOf(collection, rows.get(collection.id)));
}

/** Open to anyone. */
export async function describeCollection({ db }: Platform, id: string): Promise<CollectionListing> {
  return listingOf(getCollection(id), await db.activeCollection.findUnique({ where: { id } }));
}

/** A spec or its variant, as this agency runs it. `usual` is the spec without the variant. Open to anyone. */
export async function describeSpec(
  platform: Platform,
  id: string,
  variant?: string,
): Promise<{ spec: Spec; usual: Spec; summary: SpecSummary; versions: SpecSummary[] }> {
  const known = findSummary(id);
  if (!known) throw new IntakeError("not-found", `There is no spec "${id}".`);
  const { collection, versions } = await describeCollection(platform, known.collection);
  const usual = getSpec(id, { today: await agencyToday(platform) });
  const spec = variant === undefined ? usual : usual.variants.find((each) => each.id === variant)?.spec;
  if (!spec) throw new IntakeError("not-found", `${usual.id} has no variant "${variant}".`);
  return {
    spec: { ...spec, collection },
    usual,
    summary: findSummary(`${usual.id}@${usual.version}`) ?? known,
    versions: versions.filter((each) => each.id === usual.id),
  };
}

/** Every version of a collection's specs, for a check away from the portal. Open to anyone. */
export const listSpecDefinitions = (collectionId: string): Spec[] => specsOf(getCollection(collectionId).id);
