import { Catalogue, nameOf, shippedCatalogue } from "@clearbatch/specs";
import type { Collection, Spec, SpecSummary } from "@clearbatch/validation";

// The workflows look specs up without waiting, so each process keeps the published ones in memory. It catches up with
// the database before every request and job, which takes one small query while nothing has been published.

/** The version of a published spec's summary and definition. */
export const specFormat = 1;

export type Query = (sql: string) => Promise<unknown[]>;

interface VersionRow {
  name: string;
  format: number;
  summary: SpecSummary;
  definition: string;
  follows: string | null;
  keepsExceptions: boolean;
}

interface Held {
  /** The id of the latest publication that is known here. */
  latest?: string;
  catalogue?: Catalogue;
  versions: VersionRow[];
  loading: Promise<unknown>;
}

// The portal's bundles each hold their own copy of this module.
const shared = globalThis as { clearbatchPublished?: Held };
shared.clearbatchPublished ??= { versions: [], loading: Promise.resolve() };
const held = shared.clearbatchPublished;

/** The shipped collections with the agency's own laid over them. */
export const catalogue = (): Catalogue => held.catalogue ?? shippedCatalogue();

/** A version, and the later ones for which its exceptions were kept. */
export function versionsSharingExceptions(specId: string, version: string): string[] {
  const sharing = [version];
  for (const { summary, follows, keepsExceptions } of held.versions)
    if (summary.id === specId && keepsExceptions && follows && sharing.includes(follows)) sharing.push(summary.version);
  return sharing;
}

/** The spec under its collection as that now is. */
export const inCollection = (spec: Spec, collection: Collection): Spec => ({
  ...{ ...spec, collection },
  variants: spec.variants.map((variant) => ({ ...variant, spec: inCollection(variant.spec, collection) })),
});

function combine(published: Collection[], versions: VersionRow[]): Catalogue {
  const shipped = shippedCatalogue();
  const collections = new Map([...shipped.index.collections, ...published].map((each) => [each.id, each]));
  const own = new Map(versions.map((row) => [row.name, row]));
  const summaries = [
    ...shipped.index.specs.filter((each) => !own.has(nameOf(each))),
    ...versions.map((row) => row.summary),
  ];
  return new Catalogue({ collections: [...collections.values()], specs: summaries }, (summary) => {
    const row = own.get(nameOf(summary));
    if (row && row.format !== specFormat)
      throw new Error(`${row.name} is in format ${row.format}, which needs a later release.`);
    const spec: Spec = row ? JSON.parse(row.definition) : shipped.load(nameOf(summary));
    return inCollection(spec, collections.get(summary.collection) ?? spec.collection);
  });
}

async function latestOf(query: Query): Promise<{ id: string; number: number } | undefined> {
  const [row] = await query(`SELECT id, number FROM "Publication" ORDER BY number DESC LIMIT 1`);
  return row as { id: string; number: number } | undefined;
}

async function reload(query: Query): Promise<void> {
  const latest = await latestOf(query);
  if (latest?.id === held.latest) return;
  const upTo = `number <= ${latest?.number ?? 0}`;
  const publications = (await query(
    `SELECT DISTINCT ON ("collectionId") collection FROM "Publication" WHERE ${upTo} ORDER BY "collectionId", number DESC`,
  )) as { collection: string }[];
  const versions = (await query(
    `SELECT v.* FROM "SpecVersion" v JOIN "Publication" p ON p.id = v."publicationId" WHERE ${upTo} ORDER BY number, name`,
  )) as VersionRow[];
  const collections = publications.map(({ collection }): Collection => JSON.parse(collection));
  Object.assign(held, { latest: latest?.id, versions, catalogue: combine(collections, versions) });
}

export async function catchUpBy(query: Query): Promise<void> {
  if ((await latestOf(query))?.id === held.latest) return;
  // In turn, so that a slow reading cannot put back an older state.
  const next = (): Promise<void> => reload(query);
  held.loading = held.loading.then(next, next);
  await held.loading;
}
