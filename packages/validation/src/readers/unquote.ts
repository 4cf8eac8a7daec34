import { type Line, MOST_COLUMNS } from "./line-splitter.ts";

/** Where the quoted value that opens at `start` closes, or -1. A quote that never closes is data, and swallows nothing. */
function closingQuote(bytes: Uint8Array, start: number, end: number, delimiter: number): number {
  for (let at = start + 1; at < end; at++) {
    if (bytes[at] !== 34) continue;
    if (at + 1 === end || bytes[at + 1] === delimiter) return at;
    if (bytes[at + 1] !== 34) return -1;
    at++;
  }
  return -1;
}

/** Rewrites a line without the quotes around its values. With `onlyAroundDelimiter`, other quotes are data. */
export function unquote(line: Line, delimiter: number, onlyAroundDelimiter: boolean): void {
  const { bytes, end, cuts } = line;
  const plain = new Uint8Array(end - line.start + 1);
  let size = 0;
  let columns = 0;
  cuts[0] = -1;
  for (let at = line.start; at <= end && columns <= MOST_COLUMNS; at++) {
    const close = at < end && bytes[at] === 34 ? closingQuote(bytes, at, end, delimiter) : -1;
    if (close >= 0 && (!onlyAroundDelimiter || bytes.subarray(at, close).includes(delimiter))) {
      for (at++; at < close; at += bytes[at] === 34 ? 2 : 1) plain[size++] = bytes[at]!;
      at = close + 1;
    } else while (at < end && bytes[at] !== delimiter) plain[size++] = bytes[at++]!;
    cuts[++columns] = size;
    plain[size++] = delimiter;
  }
  Object.assign(line, { bytes: plain, start: 0, end: size - 1, columns });
}
