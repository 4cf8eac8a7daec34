import { open, rm, writeFile } from "node:fs/promises";
import type { ByteSource, RunOptions, Spec } from "@clearbatch/validation";
import { completedMonths, fieldText, type Row, type Scan, scanRecords, VALID } from "@clearbatch/validation/records";
import { name, quoted, type Session } from "../session.ts";
import { CellWriter } from "./cell-writer.ts";
import { type Column, columnsOf, conditionsOf, rankedField, recordField } from "./columns.ts";

const [TAB, LINE_END, NEXT_ITEM] = [9, 10, 31];
const OLDEST_IN_MONTHS = 35;

/** A visit's first day is the first of these that it has. */
export const firstDays = [
  "visit.admissionDate",
  "visit.fromDate",
  "line.date",
  "procedure.principalDate",
  "visit.dischargeDate",
];

export interface TableInput {
  spec: Spec;
  content: ByteSource;
  options: RunOptions;
  hashKey: Uint8Array;
}

/** The birth date is hashed, so the age is worked out first. Only a small child's is kept more finely than in years. */
function ageReader(spec: Spec): (rows: readonly Row[]) => number[] {
  const [born, ...days] = ["patient.birthDate", ...firstDays].map((field) => recordField(spec, field));
  const dayIn = (rows: readonly Row[], place: typeof born): number => {
    const row = place && rows.find(({ typeIndex }) => typeIndex === place.typeIndex);
    return row?.states[place!.index] === VALID ? row.numbers[place!.index]! : Number.NaN;
  };
  return (rows) => {
    const birth = dayIn(rows, born);
    const day = days.map((place) => dayIn(rows, place)).find(Number.isFinite) ?? Number.NaN;
    const months = day >= birth ? completedMonths(birth, day) : Number.NaN;
    return [
      Math.floor(months / 12),
      months <= OLDEST_IN_MONTHS ? months : Number.NaN,
      months < 12 ? day - birth : Number.NaN,
    ];
  };
}

/** The columns that come before a record's fields. */
const ownColumns = (spec: Spec): [name: string, type: string][] => [
  ...["_record", "_line", "_ageYears", "_ageMonths", "_ageDays"].map((id): [string, string] => [id, "INTEGER"]),
  ...["_rejected", ...conditionsOf(spec).map((_, at) => `_when${at}`)].map((id): [string, string] => [id, "BOOLEAN"]),
];

function recordWriter(scan: Scan, cells: CellWriter): (rows: readonly Row[]) => void {
  const { spec } = scan;
  const columns = columnsOf(spec);
  const { acceptance } = spec.collection.workflow;
  const agesOf = spec.collection.kind === "hospital" ? ageReader(spec) : () => [Number.NaN, Number.NaN, Number.NaN];
  const tests = [() => acceptance === "record" && scan.hasError(), ...conditionsOf(spec).map(scan.condition)];
  return (rows) => {
    cells.number(scan.number());
    for (const value of [rows[0]!.line, ...agesOf(rows), ...tests.map((test) => Number(test()))]) {
      cells.byte(TAB);
      cells.number(value);
    }
    for (const column of columns) {
      cells.byte(TAB);
      let items = 0;
      for (let at = 0; at < rows.length; at++) {
        if (rows[at]!.typeIndex !== column.typeIndex) continue;
        if (items++ > 0) cells.byte(NEXT_ITEM);
        cells.value(rows[at]!, column);
      }
    }
    cells.byte(LINE_END);
  };
}

function typed({ sqlType, type, field }: Column): string {
  const cast = (text: string): string => {
    if (sqlType === "VARCHAR") return `nullif(${text}, '')`;
    if (sqlType === "DATE") return `DATE '1970-01-01' + try_cast(${text} AS INTEGER)`;
    if (field.type === "money") return `try_cast(try_cast(${text} AS DOUBLE) / 100 AS ${sqlType})`;
    return `try_cast(${text} AS ${sqlType})`;
  };
  const column = name(field.id);
  const list = `list_transform(string_split(${column}, chr(${NEXT_ITEM})), lambda item: ${cast("item")})`;
  return `${type.repeats ? list : sqlType === "VARCHAR" ? column : cast(column)} AS ${column}`;
}

function textFile(path: string, columns: [name: string, type: string][]): string {
  const types = columns.map(([id, type]) => `${quoted(id)}: ${quoted(type)}`).join();
  return `read_csv(${quoted(path)}, columns = {${types}}, delim = '\t', quote = '', escape = '', header = false, auto_detect = false)`;
}

/** Longer values come later, so that numbers are in their own order. */
function ranksOf(values: string[]): number[] {
  const sorted = [...new Set(values)].sort((a, b) => a.length - b.length || (a < b ? -1 : 1));
  const ranks = new Map(sorted.map((value, rank) => [value, rank]));
  return values.map((value) => ranks.get(value)!);
}

/** Writes a file's records as Parquet, and returns its path. No identifier reaches the disk in the clear. */
export async function writeTable(session: Session, { spec, content, options, hashKey }: TableInput): Promise<string> {
  const [textPath, rankPath, path] = [session.path("tsv"), session.path("tsv"), session.path("parquet")];
  const cells = new CellWriter(hashKey);
  const toRank: string[] = [];
  const file = await open(textPath, "w", 0o600);
  try {
    const steps = scanRecords(spec, content, options, (scan) => {
      spec = scan.spec;
      const write = recordWriter(scan, cells);
      const ranked = rankedField(spec);
      return {
        record(rows) {
          write(rows);
          if (ranked) toRank.push(fieldText(rows[0]!, ranked.index).replace(/^0+/, ""));
        },
      };
    });
    for await (const _ of steps) await file.writeFile(cells.take());
  } finally {
    await file.close();
  }

  const columns = columnsOf(spec);
  const own = ownColumns(spec);
  const selected = [...own.map(([id]) => id), ...columns.map(typed)];
  let from = textFile(textPath, [...own, ...columns.map(({ field }): [string, string] => [field.id, "VARCHAR"])]);
  if (rankedField(spec)) {
    await writeFile(rankPath, ranksOf(toRank).join("\n"));
    from += ` POSITIONAL JOIN ${textFile(rankPath, [["_rank", "INTEGER"]])}`;
    selected.push("_rank");
  }
  await session.run(
    `COPY (SELECT ${selected.join()} FROM ${from}) TO ${quoted(path)} (COMPRESSION zstd, ROW_GROUP_SIZE 30000)`,
  );
  await rm(textPath);
  return path;
}
