import type { RowType } from "../spec/types.ts";
import type { Cutter } from "./cutter.ts";
import { columnsOf } from "./headings.ts";
import type { Line } from "./line-splitter.ts";
import type { Row, RowSink } from "./row.ts";

/** The first and last of the fields among which a row gained or lost something. */
export interface Span {
  first: number;
  last: number;
}

/** So many faults can be a row's own, once earlier rows have shown where the shift is. */
const MOST_OWN_FAULTS = 3;

/** Reads a row that is too wide or too narrow as far as can be done, by finding where the shift starts. */
export class Realigner {
  /** By row type and excess: where the earlier rows with no other fault agree that the shift is. */
  private readonly known = new Map<string, Span & { rows: number }>();

  constructor(
    private readonly cutter: Cutter,
    private readonly sink: RowSink,
  ) {}

  /** Sets the row to its best reading, with the fields in doubt unread. Undefined if no one place explains the row. */
  realign(row: Row, line: Line, excess: number): Span | undefined {
    const costs = this.costs(row, line, excess);
    const least = Math.min(...costs);
    const best = { first: costs.indexOf(least), last: costs.lastIndexOf(least) };
    const key = `${row.type.key} ${excess}`;
    const known = this.known.get(key);
    let span: Span | undefined = least <= (Math.abs(excess) === 1 ? 1 : 0) ? best : undefined;
    if (least === 0) {
      const shared = known && { first: Math.max(known.first, best.first), last: Math.min(known.last, best.last) };
      this.known.set(
        key,
        shared && shared.first <= shared.last ? { ...shared, rows: known.rows + 1 } : { ...best, rows: 1 },
      );
    } else if (known && known.rows > 1 && costs[known.first]! <= MOST_OWN_FAULTS) span = known;
    if (span) this.readAround(row, line, excess, span);
    else this.cutter.fill(row, line, 0);
    return span;
  }

  /** For each field, the misfits if those before it are read in place and those after it are read moved. */
  private costs(row: Row, line: Line, excess: number): number[] {
    const fields = columnsOf(row.type);
    const misfits = (shift: number): Set<number> => {
      this.cutter.fill(row, line, shift);
      return new Set(this.sink.misfits(row).filter((index) => index < fields.length));
    };
    const [moved, inPlace] = [misfits(excess), misfits(0)];
    let cost = moved.size;
    return fields.map((_, index) => {
      cost += Number(inPlace.has(index - 1)) - Number(moved.has(index));
      return cost;
    });
  }

  private readAround(row: Row, line: Line, excess: number, { first, last }: Span): void {
    this.cutter.fill(row, line, excess);
    const [starts, ends] = [row.starts.slice(last + 1), row.ends.slice(last + 1)];
    this.cutter.fill(row, line, 0);
    row.starts.set(starts, last + 1);
    row.ends.set(ends, last + 1);
    const doubted = Array.from({ length: last - first + 1 }, (_, offset) => first + offset);
    for (const index of doubted) row.ends[index] = row.starts[index]!;
    row.unread = [...(row.unread ?? []), ...doubted];
  }
}

/** Where a span is, as in "at byte 12 (Sex)". */
export function spanWords({ fields }: RowType, { first, last }: Span, unit: string): string {
  const place = (index: number): string => `${unit} ${fields[index]!.at} (${fields[index]!.name})`;
  return first === last ? `at ${place(first)}` : `between ${place(first)} and ${place(last)}`;
}
