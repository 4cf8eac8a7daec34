import type { Format, RowType, Spec } from "../spec/types.ts";
import { bytesStartWith, textOf } from "../values/text.ts";
import { counted } from "../values/wording.ts";
import { rowWords } from "./assembler.ts";
import { QUOTE } from "./byte-classes.ts";
import type { Cutter } from "./cutter.ts";
import { arrange, columnsOf, namesColumns, widthOf } from "./headings.ts";
import type { Line } from "./line-splitter.ts";
import { Realigner, spanWords } from "./realigner.ts";
import type { Row, RowSink } from "./row.ts";
import { unquote } from "./unquote.ts";

const DELIMITER_NAMES: Record<string, string> = {
  "\t": "tab",
  "|": "pipe",
  ",": "comma",
  ";": "semicolon",
  "*": "asterisk",
};

export const delimiterName = (delimiter: string): string => DELIMITER_NAMES[delimiter] ?? `"${delimiter}" character`;

interface Layout {
  width: number;
  /** By field, its column from 0. Negative where the file lacks it. */
  columns: Int32Array;
  unread?: number[];
  /** Each field is in the column of its own index. */
  isInOrder?: boolean;
}

export class DelimitedCutter implements Cutter {
  private readonly standard = new Map<RowType, Layout>();
  /** Layouts that the file's own headings give. */
  private readonly headed = new Map<RowType, Layout>();
  private readonly name: string;
  private readonly realigner: Realigner;

  constructor(
    private readonly spec: Spec,
    private readonly format: Format,
    private readonly sink: RowSink,
  ) {
    this.realigner = new Realigner(this, sink);
    this.name = delimiterName(format.delimiter!);
    for (const type of spec.rows) {
      this.standard.set(type, {
        width: widthOf(this.described(type)),
        columns: Int32Array.from(columnsOf(type), ({ at }) => at - 1),
        isInOrder: columnsOf(type).every(({ at }, index) => at === index + 1),
      });
    }
  }

  private described(type: RowType): RowType {
    return this.spec.rows.find(({ key }) => key === type.headingsOf) ?? type;
  }

  /** Where headings and data disagree in width, data of the standard width is taken as standard. */
  private layout(line: Line, type: RowType): Layout {
    const standard = this.standard.get(type)!;
    const headed = this.headed.size === 0 ? undefined : this.headed.get(type);
    if (headed === undefined)
      return type.open && line.columns >= standard.width ? { ...standard, width: line.columns } : standard;
    const strict = this.format.columns === "by-name" || type.open;
    return !strict && line.columns !== headed.width && line.columns === standard.width ? standard : headed;
  }

  private texts({ bytes, cuts, columns }: Line): string[] {
    return Array.from({ length: columns }, (_, column) => textOf(bytes, cuts[column]! + 1, cuts[column + 1]!).trim());
  }

  prepare(line: Line): void {
    if ((line.flags & QUOTE) === 0) return;
    const onlyAround = this.format.quotes === "around-delimiter";
    if (onlyAround && this.spec.rows.some((type) => type.role === "record" && this.excess(line, type) === 0)) return;
    unquote(line, this.format.delimiter!.charCodeAt(0), onlyAround);
  }

  holds({ bytes, cuts, columns }: Line, at: number, value: Uint8Array): boolean {
    if (at > columns) return false;
    let start = cuts[at - 1]! + 1;
    let end = cuts[at]!;
    while (start < end && bytes[start] === 32) start++;
    while (end > start && bytes[end - 1] === 32) end--;
    return end - start === value.length && bytesStartWith(bytes, start, end, value);
  }

  excess(line: Line, type: RowType): number {
    return line.columns - this.layout(line, type).width;
  }

  isTitle(line: Line): boolean {
    const texts = this.texts(line);
    if (this.spec.rows.some((type) => type.headingsOf !== undefined && namesColumns(texts, this.described(type))))
      return false;
    if (this.spec.rows.some((type) => type.role === "record" && namesColumns(texts, type))) return true;
    return (
      texts.slice(1).every((text) => text === "") &&
      this.spec.rows.every((type) => type.role === "name" || widthOf(this.described(type)) !== 1)
    );
  }

  isHeadings(line: Line, type: RowType): boolean {
    const texts = this.texts(line);
    const filled = texts.filter((text) => text !== "");
    return (
      namesColumns(texts, this.described(type)) ||
      (filled.length * 2 > texts.length && !filled.some((text) => /^[-\d.]+$/.test(text)))
    );
  }

