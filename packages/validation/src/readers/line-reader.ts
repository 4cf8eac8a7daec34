import { Kernel } from "../kernel/kernel.ts";
import type { Format, RowType, Spec } from "../spec/types.ts";
import { decodeUtf8 } from "../values/text.ts";
import { grouped, listed } from "../values/wording.ts";
import { Assembler } from "./assembler.ts";
import { BARRED, NOT_ASCII } from "./byte-classes.ts";
import type { Cutter } from "./cutter.ts";
import { DelimitedCutter } from "./delimited.ts";
import { FixedCutter } from "./fixed.ts";
import { type Line, type LineEnd, LineSplitter, type Splitting } from "./line-splitter.ts";
import { QuotedLines } from "./quoted-lines.ts";
import type { Reader, RowSink } from "./row.ts";
import { RowIdentifier } from "./row-identifier.ts";

const END_OF_FILE_MARK = 26;
const MOST_TITLE_LINES = 5;
const MOST_BLANKS_LISTED = 1000;

export const LINE_END_WORDS: Record<LineEnd, string> = {
  crlf: "a carriage return and a line feed (CR LF)",
  crcrlf: "two carriage returns and a line feed (CR CR LF)",
  lf: "a line feed alone (LF)",
  cr: "a carriage return alone (CR)",
  none: "nothing",
};

/** Reads delimited and fixed-width files. `format` is the spec's, as amended by what the file's start showed. */
export class LineReader implements Reader {
  private readonly splitter: LineSplitter;
  private readonly quoted: QuotedLines | undefined;
  private readonly cutter: Cutter;
  private readonly assembler: Assembler;
  private readonly identifier: RowIdentifier;
  private readonly delimiter: number;
  private readonly byLength: boolean;
  /** Blank lines that are faults only if a row follows them. */
  private blanks: number[] = [];
  private wrongEnds: { line: number; ending: LineEnd; count: number } | undefined;
  private isAtTop = true;
  private wasCutOff = false;
  private isPastFirstFile = false;
  private recordRows = 0;

  constructor(
    private readonly spec: Spec,
    private readonly format: Format,
    splitting: Splitting,
    private readonly sink: RowSink,
    withKernel: boolean,
    longestLine?: number,
  ) {
    const kernel = withKernel ? Kernel.create() : undefined;
    const read = (line: Line): void => this.read(line);
    const isCsv = format.kind === "delimited" && format.quotes === "csv";
    const take = isCsv ? (line: Line) => this.quoted!.take(line) : read;
    this.splitter = new LineSplitter(format, splitting, kernel, take, longestLine);
    this.quoted = isCsv ? new QuotedLines(this.splitter.line, format.delimiter!.charCodeAt(0), read) : undefined;
    this.cutter =
      format.kind === "fixed" ? new FixedCutter(spec, sink, kernel) : new DelimitedCutter(spec, format, sink);
    this.assembler = new Assembler(spec, sink, kernel);
    this.identifier = new RowIdentifier(spec, this.cutter, this.assembler);
    this.delimiter = format.delimiter?.charCodeAt(0) ?? 32;
    this.byLength = "length" in splitting;
  }

  /** Whether each record is one line, so that the file can be cut into blocks at any line end. */
  get hasOneLineRecords(): boolean {
    return this.assembler.isSingleRow && !this.byLength;
  }

  /** Changes whenever a row is read that the run may keep, and with it the chunk that it lies in. */
  get rowsKept(): number {
    return this.assembler.isSingleRow ? this.lines - this.recordRows : Number.NaN;
  }

  /** Two readers with the same position read the next lines alike. */
  get position(): string {
    return `${this.assembler.position} ${this.blanks.length} ${this.wrongEnds?.count} ${this.isAtTop} ${this.isPastFirstFile} ${this.quoted?.waiting}`;
  }

  get lines(): number {
    return this.splitter.line.number;
  }

  set lines(count: number) {
    this.splitter.line.number = count;
  }

  /** Counts lines that have been read elsewhere, each of which was a record. */
  skipRecords(count: number): void {
    this.lines += count;
    this.recordRows += count;
    this.identifier.lines += count;
    this.assembler.skipRecords(count);
  }

  push(chunk: Uint8Array): void {
    this.splitter.push(chunk);
  }

  finish(): void {
    this.splitter.finish();
    this.quoted?.finish();
    if (this.isAtTop) {
      this.sink.fault({
        rule: "file.empty",
        message: "The file is empty: it holds no rows. Export it again and check its size.",
      });
      this.sink.incomplete();
      return;
    }
    if (this.format.forbid.includes("blank-lines")) this.reportBlanks();
    if (this.wrongEnds) {
      const { line, ending, count } = this.wrongEnds;
      const wanted = listed(
        this.spec.format.lineEnds.map((end) => LINE_END_WORDS[end]),
        "or",
      );
      const which = count === 1 ? "This line ends" : `${grouped(count)} lines, starting with this one, end`;
      this.sink.fault({
        rule: "file.line-ends",
        line,
        message: `${which} with ${LINE_END_WORDS[ending]}. Every line must end with ${wanted}.`,
      });
    }
    this.assembler.finish(this.wasCutOff);
  }

  private reportBlanks(): void {
    for (const line of this.blanks)
      this.sink.fault({ rule: "row.blank", line, message: "This line is blank. Remove it.", cause: "blank" });
    this.blanks = [];
  }

  private isBlank({ bytes, start, end }: Line): boolean {
    for (let at = start; at < end; at++) if (bytes[at]! > 32 && bytes[at] !== this.delimiter) return false;
    return true;
  }

