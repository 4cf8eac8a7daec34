import type { RowType } from "../spec/types.ts";
import type { Line } from "./line-splitter.ts";
import type { Row, RowSink } from "./row.ts";

/** What differs between delimited and fixed-width lines. */
export interface Cutter {
  /** May rewrite the line, as by removing quotes. */
  prepare(line: Line): void;
  /** Whether the line holds `value` at that column or byte. */
  holds(line: Line, at: number, value: Uint8Array): boolean;
  /** Columns or bytes that the line has more than a row of the type. Negative if it has fewer. */
  excess(line: Line, type: RowType): number;
  /** Whether a line at the top of the file is a title or a row of column names that does not belong. */
  isTitle(line: Line): boolean;
  isHeadings(line: Line, type: RowType): boolean;
  /** Points the row at the line's fields, each moved by `shift` columns or bytes. */
  fill(row: Row, line: Line, shift: number): void;
  /** Fills a row whose line has the wrong width as far as can be done, and reports the fault. */
  mend(row: Row, line: Line, excess: number, rowsOfItsKind: () => number): void;
  readHeadings(line: Line, type: RowType, rowsOfItsKind: () => number): void;
  /** The column or byte at which the byte at `offset` lies, and its field if the type is known. */
  locate(line: Line, offset: number, type: RowType | undefined): { column: number; field?: string };
}

/**
 * Finds where a row gained or lost `excess`, by trying each field both in its place and moved, and sets the row to
 * the best reading. Returns the span of fields in doubt, or undefined if no one place explains the row.
 */
export function realign(
  row: Row,
  line: Line,
  excess: number,
  cutter: Cutter,
  sink: RowSink,
): [number, number] | undefined {
  const size = row.type.fields.filter(({ of }) => of === undefined).length;
  cutter.fill(row, line, excess);
  const moved = new Set(sink.misfits(row).filter((index) => index < size));
  cutter.fill(row, line, 0);
  const inPlace = new Set(sink.misfits(row));
  // The cost of a place is the misfits before it, read in place, plus those after it, read moved.
  let cost = moved.size;
  let best = { cost: Number.POSITIVE_INFINITY, first: 0, last: 0 };
  for (let index = 0; index < size; index++) {
    if (moved.has(index)) cost--;
    if (cost < best.cost) best = { cost, first: index, last: index };
    else if (cost === best.cost) best.last = index;
    if (inPlace.has(index)) cost++;
  }
  if (best.cost > (Math.abs(excess) === 1 ? 1 : 0)) {
    cutter.fill(row, line, 0);
    return undefined;
  }
  cutter.fill(row, line, excess);
  const [starts, ends] = [row.starts.slice(best.last + 1), row.ends.slice(best.last + 1)];
  cutter.fill(row, line, 0);
  row.starts.set(starts, best.last + 1);
  row.ends.set(ends, best.last + 1);
  const doubted = Array.from({ length: best.last - best.first + 1 }, (_, offset) => best.first + offset);
  for (const index of doubted) row.ends[index] = row.starts[index]!;
  row.unread = [...(row.unread ?? []), ...doubted];
  return [best.first, best.last];
}

/** Where a span of fields is, as in "at byte 12 (Sex)". */
export function spanWords({ fields }: RowType, [first, last]: [number, number], unit: string): string {
  const place = (index: number): string => `${unit} ${fields[index]!.at} (${fields[index]!.name})`;
  return first === last ? `at ${place(first)}` : `between ${place(first)} and ${place(last)}`;
}
