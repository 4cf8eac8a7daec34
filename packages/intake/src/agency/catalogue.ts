import { requiringPgp } from "@clearbatch/envelope";
import { listCollections, listSpecs, loadSpec } from "@clearbatch/specs";
import type { Collection, Period, Spec, SpecSummary } from "@clearbatch/validation";
import { IntakeError } from "../platform/errors.ts";

// The workflows find collections and specs only here.

export function getCollection(id: string): Collection {
  const collection = listCollections().find((each) => each.id === id);
  if (!collection) throw new IntakeError("not-found", `There is no collection "${id}".`);
  return collection;
}

/** The collection with the packaging that the agency asks for. */
export const asRun = (collection: Collection, requirePgp: boolean): Collection =>
  requirePgp ? { ...collection, package: requiringPgp(collection.package) } : collection;

/** Every version of each of a collection's file types. */
export function specsOf(collectionId: string): Spec[] {
  const summaries = listSpecs().filter((spec) => spec.collection === collectionId);
  return summaries.map(({ id, version }) => getSpec(`${id}@${version}`));
}

/** `id` may end in `@version`. */
export function findSummary(id: string): SpecSummary | undefined {
  return listSpecs().findLast((spec) => spec.id === id || `${spec.id}@${spec.version}` === id);
}

/** The version that `id` names, or else the one in force. */
export function getSpec(id: string, when: { period?: Period; today?: string } = {}): Spec {
  return loadSpec(id, when);
}

export const specTitle = (id: string): string => findSummary(id)?.title ?? id;

/** Each of a collection's file types, once. */
export function fileTypesOf(collectionId: string): SpecSummary[] {
  const summaries = listSpecs().filter((spec) => spec.collection === collectionId);
  return [...new Map(summaries.map((spec) => [spec.id, spec])).values()];
}
