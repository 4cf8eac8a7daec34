import type { Period, Spec } from "@clearbatch/validation";
import { quoted } from "../session.ts";

/** One batch's table. */
export interface Source {
  id: string;
  /** The variant by which its file was read. */
  spec: Spec;
  submitter: string;
  fileName: string;
  period?: Period;
  /** The number of files in its delivery. One, unless given. */
  parts?: number;
  records: number;
  /** The records, by number, that history edits have kept out of the data. */
  leftOut: number[];
  /** The path of its Parquet file, which is fetched only when it is asked for. */
  open(): Promise<string>;
}

/** The records of a table that count, as SQL to select from. */
export async function recordsOf({ open, leftOut }: Source): Promise<string> {
  const kept = leftOut.length > 0 ? ` AND _record NOT IN (SELECT unnest([${leftOut.join()}]))` : "";
  return `(FROM read_parquet(${quoted(await open())}) WHERE NOT _rejected${kept})`;
}

/** One selection from each table, since versions of a spec can keep a meaning in different columns. */
export async function unionOf(sources: Source[], select: (source: Source, place: number) => string): Promise<string> {
  const selections: string[] = [];
  for (const [place, source] of sources.entries())
    selections.push(`SELECT ${select(source, place)} FROM ${await recordsOf(source)}`);
  return `(${selections.join(" UNION ALL BY NAME ")})`;
}

export const overlap = (a: Period | undefined, b: Period | undefined): boolean =>
  !a || !b || (a.from <= b.to && b.from <= a.to);

/** Whether the file answers an audit, and so mends earlier periods and reports none of its own. */
export const isAuditReturn = ({ variant, versioning }: Spec): boolean =>
  variant !== undefined && variant === versioning?.audit?.variant;

export const samePeriod = ({ period: a }: Source, { period: b }: Source): boolean =>
  a?.from === b?.from && a?.to === b?.to;
