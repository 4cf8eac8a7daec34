import { counted, type History, type Spec } from "@clearbatch/validation";
import { listed } from "@clearbatch/validation/records";
import { isOneOf, type Session } from "../session.ts";
import { columnOf, conditionColumn, keyOf, recordField } from "../tables/columns.ts";
import { isAuditReturn, overlap, recordsOf, type Source, samePeriod, unionOf } from "../tables/source.ts";

type Covers = Extract<History, { kind: "covers" }>;

const MOST_NAMED = 20;

/** Whether a spec's files must hold all that the files which they replace did. */
export const coversEarlier = ({ edits }: Spec): boolean =>
  edits.some(({ history }) => history?.kind === "covers" && history.in === undefined);

async function applies(session: Session, source: Source, when: string | undefined): Promise<boolean> {
  if (when === undefined) return true;
  const rows = await session.rows(
    `FROM ${await recordsOf(source)} WHERE ${conditionColumn(source.spec, when)} LIMIT 1`,
  );
  return rows.length > 0;
}

/** Files of earlier periods, back to the last that itself held everything before it. */
async function sinceLastWhole(session: Session, own: Source, alike: Source[], when?: string): Promise<Source[]> {
  const endOf = ({ period }: Source): string => period?.to ?? "";
  const earlier = alike.filter((other) => endOf(other) < endOf(own));
  for (const source of earlier.toSorted((a, b) => endOf(b).localeCompare(endOf(a))))
    if (await applies(session, source, when)) return earlier.filter((other) => endOf(other) >= endOf(source));
  return earlier;
}

/** A hash would tell the reader nothing, so such keys are given by their lines in the other file. */
async function faultOf(
  session: Session,
  { key, as = key, dropYears }: Covers,
  { own, held, other }: { own: Source; held: string; other: Source },
): Promise<string[]> {
  const fields = as.map((name) => recordField(other.spec, name)!.field);
  const mayDrop = dropYears && Number(own.period?.to.slice(5, 7)) === dropYears.month;
  const isDropped = mayDrop ? `year(${columnOf(other.spec, dropYears.by)}) < (SELECT min(year) FROM held)` : "false";
  const byLine = fields.length > 1 || fields.some(({ identifies }) => identifies);
  const [found] = await session.rows<{ count: number; first: string[] }>(`WITH held AS MATERIALIZED ${held}
    SELECT count(*)::INTEGER AS count, min(name, ${MOST_NAMED}) AS first FROM (
      SELECT min(${byLine ? "_line" : "key"}) AS name FROM (
        SELECT _line, ${keyOf(other.spec, as)} AS key FROM ${await recordsOf(other)}
        WHERE key IS NOT NULL AND NOT ${isOneOf("key", fields[0]!.also)} AND NOT coalesce(${isDropped}, false)
      ) ANTI JOIN held USING (key) GROUP BY key)`);
  const { count, first } = found!;
  if (count === 0) return [];
  const names = listed([...first.map(String), ...(count > first.length ? ["more"] : [])], "and");
  return [
    byLine
      ? `This file lacks ${counted(count, ...other.spec.noun)} of ${other.fileName}: see line${count > 1 ? "s" : ""} ${names} there.`
      : `This file lacks ${counted(count, "value")} of ${fields[0]!.id} in ${other.fileName}: ${names}.`,
  ];
}

/** A sentence for each other file with keys that this delivery lacks, or undefined while a file or a part is to come. */
export async function coverageFaults(
  session: Session,
  { history, when }: { history: Covers; when?: string },
  own: Source,
  others: Source[],
): Promise<string[] | undefined> {
  if (!(await applies(session, own, when))) return [];
  const alike = others.filter(({ spec }) => spec.id === own.spec.id && !isAuditReturn(spec));
  const { parts = 1 } = own;
  const delivery = [own, ...alike.filter((other) => parts > 1 && other.parts === parts && samePeriod(other, own))];
  const toCover = history.in
    ? others.filter(({ spec, period }) => spec.fileType === history.in && overlap(period, own.period))
    : await sinceLastWhole(session, own, alike, when);
  if (delivery.length < parts || (history.in && toCover.length === 0)) return undefined;

  const yearOf = (spec: Spec): string => (history.dropYears ? `year(${columnOf(spec, history.dropYears.by)})` : "0");
  const held = await unionOf(delivery, ({ spec }) => `${keyOf(spec, history.key)} AS key, ${yearOf(spec)} AS year`);
  const faults: string[] = [];
  for (const other of toCover) faults.push(...(await faultOf(session, history, { own, held, other })));
  return faults;
}
