import type { Spec } from "../spec/types.ts";
import { encodeText } from "../values/text.ts";
import { readBook } from "./xlsx/book.ts";
import { numberWriter } from "./xlsx/number-text.ts";
import { openParts } from "./xlsx/parts.ts";
import { RowLayouts } from "./xlsx/row-layouts.ts";
import { readSheet, type SheetRow } from "./xlsx/sheet.ts";
import { MAX_BYTES, tooLarge } from "./xlsx/workbook-error.ts";

/** What the Windows code page holds from byte 128 on, where Latin-1 has control characters. */
const CODE_PAGE = "€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8dŽ\x8f\x90‘’“”•–—˜™š›œ\x9džŸ";

/** UTF-8, unless the spec wants one byte to a character and every character has one. */
function encode(text: string, { format }: Spec): Uint8Array {
  if (!format.encoding.includes("latin-1") || format.encoding.includes("utf-8")) return encodeText(text);
  const bytes = new Uint8Array(text.length);
  for (let index = 0; index < text.length; index++) {
    const code = text.charCodeAt(index);
    if (code > 255 && !CODE_PAGE.includes(text[index]!)) return encodeText(text);
    bytes[index] = code > 255 ? 128 + CODE_PAGE.indexOf(text[index]!) : code;
  }
  return bytes;
}

function valueText(text: string, { format: { delimiter = ",", quotes = "none" } }: Spec): string {
  // A line break within a cell would put every later row on the wrong line.
  const value = text.replace(/[\r\n]+/g, " ");
  if (quotes === "csv" && (value.includes(delimiter) || value.includes('"'))) return `"${value.replaceAll('"', '""')}"`;
  return quotes === "around-delimiter" && value.includes(delimiter) ? `"${value}"` : value;
}

/**
 * The first visible sheet of an xlsx workbook as the spec's delimited text, with row N on line N.
 * Throws an error in words for the submitter if the workbook cannot be read.
 */
export async function workbookToText(bytes: Uint8Array, spec: Spec): Promise<Uint8Array> {
  const parts = await openParts(bytes);
  const book = await readBook(parts);
  const layouts = new RowLayouts(spec);
  const writeUnplaced = numberWriter(undefined, spec);
  const lines: string[] = [];
  let rowsWritten = 0;
  let size = 0;

  function write({ number, cells }: SheetRow, nearEnd: boolean): void {
    const writers = layouts.choose(cells, rowsWritten++, nearEnd)?.writers ?? [];
    const values = Array.from({ length: Math.max(cells.length, writers.length) }, (_, index) => {
      const cell = cells[index] ?? "";
      const value = valueText(typeof cell === "string" ? cell : (writers[index] ?? writeUnplaced)(cell), spec);
      // One shared string can fill any number of cells, so the text needs a bound of its own.
      size += value.length + 1;
      if (size > MAX_BYTES) throw tooLarge();
      return value;
    });
    while (lines.length < number - 1) lines.push("\r\n");
    lines.push(`${values.join(spec.format.delimiter)}\r\n`);
  }

  // The last rows wait, since a trailer may be known only by its place.
  const waiting: SheetRow[] = [];
  await readSheet(parts, book, (row) => {
    waiting.push(row);
    if (waiting.length > layouts.closingRows) write(waiting.shift()!, false);
  });
  for (const row of waiting) write(row, true);
  return encode(lines.join(""), spec);
}
