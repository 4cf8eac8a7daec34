import { type Collection, type Period, type Spec, type SpecSummary, versionInForce } from "@clearbatch/validation";

export class UnknownSpecError extends Error {}

/** What decides between versions of one file type. */
export interface VersionFacts {
  period?: Period;
  today?: string;
}

export interface CatalogueIndex {
  collections: Collection[];
  specs: SpecSummary[];
}

/** `collection/file-type@version`. */
export const nameOf = ({ id, version }: Pick<Spec, "id" | "version">): string => `${id}@${version}`;

export function summaryOf({
  id,
  fileType,
  version,
  title,
  effective,
  provisional,
  collection,
  format,
  variants,
}: Spec): SpecSummary {
  return {
    id,
    fileType,
    version,
    title,
    effective,
    provisional,
    collection: collection.id,
    format: format.kind,
    variants: variants.map((one) => one.id),
  };
}

/** A set of specs, each of which is read only when it is asked for. */
export class Catalogue {
  private readonly loaded = new Map<SpecSummary, Spec>();

  constructor(
    readonly index: CatalogueIndex,
    private readonly read: (summary: SpecSummary) => Spec,
  ) {}

  /** `name` is `collection/file-type`, with an optional `@version`. */
  load(name: string, facts: VersionFacts = {}): Spec {
    const [id, version] = name.split("@");
    const versions = this.index.specs.filter((spec) => spec.id === id);
    if (versions.length === 0) {
      const near = this.index.specs.filter(({ collection }) => collection === id!.split("/")[0]).map((spec) => spec.id);
      const hint =
        near.length > 0
          ? `That collection has ${[...new Set(near)].join(", ")}.`
          : 'Run "clearbatch specs" to list them.';
      throw new UnknownSpecError(`There is no spec called ${id}. ${hint}`);
    }
    const summary =
      version === undefined ? versionInForce(versions, facts) : versions.find((spec) => spec.version === version);
    if (!summary)
      throw new UnknownSpecError(
        `${id} has no version ${version}. It has ${versions.map((spec) => spec.version).join(", ")}.`,
      );
    if (!this.loaded.has(summary)) this.loaded.set(summary, this.read(summary));
    return this.loaded.get(summary)!;
  }
}
