import type { RowType } from "../spec/types.ts";
import type { Line } from "./line-splitter.ts";
import type { Row } from "./row.ts";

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