  fill(row: Row, line: Line, shift: number): void {
    const { columns, unread, isInOrder } = this.layout(line, row.type);
    const { starts, ends } = row;
    const { cuts } = line;
    const count = line.columns;
    row.unread = unread;
    const into = row.addresses;
    if (into !== undefined && isInOrder && shift === 0 && count >= columns.length && row.columns === undefined) {
      into.kernel.calls.takeColumns(into.starts, into.ends, columns.length);
      return;
    }
    for (let index = 0; index < columns.length; index++) {
      const column = columns[index]! + shift;
      const there = column >= shift && column >= 0 && column < count;
      starts[index] = there ? cuts[column]! + 1 : 0;
      ends[index] = there ? cuts[column + 1]! : 0;
    }
    if (this.headed.size > 0 && this.headed.has(row.type)) row.columns = this.reportedColumns(columns);
  }

  private readonly reported = new WeakMap<Int32Array, Int32Array>();

  private reportedColumns(columns: Int32Array): Int32Array {
    if (!this.reported.has(columns))
      this.reported.set(
        columns,
        columns.map((column) => column + 1),
      );
    return this.reported.get(columns)!;
  }

  /** Reports delimiters after the last field, if that is all that is wrong with the line's width. */
  private reportTrailing(line: Line, excess: number, rowsOfItsKind: () => number): void {
    const message =
      excess === 1
        ? `The row ends with a trailing ${this.name} after the last field. Put the ${this.name} only between fields.`
        : `The row has trailing ${this.name}s after the last field, as a spreadsheet adds them. Remove them.`;
    const cause = excess === 1 ? { cause: "trailing", rowsOfItsKind } : { cause: "padded" };
    this.sink.fault({ rule: "row.width", line: line.number, message, ...cause });
  }

  private endsEmpty({ cuts, columns }: Line, excess: number): boolean {
    return excess > 0 && cuts[columns]! - cuts[columns - excess]! === excess;
  }

  mend(row: Row, line: Line, excess: number, rowsOfItsKind: () => number): void {
    this.fill(row, line, 0);
    if (this.endsEmpty(line, excess) && this.sink.misfits(row).length <= 1) {
      this.fill(row, line, 0);
      this.reportTrailing(line, excess, rowsOfItsKind);
      return;
    }
    const span = Math.abs(excess) <= 8 ? this.realigner.realign(row, line, excess) : undefined;
    row.damaged = span === undefined;
    const where = span ? ` ${spanWords(row.type, span, "column")}` : "";
    const fix =
      excess > 0
        ? `Look for an added column, or a ${this.name} inside a value,${where || " in this row"}.`
        : `Look for a missing column${where || ", or a line break inside a value"}. An empty field still needs its ${this.name}.`;
    const message = `This ${rowWords(row.type)} has ${counted(line.columns, "field")} and must have ${line.columns - excess}. ${fix}`;
    this.sink.fault({
      rule: "row.width",
      line: line.number,
      message,
      cause: `${row.type.key} ${excess}`,
      rowsOfItsKind,
    });
  }

  readHeadings(line: Line, type: RowType, rowsOfItsKind: () => number): void {
    const target = this.described(type);
    const headings = this.texts(line);
    const trailing = headings.length - 1 - headings.findLastIndex((heading) => heading !== "");
    if (trailing > 0 && (target.open || this.format.columns === "by-name" || headings.length > widthOf(target))) {
      this.reportTrailing(line, trailing, rowsOfItsKind);
      headings.length -= trailing;
    }
    const byName = this.format.columns === "by-name";
    const typeColumns = type.match.map(({ at }) => at);
    const { columns, faults } = arrange(headings, target, typeColumns, byName);
    const fields = columnsOf(target);
    const lacking = columns.flatMap((column, index) => (column < 0 && !fields[index]!.optionalColumn ? [index] : []));
    if (lacking.length * 2 > fields.length && !byName && !target.anyHeadings) {
      const message = `This row has ${counted(headings.length, "heading")}. It must list the ${fields.length} column ids of the guide, in order.`;
      this.sink.fault({ rule: "row.columns", line: line.number, message });
      return;
    }
    for (const fault of faults) this.sink.fault({ ...fault, line: line.number });
    if (
      !target.open &&
      headings.length === widthOf(target) &&
      columns.every((column, index) => column === fields[index]!.at - 1)
    )
      return;
    this.headed.set(target, {
      width: headings.length,
      columns: Int32Array.from(columns),
      unread: lacking.length > 0 ? lacking : undefined,
    });
  }

  locate(line: Line, offset: number, type: RowType | undefined): { column: number; field?: string } {
    let column = 0;
    while (column + 1 < line.columns && line.cuts[column + 1]! < offset) column++;
    return { column: column + 1, field: type?.fields[this.layout(line, type).columns.indexOf(column)]?.id };
  }
}
