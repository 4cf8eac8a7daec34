import type { History } from "@clearbatch/validation";
import { isOneOf, quoted } from "../session.ts";
import { columnOf, keyOf, recordField } from "../tables/columns.ts";
import { type Source, unionOf } from "../tables/source.ts";

// Each query gives the numbers of the batch's records that break an edit.

type Kind<Name extends History["kind"]> = Extract<History, { kind: Name }>;

export interface Subject {
  own: Source;
  /** SQL for the batch's records. */
  records: string;
  /** SQL for whether the edit applies to a record. */
  when: string;
  /** The tables to compare with, oldest first. */
  others: Source[];
}

const keyed = ({ own, records, when }: Subject, key: string[], more = ""): string =>
  `(SELECT _record, ${keyOf(own.spec, key)} AS key, ${when} AS applies${more} FROM ${records} WHERE key IS NOT NULL)`;

async function exists({ key, as = key }: Kind<"exists">, subject: Subject): Promise<string> {
  const theirs = await unionOf(subject.others, ({ spec }) => `${keyOf(spec, as)} AS key`);
  return `WITH own AS MATERIALIZED (FROM ${keyed(subject, key)} WHERE applies)
    SELECT _record FROM own ANTI JOIN (SELECT DISTINCT key FROM ${theirs} SEMI JOIN own USING (key)) USING (key)`;
}

/** A value has changed if the others give one for the key, and never this one. */
async function unchanged(
  { key, as = key, values, recode = {} }: Kind<"unchanged">,
  subject: Subject,
): Promise<string | undefined> {
  if (subject.others.length === 0) return undefined;
  const valuesOf = ({ spec }: Source): string =>
    values
      .map((field, at) => {
        const value = `${columnOf(spec, field)}::VARCHAR`;
        const cases = Object.entries(recode[field] ?? {}).map(
          ([from, to]) => `WHEN ${quoted(from)} THEN ${quoted(to)}`,
        );
        return `, ${cases.length > 0 ? `CASE ${value} ${cases.join(" ")} ELSE ${value} END` : value} AS v${at}`;
      })
      .join("");
  const theirs = await unionOf(subject.others, (other) => `${keyOf(other.spec, as)} AS key${valuesOf(other)}`);
  return `WITH own AS MATERIALIZED (FROM ${keyed(subject, key, valuesOf(subject.own))} WHERE applies)
    SELECT _record FROM own JOIN (SELECT DISTINCT * FROM ${theirs} SEMI JOIN own USING (key)) theirs USING (key)
    GROUP BY _record HAVING ${values.map((_, at) => `bool_and(own.v${at} <> theirs.v${at})`).join(" OR ")}`;
}

/** The batch's records, after the earlier ones that share a key with them. `place` orders them all. */
async function withEarlier(subject: Subject, key: string[], more: (source: Source) => string): Promise<string> {
  const { own, others } = subject;
  const place = (table: number): string => `, ${table}::BIGINT * 4294967296 + _record AS place`;
  const mine = `WITH own AS MATERIALIZED ${keyed(subject, key, place(others.length) + more(own))}`;
  if (others.length === 0) return `(${mine} FROM own)`;
  const theirs = await unionOf(others, (other, at) => `${keyOf(other.spec, key)} AS key${place(at)}${more(other)}`);
  return `(${mine} FROM own UNION ALL BY NAME FROM ${theirs} SEMI JOIN own USING (key))`;
}

/** A repeat within the file is for `unique` to report, but is dropped like any other. */
async function noRepeat({ key, drop }: Kind<"no-repeat">, subject: Subject): Promise<string> {
  const repeats = drop
    ? "place > min(place) OVER (PARTITION BY key)"
    : "bool_or(_record IS NULL) OVER (PARTITION BY key)";
  return `SELECT _record FROM ${await withEarlier(subject, key, () => "")} QUALIFY applies AND ${repeats}`;
}

