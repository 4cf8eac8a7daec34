import type { Kernel } from "../kernel/kernel.ts";
import type { RowType, Spec } from "../spec/types.ts";
import { bytesStartWith, decodeUtf8, textOf } from "../values/text.ts";
import { counted, grouped } from "../values/wording.ts";
import { rowWords } from "./assembler.ts";
import { NOT_ASCII } from "./byte-classes.ts";
import type { Cutter } from "./cutter.ts";
import { columnsOf } from "./headings.ts";
import type { Line } from "./line-splitter.ts";
import { Realigner, spanWords } from "./realigner.ts";
import type { Row, RowSink } from "./row.ts";

export class FixedCutter implements Cutter {
  private readonly layouts = new Map<
    RowType,
    { offsets: Int32Array; widths: Int32Array; addresses: [number, number] | undefined }
  >();
  private readonly realigner: Realigner;

  constructor(
    private readonly spec: Spec,
    private readonly sink: RowSink,
    kernel: Kernel | undefined,
  ) {
    this.realigner = new Realigner(this, sink);
    for (const type of spec.rows) {
      const fields = columnsOf(type);
      const home = kernel?.hasRoom(fields.length * 8) ? kernel : undefined;
      const table = (values: number[]): Int32Array => {
        const array = home?.allocate(Int32Array, values.length) ?? new Int32Array(values.length);
        array.set(values);
        return array;
      };
      const [offsets, widths] = [table(fields.map(({ at }) => at - 1)), table(fields.map(({ width }) => width ?? 0))];
      this.layouts.set(type, { offsets, widths, addresses: home && [offsets.byteOffset, widths.byteOffset] });
    }
  }

  /** In UTF-8 an accent takes two bytes and moves all that follows. One byte for each character moves it back. */
  prepare(line: Line): void {
    if ((line.flags & NOT_ASCII) === 0) return;
    const text = decodeUtf8(line.bytes.subarray(line.start, line.end));
    if (text === undefined || this.spec.rows.some(({ length }) => length?.least === line.end - line.start)) return;
    const bytes = Uint8Array.from(text, (character) => (character > "\u00ff" ? 191 : character.charCodeAt(0)));
    Object.assign(line, { bytes, start: 0, end: bytes.length });
  }

  holds({ bytes, start, end }: Line, at: number, value: Uint8Array): boolean {
    return bytesStartWith(bytes, start + at - 1, end, value);
  }

  excess({ start, end }: Line, { length }: RowType): number {
    const size = end - start;
    return length === undefined ? 0 : size > length.most ? size - length.most : Math.min(size - length.least, 0);
  }

  isTitle(line: Line): boolean {
    const text = textOf(line.bytes, line.start, line.end).trim();
    const fits = this.spec.rows.some(
      (type) => type.role === "control" && type.match.length === 0 && this.excess(line, type) === 0,
    );
    const shortest = Math.min(...this.spec.rows.map(({ role, length }) => (role === "record" ? length!.most : 1e9)));
    return !fits && text.length < Math.min(120, shortest / 2) && /^\D/.test(text) && !/\d{7}/.test(text);
  }

  isHeadings(): boolean {
    return true;
  }

  readHeadings(): void {
    // A fixed-width row of headings tells nothing that the layout does not.
  }

  fill(row: Row, { start, end }: Line, shift: number): void {
    const { offsets, widths, addresses } = this.layouts.get(row.type)!;
    const { starts, ends } = row;
    row.unread = undefined;
    const into = row.addresses;
    if (into !== undefined && addresses !== undefined && shift === 0) {
      into.kernel.calls.takeWidths(into.starts, into.ends, offsets.length, addresses[0], addresses[1], start, end);
      return;
    }
    for (let index = 0; index < offsets.length; index++) {
      const from = start + offsets[index]! + shift;
      const to = from + widths[index]!;
      starts[index] = from < start ? start : from > end ? end : from;
      ends[index] = to < start ? start : to > end ? end : to;
    }
  }

  mend(row: Row, line: Line, excess: number, rowsOfItsKind: () => number): void {
    const { bytes, end } = line;
    const size = end - line.start;
    const found = `This ${rowWords(row.type)} has ${counted(size, "character")} and must have ${grouped(size - excess)}.`;
    const report = (cause: string, fix: string): void =>
      this.sink.fault({ rule: "row.width", line: line.number, message: `${found} ${fix}`, cause, rowsOfItsKind });
    this.fill(row, line, 0);
    const onlyTheEnd =
      excess < 0 ? bytes[end - 1] !== 32 : bytes.subarray(end - excess, end).every((byte) => byte === 32);
    const misfits = onlyTheEnd ? this.sink.misfits(row).length : Number.POSITIVE_INFINITY;
    this.fill(row, line, 0);
    if (misfits <= 1 && excess > 0) {
      report("long", "Remove the extra spaces at its end.");
      return;
    }
    if (misfits <= 1) {
      // Fields past the end may have been blank or may have been lost, so nothing is said of them.
      row.unread = row.type.fields.flatMap(({ at, of, required }, index) =>
        !of && required && at > size ? [index] : [],
      );
      if (row.unread.length === 0) row.unread = undefined;
      report(
        "short",
        "Its end is missing, as when an editor trims trailing spaces. Keep every row at its full length.",
      );
      return;
    }
    const span = Math.abs(excess) <= 64 ? this.realigner.realign(row, line, excess) : undefined;
    row.damaged = span === undefined;
    const where = span ? spanWords(row.type, span, "byte") : "in it";
    report(
      span ? `by ${excess}` : "length",
      `Look for a value that is too ${excess > 0 ? "long" : "short"} ${where}, and pad each field to its width.`,
    );
  }

  locate({ start }: Line, offset: number, type: RowType | undefined): { column: number; field?: string } {
    const byte = offset - start + 1;
    const field = type?.fields.find(({ at, width = 0, of }) => !of && at <= byte && byte < at + width);
    return { column: field?.at ?? byte, field: field?.id };
  }
}
