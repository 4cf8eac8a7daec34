import type { Format, Spec } from "../spec/types.ts";
import { lowerFirst } from "../values/wording.ts";
import { HEAD_SIZE } from "./decode.ts";
import { delimiterName } from "./delimited.ts";
import { widthOf } from "./headings.ts";
import type { Splitting } from "./line-splitter.ts";
import type { Fault } from "./row.ts";

/** How to read a file, judging by its start. With no `splitting`, it is another kind of file altogether. */
export interface Survey {
  format: Format;
  splitting?: Splitting;
  faults: Fault[];
}

const DELIMITERS = ["\t", "|", ",", ";", "*"];

export function firstLines(head: string): string[] {
  const lines = head.split(/\r?\n|\r/, 60);
  if (head.length >= HEAD_SIZE && lines.length > 1) lines.pop();
  return lines.filter((line) => line.trim() !== "");
}

function separates(delimiter: string, lines: string[], least: number): boolean {
  return lines.filter((line) => line.split(delimiter).length > least).length * 2 > lines.length;
}

export const recognises = ({ recognise }: Pick<Spec, "recognise">, head: string): boolean =>
  recognise !== undefined && new RegExp(recognise, "m").test(head);

/** The collection's other file type that this file is, if it is not the one chosen. */
export function otherFileType(spec: Spec, { delimiter }: Format, head: string): Fault | undefined {
  const widths = new Set(delimiter === undefined ? [] : firstLines(head).map((line) => line.split(delimiter).length));
  const own = spec.rows.filter(({ role }) => role !== "name");
  const isOwn = (width: number, slack: number): boolean =>
    own.some((type) => Math.abs(widthOf(type) - width) <= (type.role === "record" ? slack : 0));
  const fitsOwn = own.some((type) => type.role === "record" && widths.has(widthOf(type)));
  if (recognises(spec, head) || fitsOwn) return undefined;
  const other =
    spec.siblings.find((sibling) => recognises(sibling, head)) ??
    spec.siblings.find(({ width }) => width !== undefined && widths.has(width) && !isOwn(width, 1));
  if (!other) return undefined;
  const message = `This file looks like ${lowerFirst(other.title)} (${other.id}), not ${lowerFirst(spec.title)}. Choose that file type, or send the right file.`;
  return { rule: "file.type", message };
}

function surveyDelimiter(given: Format, lines: string[], faults: Fault[]): Format {
  let format = given;
  const wanted = format.delimiter!;
  // The wanted character may still stand inside values, as a decimal comma does.
  const outnumbers = (other: string): boolean =>
    lines.filter((line) => line.split(other).length > Math.max(2, (line.split(wanted).length - 1) * 4)).length * 2 >
    lines.length;
  const found = DELIMITERS.find((other) => other !== wanted && outnumbers(other));
  if (found) {
    const message = `The fields are separated by ${delimiterName(found)}s. The guide asks for ${delimiterName(wanted)}s (${wanted}): export the file again with those.`;
    faults.push({ rule: "file.delimiter", line: 1, message });
    format = { ...format, delimiter: found, quotes: "csv" };
  }
  if (format.quotes !== "csv" && lines[0]?.startsWith('"') && lines[0].includes(`"${wanted}"`)) {
    faults.push({
      rule: "file.quotes",
      line: 1,
      message: "The fields are wrapped in quotation marks. Export the file again without them.",
    });
    format = { ...format, quotes: "csv" };
  }
  return format;
}

export function survey(spec: Spec, given: Format, head: string): Survey {
  const faults: Fault[] = [];
  const lines = firstLines(head);
  const refuse = (fault: Fault): Survey => ({ format: given, faults: [fault] });
  const layout = given.kind === "fixed" ? "fixed-width rows" : `rows separated by ${delimiterName(given.delimiter!)}s`;
  if (/^ISA\W\d\d\W/.test(head)) {
    return refuse({
      rule: "file.kind",
      message: `This is an X12 file, but the guide asks for ${layout}. Check the file type that you chose.`,
    });
  }
  const format = given.kind === "delimited" ? surveyDelimiter(given, lines, faults) : given;
  const other = otherFileType(spec, format, head);
  if (other) return refuse(other);
  const byLineEnd: Splitting = { lineEnd: head.includes("\n") || !head.includes("\r") ? 10 : 13 };
  if (format.kind === "delimited") return { format, splitting: byLineEnd, faults };

  const length = Math.max(...spec.rows.map((type) => type.length?.most ?? 0));
  const firstEnd = head.search(/[\r\n]/);
  const isUnbroken =
    firstEnd < 0 ? head.length > length * 1.5 || format.lineEnds.includes("none") : firstEnd >= length * 2;
  // Rows that run together are one long line, in which even the commas of names add up.
  const rows = isUnbroken ? [head.slice(0, length)] : lines;
  const delimiter = lines.some((line) => line.length === length)
    ? undefined
    : DELIMITERS.find((one) => separates(one, rows, 8));
  if (delimiter) {
    const message = `The fields are separated by ${delimiterName(delimiter)}s, but the guide asks for fixed-width rows of ${length} characters. Export the file in that layout.`;
    return refuse({ rule: "file.kind", message });
  }
  if (!isUnbroken) return { format, splitting: byLineEnd, faults };
  if (!format.lineEnds.includes("none")) {
    faults.push({
      rule: "file.line-ends",
      line: 1,
      message: "The rows run together, with no line ends. End each row with CR LF.",
    });
  }
  return { format, splitting: { length }, faults };
}