/** A span that is sent again with the same start takes the place of the first. One without an end is still open. */
async function spans({ key, from, to }: Kind<"spans">, subject: Subject): Promise<string> {
  const dates = ({ spec }: Source): string =>
    `, ${columnOf(spec, from)} AS starts, coalesce(${columnOf(spec, to)}, DATE '9999-12-31') AS ends`;
  return `SELECT _record FROM (
      FROM ${await withEarlier(subject, key, dates)} WHERE starts IS NOT NULL
      QUALIFY place = max(place) OVER (PARTITION BY key, starts)
    ) QUALIFY applies AND starts - 1 <> max(ends) OVER (PARTITION BY key ORDER BY starts ROWS BETWEEN UNBOUNDED PRECEDING AND 1 PRECEDING)`;
}

async function sequence(
  { key, state, is, after, notAfter, endedBy }: Kind<"sequence">,
  subject: Subject,
): Promise<string> {
  const last = (states?: string[]): string =>
    `coalesce(max(CASE WHEN ${isOneOf("state", states)} THEN place END) OVER earlier, -1)`;
  const seen = (states?: string[]): string => `${last(states)} > ${last(endedBy)}`;
  return `SELECT _record FROM ${await withEarlier(subject, key, ({ spec }) => `, ${columnOf(spec, state)} AS state`)}
    WINDOW earlier AS (PARTITION BY key ORDER BY place ROWS BETWEEN UNBOUNDED PRECEDING AND 1 PRECEDING)
    QUALIFY applies AND ${isOneOf("state", is)} AND (${seen(notAfter)} OR ${after ? `NOT ${seen(after)}` : "false"})`;
}

/** A number may repeat, and the first one sent may be any. */
async function countsUp({ key, number }: Kind<"counts-up">, subject: Subject): Promise<string> {
  return `SELECT _record FROM ${await withEarlier(subject, key, ({ spec }) => `, ${columnOf(spec, number)} AS number`)}
    WHERE number IS NOT NULL
    QUALIFY applies AND number - 1 > max(number) OVER (PARTITION BY key ORDER BY number RANGE BETWEEN UNBOUNDED PRECEDING AND 1 PRECEDING)`;
}

const withoutExtension = (sql: string): string => `lower(regexp_replace(${sql}, '\\.[A-Za-z]+$', ''))`;

function fileNamed({ name }: Kind<"file-named">, { own, records, when, others }: Subject): string {
  const names = others.map(({ fileName }) => withoutExtension(quoted(fileName)));
  return `SELECT _record FROM ${records} WHERE ${when} AND ${withoutExtension(columnOf(own.spec, name))} NOT IN (${names.join()})`;
}

async function total({ name, equals, sum }: Kind<"total">, { own, records, when, others }: Subject): Promise<string> {
  const totals = await unionOf(others, ({ spec, fileName }) => {
    const figure = sum && recordField(spec, sum) ? `coalesce(sum(${columnOf(spec, sum)}), 0)` : "count(*)";
    return `${withoutExtension(quoted(fileName))} AS _file, ${figure} AS _total`;
  });
  return `SELECT DISTINCT _record FROM ${records} JOIN ${totals} ON _file = ${withoutExtension(columnOf(own.spec, name))}
    WHERE ${when} AND coalesce(${columnOf(own.spec, equals)}, 0) <> _total`;
}

const queries = {
  exists,
  unchanged,
  "no-repeat": noRepeat,
  spans,
  sequence,
  "counts-up": countsUp,
  "file-named": fileNamed,
  total,
};

export type RecordHistory = Kind<keyof typeof queries>;

/** Undefined where there is nothing to compare with. */
export async function queryFor(history: RecordHistory, subject: Subject): Promise<string | undefined> {
  return (queries[history.kind] as (history: RecordHistory, subject: Subject) => Promise<string | undefined>)(
    history,
    subject,
  );
}
