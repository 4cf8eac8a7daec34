import type { Spec, Versioning } from "@clearbatch/validation";
import { isOneOf, quoted, type Session } from "../session.ts";
import { columnOf, keyOf, rankedField, recordField } from "../tables/columns.ts";
import { isAuditReturn, type Source, unionOf } from "../tables/source.ts";

type Approach = Versioning["approaches"][string];

/** SQL that gives, for each record, what `pick` gives for its approach. */
function byApproach(spec: Spec, pick: (approach: Approach, id: string) => string): string {
  const { by, approaches } = spec.versioning!;
  const { other, ...named } = approaches;
  const cases = Object.entries(named).map(([id, approach]) => `WHEN ${quoted(id)} THEN ${pick(approach, id)}`);
  return by
    ? `CASE ${columnOf(spec, by)}::VARCHAR ${cases.join(" ")} ELSE ${pick(other!, "other")} END`
    : pick(other!, "other");
}

/** A list of numbers that puts versions in order. An identifier's rank holds only within its own file. */
function orderOf(spec: Spec, { order }: Approach, period: number): string {
  const parts = order.flatMap((name) => {
    const { field } = recordField(spec, name)!;
    if (field === rankedField(spec)?.field) return [`${period}`, "_rank"];
    return [field.type === "date" ? `${columnOf(spec, name)} - DATE '1970-01-01'` : columnOf(spec, name)];
  });
  return `[${parts.map((part) => `coalesce(try_cast(${part} AS DOUBLE), -1)`).join()}]::DOUBLE[]`;
}

function factsOf({ spec, submitter, period }: Source, place: number): string {
  const { status: statusField, originals, cancels, voids } = spec.versioning!;
  const status = columnOf(spec, statusField);
  const isVoid = `(${isOneOf(status, voids?.statuses)} OR ${voids?.date ? columnOf(spec, voids.date) : "NULL"} IS NOT NULL)`;
  const facts = {
    _source: place,
    _submitter: quoted(submitter),
    _delivery: quoted(period?.to ?? ""),
    _answer: isAuditReturn(spec),
    _claim: keyOf(spec, ["claim.id"]),
    _member: keyOf(spec, ["patient.id", "subscriber.id"]),
    _paid: `${columnOf(spec, "amount.paid")}::DECIMAL(18,2)`,
    _status: `${status}::VARCHAR`,
    _method: byApproach(spec, ({ method }) => quoted(method)),
    // A record without a key is a version of nothing else.
    _key: `coalesce(${byApproach(spec, ({ match }) => keyOf(spec, match))}, '${place} ' || _record)`,
    _order: byApproach(spec, (approach) => orderOf(spec, approach, place)),
    _void: isVoid,
    _adds: `${isVoid} OR ${byApproach(spec, ({ adds }) => isOneOf(status, adds))}`,
    _cancels: isOneOf(status, cancels),
    _linked: `${columnOf(spec, "claim.originalId")} IS NOT NULL`,
    // Where the order is silent, an original comes before its cancelling, and that before what takes its place.
    _step: originals
      ? `CASE WHEN ${isOneOf(status, originals)} THEN 0 WHEN ${isOneOf(status, cancels)} THEN 1 WHEN ${isVoid} THEN 3 ELSE 2 END`
      : 0,
  };
  return `_record, ${Object.entries(facts)
    .map(([column, sql]) => `${sql} AS ${column}`)
    .join()}`;
}

function versionsOf(facts: string): string {
  const line = "PARTITION BY _submitter, _key";
  const claim = "PARTITION BY _submitter, _claim";
  const tie = `${line}, _order, _status`;
  return `WITH refreshed AS (
      FROM ${facts}
      QUALIFY _answer OR _delivery >= coalesce(max(CASE WHEN _method = 'refresh' AND NOT _answer THEN _delivery END) OVER (PARTITION BY _submitter), '')
    ), answered AS (
      FROM refreshed QUALIFY _source >= coalesce(max(CASE WHEN _answer THEN _source END) OVER (${claim}), 0)
    ), ordered AS (
      SELECT *, row_number() OVER (${line} ORDER BY _order, _step, _source, _record) AS _place FROM answered
    ), judged AS (
      SELECT *,
        _method <> 'replace' OR (_place >= coalesce(max(CASE WHEN NOT _adds THEN _place END) OVER (${line}), 0) AND NOT _cancels) AS _stands,
        count(*) OVER (${tie}) > 1 AND NOT _adds AS _tied,
        min(_source) OVER (${tie}) = max(_source) OVER (${tie}) AS _together,
        sum(CASE WHEN _cancels OR _void THEN -1 ELSE 1 END) OVER (${line}) < 0 AS _unfounded,
        min(_member) OVER (${claim}) <> max(_member) OVER (${claim}) AS _mixed
      FROM ordered
    ), doubted AS (
      SELECT *, CASE
        WHEN _mixed THEN 'member'
        WHEN _unfounded AND _method = 'replace' THEN 'chain'
        WHEN _tied AND _together AND NOT _cancels THEN 'duplicate'
        WHEN _tied AND _method = 'replace' THEN 'chain'
        WHEN bool_or(_void) OVER (${line}) AND sum(CASE WHEN _stands THEN _paid END) OVER (${line}) < 0 THEN 'range'
      END AS _issue FROM judged
    )
    SELECT _source, _record, _stands, _issue, _linked, _tied, bool_or(_issue IS NOT NULL) OVER (${claim}) AS _doubtful FROM doubted`;
}

/**
 * Makes the table `versions`: for each record still in play, `_source` (its table's place in `sources`), `_record`,
 * whether it `_stands`, the `_issue` for an audit, and whether its claim is `_doubtful`. Sources come oldest first.
 */
export async function findVersions(session: Session, sources: Source[]): Promise<void> {
  await session.run(`CREATE OR REPLACE TABLE versions AS ${versionsOf(await unionOf(sources, factsOf))}`);
}

/**
 * The numbers of a batch's records that cannot be put in order among the versions sent so far. One that names another
 * claim as its original needs no earlier version under its own number.
 */
export async function findBrokenChains(session: Session, own: Source, earlier: Source[]): Promise<number[]> {
  const mine = await unionOf([own], (source) => factsOf(source, earlier.length));
  const theirs = earlier.length > 0 && `FROM ${await unionOf(earlier, factsOf)} SEMI JOIN own USING (_key)`;
  // Most lines are sent once and never changed, and need no sorting.
  const facts = `(WITH own AS MATERIALIZED ${mine}, met AS MATERIALIZED (FROM own ${theirs ? `UNION ALL BY NAME ${theirs}` : ""})
    FROM met SEMI JOIN (SELECT _key FROM met GROUP BY _key HAVING count(*) > 1 OR bool_or(_cancels OR _void)) USING (_key))`;
  const found = await session.rows<{ _record: number }>(
    `SELECT _record FROM (${versionsOf(facts)}) WHERE _source = ${earlier.length} AND _issue IN ('chain', 'duplicate') AND (_tied OR NOT _linked) ORDER BY 1`,
  );
  return found.map(({ _record }) => _record);
}
