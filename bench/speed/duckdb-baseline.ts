// Checks only the type, length and presence of each column, and the distinct counts, in one scan on all cores.
import { loadSpec } from "@clearbatch/specs";
import type { Field } from "@clearbatch/validation";
import { DuckDBInstance } from "@duckdb/node-api";

const [specId = "", path = ""] = process.argv.slice(2);
const spec = loadSpec(specId);
const detail = spec.rows.find(({ role }) => role === "record");
if (!detail) throw new Error(`${specId} has no record rows`);
const fields = detail.fields.filter(({ of }) => of === undefined);

const SQL_TYPES: Partial<Record<Field["type"], string>> = { integer: "BIGINT", decimal: "DOUBLE", money: "DOUBLE" };

function checks({ id, type, format, max, threshold }: Field): string[] {
  const sqlType = format === "YYYY-MM-DD" ? "DATE" : SQL_TYPES[type];
  return [
    ...(threshold ? [`count("${id}")`] : []),
    ...(max === undefined ? [] : [`max(strlen("${id}"))`]),
    ...(sqlType ? [`count(try_cast("${id}" AS ${sqlType}))`] : []),
  ];
}

const distincts = spec.rows
  .flatMap((type) => type.fields)
  .flatMap(({ equals }) => /^distinct\((.*)\)$/.exec(equals ?? "")?.[1] ?? [])
  .map((columns) => `count(DISTINCT (${columns}))`);
const columns = fields.map(({ id }) => `'${id}': 'VARCHAR'`).join(", ");
const leadingRows = spec.rows.indexOf(detail);

const connection = await (await DuckDBInstance.create()).connect();
const result = await connection.runAndReadAll(
  `SELECT count(*), ${[...fields.flatMap(checks), ...distincts].join(", ")}
   FROM read_csv($path, delim = '${spec.format.delimiter}', quote = '', escape = '', header = false, auto_detect = false,
                 new_line = '\\r\\n', skip = ${leadingRows}, ignore_errors = true, columns = {${columns}})`,
  { path },
);
console.log(String(result.getRows()[0]?.[0]));