  private dropEndOfFileMark(line: Line): void {
    let { end } = line;
    while (end > line.start && line.bytes[end - 1] === END_OF_FILE_MARK) end--;
    if (line.ending !== "none" && end > line.start) return;
    line.end = line.cuts[line.columns] = end;
    if (!this.format.forbid.includes("eof-mark")) return;
    const message = "The file ends with an end-of-file mark (Ctrl-Z), which the guide forbids. Save it without one.";
    this.sink.fault({ rule: "file.eof-mark", line: line.number, message, cause: "mark" });
  }

  private read(line: Line): void {
    if (this.isPastFirstFile) return;
    if (line.end - line.start > this.splitter.longestLine) {
      const message = `This line is longer than ${grouped(this.splitter.longestLine)} bytes, so it is no row. Check that the file is the right one and has line ends.`;
      this.sink.fault({ rule: "row.width", line: line.number, message, cause: "endless" });
      this.isAtTop = false;
      this.sink.incomplete();
      return;
    }
    const isMarked = line.end > line.start && line.bytes[line.end - 1] === END_OF_FILE_MARK;
    if (isMarked) this.dropEndOfFileMark(line);
    if (this.isBlank(line)) {
      if (!isMarked && this.blanks.length < MOST_BLANKS_LISTED) this.blanks.push(line.number);
      return;
    }
    if (this.blanks.length > 0) this.reportBlanks();
    const encoding = (line.flags & NOT_ASCII) === 0 ? undefined : this.wrongEncoding(line);
    this.cutter.prepare(line);
    if (
      this.isAtTop &&
      line.number <= MOST_TITLE_LINES &&
      !this.identifier.isMarked(line) &&
      this.cutter.isTitle(line)
    ) {
      const message = "This line is a title or a row of column names, which the layout does not have. Remove it.";
      this.sink.fault({ rule: "file.title", line: line.number, message, cause: "title" });
      return;
    }
    this.isAtTop = false;
    const typeIndex = this.identifier.identify(line);
    const type = this.spec.rows[typeIndex];
    if (type !== undefined && this.assembler.opensSecondFile(type)) {
      const message = "A second file starts here, after the end of the first. Send each file on its own.";
      this.sink.fault({ rule: "row.order", line: line.number, message });
      this.isPastFirstFile = true;
      return;
    }
    if (encoding !== undefined) this.reportEncoding(line, type, encoding);
    const excess = type === undefined || type.headingsOf !== undefined ? 0 : this.cutter.excess(line, type);
    if (line.ending === "none" && (excess < 0 || (type === undefined && !this.byLength))) {
      this.cutOff(line, typeIndex);
      return;
    }
    this.checkEnding(line);
    if (type === undefined) this.sink.fault(this.identifier.unknownRow(line));
    else if (type.role !== "unread") this.readRow(line, typeIndex, type, excess);
  }

  private readonly rowsOfRecords = (): number => this.recordRows;

  private readRow(line: Line, typeIndex: number, type: RowType, excess: number): void {
    const row = this.assembler.newRow(typeIndex, line.number);
    row.bytes = line.bytes;
    row.odd = (line.flags & (BARRED | NOT_ASCII)) !== 0;
    if (type.role === "record" && this.assembler.opensRecords(typeIndex)) this.recordRows++;
    if (type.headingsOf !== undefined) this.cutter.readHeadings(line, type, this.rowsOfRecords);
    else if (excess === 0) this.cutter.fill(row, line, 0);
    else this.cutter.mend(row, line, excess, this.rowsOfRecords);
    this.assembler.add(row);
  }

  private checkEnding({ ending, number }: Line): void {
    const { lineEnds, forbid } = this.format;
    if (
      ending === "none" ? this.byLength || !forbid.includes("open-last-line") : (lineEnds as LineEnd[]).includes(ending)
    )
      return;
    this.wrongEnds ??= { line: number, ending, count: 0 };
    this.wrongEnds.count++;
  }

  private cutOff(line: Line, typeIndex: number): void {
    const message =
      "The file stops in the middle of this row, so it seems to have been cut off or to be incomplete. Export or copy it again, and send it whole.";
    this.sink.fault({ rule: "file.cut-off", line: line.number, message });
    this.sink.incomplete();
    this.wasCutOff = true;
    if (this.spec.rows[typeIndex]?.role !== "record") return;
    const row = this.assembler.newRow(typeIndex, line.number);
    row.damaged = true;
    this.assembler.add(row);
  }

  /** The name of the line's encoding, if the spec does not allow it. */
  private wrongEncoding({ bytes, start, end }: Line): string | undefined {
    const { encoding } = this.format;
    const isUtf8 = decodeUtf8(bytes.subarray(start, end)) !== undefined;
    if (encoding.includes(isUtf8 ? "utf-8" : "latin-1") && (!isUtf8 || this.format.kind !== "fixed")) return undefined;
    return isUtf8 ? "UTF-8" : "a Windows code page (such as Windows-1252 or Latin-1)";
  }

  private reportEncoding(line: Line, type: RowType | undefined, found: string): void {
    const offset = line.start + line.bytes.subarray(line.start, line.end).findIndex((byte) => byte > 127);
    const shifts =
      this.format.kind === "fixed" && found === "UTF-8"
        ? " It takes more than one byte and shifts the rest of the row."
        : "";
    const fix = this.format.encoding.includes("utf-8")
      ? "Save the file as UTF-8."
      : "The file must be plain ASCII: write the letter without its accent.";
    const message = `This row holds an accent or another character outside ASCII, saved in ${found}.${shifts} ${fix}`;
    this.sink.fault({
      rule: "file.encoding",
      line: line.number,
      ...this.cutter.locate(line, offset, type),
      message,
      cause: found,
    });
  }
}
