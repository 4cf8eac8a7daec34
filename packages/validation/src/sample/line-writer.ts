import { widthOf } from "../readers/headings.ts";
import type { RowText, Writer } from "../readers/row.ts";
import type { Format } from "../spec/types.ts";
import { padded } from "./row-maker.ts";

const LINE_ENDS = { crlf: "\r\n", lf: "\n", cr: "\r", none: "" };

function delimitedLine({ type, values }: RowText, { delimiter = "", quotes = "none" }: Format): string {
  let columns = values;
  const last = type.fields.at(-1);
  if (last && (last.at !== values.length || last.of !== undefined)) {
    columns = new Array<string>(widthOf(type)).fill("");
    type.fields.forEach(({ at, of }, index) => {
      if (of === undefined) columns[at - 1] = values[index]!;
    });
  }
  if (quotes === "none") return columns.join(delimiter);
  return columns
    .map((value) => (value.includes(delimiter) ? `"${value.replaceAll('"', '""')}"` : value))
    .join(delimiter);
}

function fixedLine({ type, values }: RowText): string {
  let line = "";
  const put = (at: number, text: string): void => {
    line =
      at > line.length
        ? line + " ".repeat(at - 1 - line.length) + text
        : line.slice(0, at - 1) + text + line.slice(at - 1 + text.length);
  };
  type.fields.forEach((field, index) => {
    const value = values[index] || field.blank?.[0];
    if (value && field.of === undefined) put(field.at, padded(value, field));
  });
  for (const { at, is } of type.match) if (!type.fields.some((field) => field.at === at)) put(at, is[0]!);
  const { least, most } = type.length!;
  // Where rows may be short only so as to allow a longer last field, they are written at their least.
  return line.trimEnd().padEnd(most - least <= 8 ? least : most);
}

/** Writes delimited and fixed-width rows. */
export function lineWriter(format: Format): Writer {
  const end = LINE_ENDS[format.lineEnds[0]!];
  const write = (rows: RowText[]): string => {
    let text = "";
    for (const row of rows) text += (format.kind === "fixed" ? fixedLine(row) : delimitedLine(row, format)) + end;
    return text;
  };
  return { open: write, record: write, close: write };
}
