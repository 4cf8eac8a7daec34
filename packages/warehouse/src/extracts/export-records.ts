import { counted, type Period, type Spec } from "@clearbatch/validation";
import { name, quoted, type Session } from "../session.ts";
import { type Column, columnsOf } from "../tables/columns.ts";
import type { Source } from "../tables/source.ts";
import { dictionaryOf, type Entry, entryOf } from "./dictionary.ts";
import { standingRecords } from "./standing-records.ts";

export interface Built {
  /** In the session's folder. */
  path: string;
  records: number;
  dictionary: string;
  /** What a reader of the file must know. Holds no patient data. */
  notes: string[];
}

export interface ExportInput {
  spec: Spec;
  /** All accepted batches of the file type, oldest first, since a later one can replace a record of the period. */
  sources: Source[];
  period: Period;
  format: "parquet" | "csv";
}

const HASHED = "A keyed hash in place of an identifier. One value gives one hash in all of this agency's extracts.";

/** A spreadsheet would run text that looks like a formula. */
function asText({ field, type, sqlType }: Column): string {
  const column = name(field.id);
  const text = type.repeats
    ? `array_to_string(list_transform(${column}, lambda item: coalesce(item::VARCHAR, '')), '|')`
    : column;
  return `${sqlType === "VARCHAR" ? `regexp_replace(${text}, '^([=+@-])', '''\\1')` : text} AS ${column}`;
}

function addedColumns({ collection, versioning }: Spec): [sql: string, entry: Entry][] {
  const age: [string, Entry] = [
    "_ageYears",
    ["age_years", "Age", "INTEGER", "patient.age", "Completed years on the visit's first day."],
  ];
  const audit: [string, Entry] = [
    "_doubtful",
    [
      "under_audit",
      "Under audit",
      "BOOLEAN",
      "",
      "The claim's versions are in doubt. Leave it out of analyses until the submitter has answered.",
    ],
  ];
  return [
    ["_submitter", ["submitter_code", "Submitter", "VARCHAR", "", "The code of the submitter who sent the record."]],
    ["_batch", ["batch_id", "Batch", "VARCHAR", "", "The batch in which it was accepted."]],
    ["_record", ["record_number", "Record", "INTEGER", "", "Its place in that batch, from 1."]],
    ["_from", ["period_start", "First day of the period", "DATE", "", "Of the period for which it was sent."]],
    ["_to", ["period_end", "Last day of the period", "DATE", "", "Of the period for which it was sent."]],
    ...(collection.kind === "hospital" ? [age] : []),
    ...(versioning?.audit ? [audit] : []),
  ];
}

/** Writes the records that stand, of the batches whose periods end within the one given. */
export async function exportRecords(session: Session, { spec, sources, period, format }: ExportInput): Promise<Built> {
  const isWanted = ({ period: own }: Source): boolean => !own || (own.to >= period.from && own.to <= period.to);
  const needed = spec.versioning ? sources : sources.filter(isWanted);
  const layouts = [spec, ...needed.map((source) => source.spec).filter(({ variant }) => !variant)];
  const columns = [...new Map(layouts.flatMap(columnsOf).map((column) => [column.field.id, column])).values()];
  const select = (source: Source): string => {
    const has = new Set(columnsOf(source.spec).map(({ field }) => field.id));
    const values = columns.map(({ field, sqlType, type }) =>
      has.has(field.id) ? name(field.id) : `NULL::${sqlType}${type.repeats ? "[]" : ""} AS ${name(field.id)}`,
    );
    return `${quoted(source.submitter)} AS _submitter, ${quoted(source.id)} AS _batch, _ageYears, ${values.join()}`;
  };
  const added = addedColumns(spec);
  const selected = [
    ...added.map(([sql, [column]]) => `${sql} AS ${column}`),
    ...columns.map((column) => (format === "csv" ? asText(column) : name(column.field.id))),
  ];
  const path = session.path(format);
  const [copied] = await session.rows<{ Count: string }>(`COPY (
      SELECT ${selected.join()} FROM ${await standingRecords(session, needed, select)}
      WHERE _to IS NULL OR _to BETWEEN ${quoted(period.from)} AND ${quoted(period.to)}
    ) TO ${quoted(path)} (${format === "csv" ? "FORMAT csv, HEADER" : "FORMAT parquet, COMPRESSION zstd, ROW_GROUP_SIZE 30000"})`);

  const hashed = columns.filter((column) => column.hashed).length;
  const typeOf = ({ sqlType, type }: Column): string => (type.repeats ? `list of ${sqlType}` : sqlType);
  const notes = [
    hashed > 0 &&
      `Identifiers are replaced by keyed hashes, in ${counted(hashed, "column")}. Dates of care and ZIP codes remain, so the file is still confidential.`,
    "Dates are written YYYY-MM-DD and money is in dollars. A date or number that was not valid is empty.",
    spec.versioning &&
      "Only the records that stand are included. One that a later version has replaced or cancelled is not.",
    format === "csv" && columns.some(({ type }) => type.repeats) && "The items of a list are separated by |.",
  ];
  return {
    ...{ path, records: Number(copied!.Count), notes: notes.filter((note) => typeof note === "string") },
    dictionary: dictionaryOf([
      ...added.map(([, entry]) => entry),
      ...columns.map((column) => entryOf(spec, column.field, typeOf(column), column.hashed ? HASHED : undefined)),
    ]),
  };
}
