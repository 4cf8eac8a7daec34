import { byteText, textBytes } from "../../corrections/byte-text.ts";
import type { Fault } from "../row.ts";

// What a spreadsheet does to an X12 file that has one segment to a line.

const FIX = "Export the file again from its source, and do not open it in a spreadsheet.";
const LONGEST_LINE = 1 << 20;

const fault = (rule: string, what: string): Fault => ({
  rule,
  line: 1,
  message: `A spreadsheet such as Excel seems to have saved this X12 file: ${what}. ${FIX}`,
});

/** The elements were taken for cells, so leading zeros and padding are gone for good. */
export function splitIntoCells(head: string): Fault | undefined {
  const [, separator] = /^"?ISA"?([,;\t])/.exec(head) ?? [];
  if (separator === undefined) return undefined;
  const isDamaged =
    !new RegExp(`^ISA${separator}\\d\\d${separator}`).test(head) ||
    new RegExp(`^GS${separator}.*${separator}{2}\\r?$`, "m").test(head);
  return isDamaged
    ? fault("file.kind", "its elements have become columns, and their zeros and spaces may be lost")
    : undefined;
}

/** Each line was taken for a row, and written back in quotation marks or with empty cells after it. */
export function wrappedAsRows(head: string): { fault: Fault; unwrap: (chunk: Uint8Array) => Uint8Array } | undefined {
  const [first, terminator] = /^"?ISA([^\w\s,;])(?:(?:(?!\1).)*\1){15}.([^\w\s",;])?/.exec(head)?.slice(1) ?? [];
  if (first === undefined) return undefined;
  const end = terminator === undefined ? "" : `\\${terminator}`;
  const isQuoted = new RegExp(`^"[A-Z][A-Z0-9]{1,2}\\${first}.*${end}"[,;\\t]*\\r?$`, "m").test(head);
  const isPadded = new RegExp(`^ISA.*${end}[,;\\t]+\\r?\\n"?GS`).test(head) && /[,;]|\t\r?\n"?GS.*\t\r?$/m.test(head);
  if (!isQuoted && !isPadded) return undefined;
  const what = isQuoted ? "segments are wrapped in quotation marks" : "empty cells follow its segments";
  return { fault: fault("file.quotes", what), unwrap: unwrapper() };
}

const unwrapLine = (line: string): string =>
  line.replace(/[,;\t]+(?=\r?$)/, "").replace(/^"(.*)"(?=\r?$)/, (_, inner: string) => inner.replaceAll('""', '"'));

/** An empty chunk ends the file. */
function unwrapper(): (chunk: Uint8Array) => Uint8Array {
  let rest = "";
  return (chunk) => {
    const lines = (rest + byteText(chunk)).split("\n");
    rest = chunk.length > 0 && lines.at(-1)!.length < LONGEST_LINE ? lines.splice(-1, 1, "")[0]! : "";
    return textBytes(lines.map(unwrapLine).join("\n"));
  };
}
