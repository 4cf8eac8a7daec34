import { isNumeric } from "../expression/field-access.ts";
import { Grammar } from "../readers/grammar.ts";
import { lineWriter } from "../sample/line-writer.ts";
import { padded } from "../sample/row-maker.ts";
import { findField } from "../spec/field-index.ts";
import type { Field, RowType, Spec } from "../spec/types.ts";
import { type FieldChange, type FileRecord, type RecordChange, type RecordRow, Unworkable } from "./types.ts";

export const typeOf = (spec: Spec, key: string): RowType => spec.rows.find((type) => type.key === key)!;

function lineOf(spec: Spec, type: RowType, values: string[]): string {
  return lineWriter({ ...spec.format, lineEnds: ["none"] }).record([{ type, values }]);
}

/** A row with nothing in it but its type's mark, and what it must repeat from the record's other rows. */
function blankRow(spec: Spec, type: RowType, others: RecordRow[]): string[] {
  return type.fields.map(({ at, of, equals }) => {
    const source = equals === undefined ? undefined : findField(spec, equals);
    const repeated = source && others.find((row) => row.type === source.type.key)?.values[source.index];
    return (of === undefined && type.match.find((mark) => mark.at === at)?.is[0]) || repeated || "";
  });
}

export function blankLines(spec: Spec): { record: FileRecord; rows: RecordRow[] } {
  const grammar = new Grammar(spec.order);
  const types = spec.rows.filter(({ role, key }) => role === "record" && grammar.isMandatory(key));
  const rows = types.map((type, line) => ({ type: type.key, line, values: blankRow(spec, type, []) }));
  return { record: { lines: rows.map(({ values }, at) => lineOf(spec, types[at]!, values)) }, rows };
}

function setFixed(line: string, field: Field, change: FieldChange): string {
  const width = field.width ?? 0;
  let value = change.value || (field.blank?.[0] ?? "");
  if (value.length > width) throw new Unworkable(`${field.name} has room for ${width} characters. Shorten it.`, change);
  const isFilled = isNumeric(field) && field.fill !== "space" && !field.justify && field.leadingZeros !== false;
  if ((field.fill === "zero" || isFilled) && /^\d+$/.test(value)) value = value.padStart(width, "0");
  const after = line.slice(field.at - 1 + width);
  const changed = line.padEnd(field.at - 1).slice(0, field.at - 1) + padded(value, field) + after;
  return after === "" ? changed.trimEnd().padEnd(line.length) : changed;
}

function setDelimited({ format }: Spec, line: string, column: number, field: Field, change: FieldChange): string {
  const { delimiter = ",", quotes = "none" } = format;
  const cells: string[] = [];
  for (const piece of line.split(delimiter)) {
    const isOpen = quotes !== "none" && /^"([^"]|"")*$/.test(cells.at(-1) ?? "");
    cells.push(isOpen ? cells.pop() + delimiter + piece : piece);
  }
  const { value } = change;
  if (column < 1) throw new Unworkable(`The file has no column for ${field.name}. Send it again with one.`, change);
  if (quotes === "none" && value.includes(delimiter))
    throw new Unworkable(`${field.name} cannot hold ${delimiter}, which separates the fields. Remove it.`, change);
  const isQuoted = value.includes(delimiter) || (quotes === "csv" && value.includes('"'));
  cells[column - 1] = isQuoted ? `"${value.replaceAll('"', '""')}"` : value;
  return cells.join(delimiter);
}

/** Changes one field in a line, and leaves every other byte. A line of the wrong width is first written anew. */
export function setField(spec: Spec, line: string, row: RecordRow, change: FieldChange): string {
  const { field, index, type } = findField(spec, change.field)!;
  if (spec.format.kind === "delimited")
    return setDelimited(spec, line, row.columns?.[index] ?? field.at, field, change);
  const fits = line.length >= type.length!.least && line.length <= type.length!.most;
  return setFixed(fits ? line : lineOf(spec, type, row.values), field, change);
}

export function editLines(spec: Spec, record: FileRecord, rows: RecordRow[], change: RecordChange): FileRecord {
  const lines = [...record.lines];
  for (const one of change.fields ?? []) {
    const row = rows[one.row]!;
    lines[row.line] = setField(spec, lines[row.line]!, row, one);
  }
  if (change.removeRow !== undefined) lines.splice(rows[change.removeRow]!.line, 1);
  else if (change.addRow !== undefined) {
    const { keys } = new Grammar(spec.order);
    const type = typeOf(spec, change.addRow);
    const before = rows.findLast((row) => keys.indexOf(row.type) <= keys.indexOf(type.key));
    lines.splice(before ? before.line + 1 : 0, 0, lineOf(spec, type, blankRow(spec, type, rows)));
  }
  return { lines };
}
