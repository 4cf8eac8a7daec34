import type { CodeList, CodeSets } from "@clearbatch/validation";
import { CodeTable } from "./code-table.ts";

export interface EditionSummary {
  /** The set and the first day, such as `icd10cm@2025-10-01`. An import with the same id replaces the edition. */
  id: string;
  set: string;
  label: string;
  version: string;
  /** The first and last day that the edition judges. An absent end is open. */
  from?: string;
  to?: string;
  /** How many different codes its source lists. */
  count: number;
  builtIn: boolean;
  /** The name of the file, or the publisher, that it came from. */
  source: string;
  /** The SHA-256 of its table in hex, for caching. */
  digest: string;
}

type TableSource = (edition: EditionSummary) => Uint8Array;

/** An edition that asks for its table at the first look-up. */
export class LazyCodeList implements CodeList {
  readonly version: string;
  readonly from?: string;
  readonly to?: string;
  private readonly load: () => CodeTable;
  private table: CodeTable | undefined = undefined;

  constructor(edition: EditionSummary, tableOf: TableSource) {
    this.version = edition.version;
    this.from = edition.from;
    this.to = edition.to;
    this.load = () => new CodeTable(tableOf(edition), `${edition.set} ${edition.version}`);
  }

  has(bytes: Uint8Array, start: number, end: number, day: number): boolean {
    this.table ??= this.load();
    return this.table.has(bytes, start, end, day);
  }

  lastChange(day: number): number {
    this.table ??= this.load();
    return this.table.lastChange(day);
  }
}

/** Code sets from summaries and their tables' bytes. `tableOf` is called once for an edition, at its first look-up. */
export function codeSetsFrom(editions: EditionSummary[], tableOf: TableSource): CodeSets {
  const bySet = new Map<string, CodeList[]>();
  for (const edition of editions) {
    bySet.set(edition.set, [...(bySet.get(edition.set) ?? []), new LazyCodeList(edition, tableOf)]);
  }
  return { editions: (set) => bySet.get(set) ?? [] };
}
