import type { Collection, Spec, SpecSummary } from "@clearbatch/validation";
import type { VersionFacts } from "./catalogue.ts";
import { shippedCatalogue } from "./shipped.ts";

export { Catalogue, nameOf, summaryOf, UnknownSpecError, type VersionFacts } from "./catalogue.ts";
export { type Change, describeChange, diffCollections, diffSpecs } from "./diff.ts";
export { shippedOriginal } from "./original.ts";
export { shippedCatalogue };

export const listSpecs = (): SpecSummary[] => shippedCatalogue().index.specs;

export const listCollections = (): Collection[] => shippedCatalogue().index.collections;

/** A shipped spec. `id` is `collection/file-type`, with an optional `@version`. */
export const loadSpec = (id: string, facts?: VersionFacts): Spec => shippedCatalogue().load(id, facts);
