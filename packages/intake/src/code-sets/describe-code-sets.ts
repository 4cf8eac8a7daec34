import { type EditionSummary, listCodeSets } from "@clearbatch/codesets";
import { codeSetKinds, codeSetsOf } from "@clearbatch/validation";
import { type Actor, requirePermission } from "../access/actor.ts";
import { specsOf } from "../agency/catalogue.ts";
import { listActiveCollections } from "../agency/list-active-collections.ts";
import type { Platform } from "../platform/platform.ts";

export interface CodeSetListing {
  id: string;
  label: string;
  shape?: string;
  /** The agency's collections whose specs look codes up in it. */
  usedBy: string[];
  /** Whether it is some collection's own list, and no national one. */
  local: boolean;
  editions: EditionSummary[];
}

/** The national sets, those that the agency's collections define, and any other that has been loaded. */
export async function describeCodeSets(platform: Platform, actor: Actor): Promise<CodeSetListing[]> {
  requirePermission(actor, "batches:read");
  const editions = listCodeSets(platform.codeSetFolder);
  const collections = (await listActiveCollections(platform)).map(({ id }) => ({ id, specs: specsOf(id) }));
  const specs = collections.flatMap((collection) => collection.specs);
  const kinds = new Map([...specs.flatMap((spec) => Object.entries(spec.codeSets)), ...Object.entries(codeSetKinds)]);
  const used = new Map(collections.map(({ id, specs }) => [id, specs.flatMap(codeSetsOf)]));
  const ids = new Set([...kinds.keys(), ...editions.map(({ set }) => set)]);
  return [...ids].sort().map((id) => ({
    id,
    label: kinds.get(id)?.label ?? id,
    shape: kinds.get(id)?.shape,
    usedBy: [...used].flatMap(([collection, sets]) => (sets.includes(id) ? collection : [])),
    local: !Object.hasOwn(codeSetKinds, id),
    editions: editions.filter(({ set }) => set === id),
  }));
}
