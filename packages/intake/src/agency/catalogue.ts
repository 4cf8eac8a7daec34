import { requiringPgp } from "@clearbatch/envelope";
import type { Collection, Period, Spec, SpecSummary } from "@clearbatch/validation";
import { IntakeError } from "../platform/errors.ts";
import type { Platform } from "../platform/platform.ts";
import { catalogue, catchUpBy } from "./published.ts";

// The workflows find collections and specs only here.

/** Learns of what has been published by any process. Call it before a request or a job. Open to anyone. */
export const catchUp = ({ db }: Pick<Platform, "db">): Promise<void> => catchUpBy((sql) => db.$queryRawUnsafe(sql));

export const listCollections = (): Collection[] => catalogue().index.collections;

export const listSpecs = (): SpecSummary[] => catalogue().index.specs;

export const findCollection = (id: string): Collection | undefined => listCollections().find((each) => each.id === id);

export function getCollection(id: string): Collection {
  const collection = findCollection(id);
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
  return catalogue().load(id, when);
}

export const specTitle = (id: string): string => findSummary(id)?.title ?? id;

/** Each of a collection's file types, once. */
export function fileTypesOf(collectionId: string): SpecSummary[] {
  const summaries = listSpecs().filter((spec) => spec.collection === collectionId);
  return [...new Map(summaries.map((spec) => [spec.id, spec])).values()];
}
