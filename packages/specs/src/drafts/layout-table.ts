import { type Problem, ProblemsError } from "@clearbatch/validation/authoring";
import { Document, isScalar, visit, type YAMLMap, type YAMLSeq } from "yaml";
import { type Cells, COLUMNS, type LayoutField, layoutField, plain } from "./layout-field.ts";
import { readTable, TABLE, type TableRow } from "./read-table.ts";

export interface LayoutTable {
  bytes: Uint8Array;
  fileType: string;
  title: string;
  version?: string;
  /** Absent for fixed-width files. */
  delimiter?: string;
  /** Whether a delimited file starts with a row of headings. */
  headings: boolean;
}

const MOST_FIELDS = 2000;

const columnOf = (heading: string): keyof Cells | undefined =>
  (Object.keys(COLUMNS) as (keyof Cells)[]).find((key) => COLUMNS[key].includes(plain(heading)));

const refusal = (message: string, line?: number): ProblemsError => new ProblemsError([{ file: TABLE, line, message }]);

function fieldsOf(headings: TableRow, rows: TableRow[], fixed: boolean): LayoutField[] {
  const columns = headings.cells.map(columnOf);
  const fields: LayoutField[] = [];
  const lineOf = new Map<string, number>();
  const problems: Problem[] = [];
  let next = 1;
  for (const { line, cells } of rows) {
    try {
      const named = columns.flatMap((key, at) => (key && columns.indexOf(key) === at ? [[key, cells[at]]] : []));
      const field = layoutField(Object.fromEntries(named), fixed);
      if (cells.slice(columns.length).some(Boolean))
        throw new Error("it has more cells than there are headings. Put quotes around a cell that holds a comma");
      // Guides call every gap Filler.
      if (field.type === "unread" && lineOf.has(field.id.toLowerCase())) field.id += `_${line}`;
      const earlier = lineOf.get(field.id.toLowerCase());
      if (earlier) throw new Error(`line ${earlier} also has a field called ${field.id}`);
      lineOf.set(field.id.toLowerCase(), line);
      if (fixed) {
        field.at ??= next;
        if (field.at < next) throw new Error(`it starts at ${field.at}, but the field before it ends at ${next - 1}`);
        next = field.at + field.width!;
      }
      fields.push(field);
    } catch (error) {
      problems.push({ file: TABLE, line, message: (error as Error).message });
    }
  }
  if (problems.length > 0) throw new ProblemsError(problems);
  return fields;
}

function yamlOf({ fileType, version = "1", title, delimiter, headings }: LayoutTable, fields: LayoutField[]): string {
  const last = fields.at(-1)!;
  const headed = headings && delimiter !== undefined;
  const thresholds = fields.some(({ threshold }) => threshold !== undefined);
  const document = new Document({
    ...{ fileType, version, title },
    format: delimiter
      ? { kind: "delimited", delimiter, quotes: "csv", encoding: "utf-8" }
      : { kind: "fixed", length: last.at! + last.width! - 1 },
    order: `${headed ? "headings " : ""}<record>*`,
    pass: {
      summary: `Any error fails the file.${thresholds ? " A field with a threshold need only be present and valid on that share of the records." : ""}`,
      fromGuide: false,
    },
    rows: {
      ...(headed && { headings: { name: "Column headings", headingsOf: "record" } }),
      record: { name: "Record", fields },
    },
  });
  for (const field of (document.getIn(["rows", "record", "fields"]) as YAMLSeq<YAMLMap>).items) field.flow = true;
  visit(document, {
    Pair(_, { key, value }) {
      if (isScalar(key) && key.value === "delimiter" && isScalar(value)) value.type = "QUOTE_DOUBLE";
    },
  });
  return document.toString({ lineWidth: 0 });
}

/**
 * A spec's YAML from a table with a row for each field, and the headings that it did not use. Throws a ProblemsError
 * with the table's own line for each mistake.
 */
export async function specFromLayout(table: LayoutTable): Promise<{ yaml: string; unused: string[] }> {
  const rows = await readTable(table.bytes);
  // A title may stand above the headings.
  const at = rows.findIndex(({ cells }) => cells.map(columnOf).some((key) => key === "name" || key === "id"));
  const [headings, body] = [rows[at], rows.slice(at + 1)];
  if (!headings) throw refusal('it needs a row of headings, one of which is "Name" or "ID"', rows[0]?.line);
  if (body.length === 0) throw refusal("it has headings but no fields", headings.line);
  if (body.length > MOST_FIELDS) throw refusal(`it has more than ${MOST_FIELDS} fields`);
  const fields = fieldsOf(headings, body, table.delimiter === undefined);
  const hasIds = headings.cells.some((heading) => columnOf(heading) === "id");
  const headed =
    table.headings && table.delimiter && !hasIds ? fields.map((one) => ({ ...one, heading: one.name })) : fields;
  const columns = headings.cells.map(columnOf);
  const unused = headings.cells.filter((text, at) => text && (!columns[at] || columns.indexOf(columns[at]) !== at));
  return { yaml: yamlOf(table, headed), unused };
}
