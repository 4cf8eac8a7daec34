import type { Kernel } from "../kernel/kernel.ts";
import type { Format } from "../spec/types.ts";
import { concatBytes } from "../values/text.ts";
import { BARRED, byteClasses, DELIMITER, LINE_END, RETURN } from "./byte-classes.ts";
import type { Reader } from "./row.ts";

const LONGEST_LINE = 1 << 20;
export const MOST_COLUMNS = 16_384;

export type LineEnd = "crlf" | "crcrlf" | "lf" | "cr" | "none";

/** By the carriage returns before a line feed. Two are what converting CR LF to CR LF again leaves. */
const ENDINGS = ["lf", "crlf", "crcrlf"] as const;

/** One line without its end. The splitter uses the same object for every line. */
export class Line {
  bytes: Uint8Array = new Uint8Array(0);
  start = 0;
  end = 0;
  number = 0;
  ending: LineEnd = "none";
  /** The byte classes found in it. */
  flags = 0;
  columns = 0;
  /** Column `c`, from 0, is the bytes after `cuts[c]` and before `cuts[c + 1]`. */
  readonly cuts: Int32Array;

  constructor(kernel: Kernel | undefined) {
    this.cuts = kernel?.cuts(MOST_COLUMNS + 2) ?? new Int32Array(MOST_COLUMNS + 2);
  }
}

/** How a file is cut into lines: at a byte, or every so many bytes. */
export type Splitting = { lineEnd: 10 | 13 } | { length: number };

/** Cuts chunks into lines, and in the same pass finds each line's delimiters and odd bytes. */
export class LineSplitter implements Reader {
  readonly line: Line;
  private readonly delimiter: number;
  private readonly classes: Uint8Array;
  private readonly lineEnd: number | undefined;
  private readonly length: number;
  private carried: Uint8Array[] = [];
  private carriedSize = 0;

  constructor(
    format: Format,
    splitting: Splitting,
    private readonly kernel: Kernel | undefined,
    private readonly onLine: (line: Line) => void,
    readonly longestLine = LONGEST_LINE,
  ) {
    this.line = new Line(kernel);
    // No line that the kernel accepts holds a zero byte, so that stands for no delimiter.
    this.delimiter = format.delimiter?.charCodeAt(0) ?? 0;
    this.lineEnd = "lineEnd" in splitting ? splitting.lineEnd : undefined;
    this.length = "length" in splitting ? splitting.length : 0;
    this.classes = byteClasses(format, this.lineEnd);
    kernel?.setOddBytes((byte) => (this.classes[byte]! & ~DELIMITER) !== 0);
  }

  push(chunk: Uint8Array): void {
    let from = 0;
    if (this.carriedSize > 0) {
      from = this.lineEnd === undefined ? this.length - this.carriedSize : chunk.indexOf(this.lineEnd) + 1;
      if (from === 0 || from > chunk.length) {
        this.carry(chunk);
        return;
      }
      this.scan(concatBytes([...this.carried, chunk.subarray(0, from)]), 0, false);
      this.carried = [];
      this.carriedSize = 0;
    }
    this.carry(chunk.subarray(this.scan(chunk, from, false)));
  }

  finish(): void {
    if (this.carriedSize > 0) this.scan(concatBytes(this.carried), 0, true);
  }

  /** Past the longest line, only the fact that it is too long matters. */
  private carry(bytes: Uint8Array): void {
    if (bytes.length === 0 || this.carriedSize > this.longestLine + 2) return;
    this.carried.push(bytes.slice());
    this.carriedSize += bytes.length;
  }

  /** Hands on each whole line, and returns where the rest starts. */
  private scan(bytes: Uint8Array, from: number, isLast: boolean): number {
    let start = from;
    const kernel = this.kernel?.load(bytes) ? this.kernel : undefined;
    while (start < bytes.length) {
      const limit = this.lineEnd === undefined ? Math.min(start + this.length, bytes.length) : bytes.length;
      let stop = kernel === undefined ? -1 : kernel.calls.scan(start, limit, this.delimiter, this.lineEnd ?? -1);
      if (stop < 0) stop = this.scanLine(bytes, start, limit);
      else {
        this.line.columns = kernel!.columns;
        this.line.flags = 0;
      }
      const whole = this.lineEnd === undefined ? stop - start === this.length : stop < limit;
      if (!whole && !isLast) break;
      const { line } = this;
      let end = stop;
      while (this.lineEnd === 10 && end > start && end > stop - 2 && bytes[end - 1] === 13) end--;
      line.bytes = bytes;
      line.start = start;
      line.end = end;
      line.ending = !whole || this.lineEnd === undefined ? "none" : this.lineEnd === 13 ? "cr" : ENDINGS[stop - end]!;
      line.cuts[0] = start - 1;
      line.cuts[line.columns] = line.end;
      line.number++;
      this.onLine(line);
      start = this.lineEnd === undefined ? stop : stop + 1;
    }
    return start;
  }

  private scanLine(bytes: Uint8Array, start: number, limit: number): number {
    const { classes, line } = this;
    const { cuts } = line;
    let columns = 1;
    let flags = 0;
    let at = start;
    for (; at < limit; at++) {
      const kind = classes[bytes[at]!]!;
      if (kind === 0) continue;
      if (kind === DELIMITER) {
        if (columns <= MOST_COLUMNS) cuts[columns++] = at;
      } else if (kind === LINE_END) break;
      else if (kind !== RETURN) flags |= kind;
      else if (at + 1 < limit && bytes[at + 1] !== 10) flags |= BARRED;
    }
    line.columns = columns;
    line.flags = flags;
    return at;
  }
}
