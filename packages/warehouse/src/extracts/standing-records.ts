import { findVersions } from "../claims/versions.ts";
import { quoted, type Session } from "../session.ts";
import { columnOf } from "../tables/columns.ts";
import { isAuditReturn, type Source, unionOf } from "../tables/source.ts";

/** A line that answers an audit belongs to the period in which it was first sent. */
function periodColumns({ spec, period }: Source): string {
  const own = isAuditReturn(spec) ? spec.versioning!.audit!.columns : undefined;
  const day = (field?: string, given?: string): string =>
    `coalesce(${field ? columnOf(spec, field) : "NULL"}, ${given ? quoted(given) : "NULL"}::DATE)`;
  return `${day(own?.periodStart, period?.from)} AS _from, ${day(own?.periodEnd, period?.to)} AS _to`;
}

/**
 * SQL for the records that stand once later versions have replaced or cancelled others. Each has `_source`, `_record`,
 * `_from`, `_to` and `_doubtful`, besides what `select` gives.
 */
export async function standingRecords(
  session: Session,
  sources: Source[],
  select: (source: Source) => string,
): Promise<string> {
  const all = await unionOf(
    sources,
    (source, place) => `${place} AS _source, _record, ${periodColumns(source)}, ${select(source)}`,
  );
  if (!sources.every(({ spec }) => spec.versioning)) return `(SELECT *, false AS _doubtful FROM ${all})`;
  await findVersions(session, sources);
  return `(FROM ${all} JOIN (SELECT _source, _record, _doubtful FROM versions WHERE _stands) USING (_source, _record))`;
}
