import type { Kernel } from "../kernel/kernel.ts";
import type { RowType } from "../spec/types.ts";

export const EMPTY = 0;
export const VALID = 1;
export const INVALID = 2;
/** The reader could not find the field, and has said why. No check runs on it. */
export const UNREAD = 3;

const NO_BYTES: Uint8Array = new Uint8Array(0);

/** One row's fields as slices of the bytes that were read. Indexes follow `type.fields`. */
export class Row {
  bytes: Uint8Array = NO_BYTES;
  readonly starts: Int32Array;
  readonly ends: Int32Array;
  /** Set by the field checks. */
  readonly states: Uint8Array;
  /** The value of each valid number, amount in cents, or date in days since 1970. */
  readonly numbers: Float64Array;
  line = 0;
  /** Whether it holds a byte outside printable ASCII, or outside the spec's `characters`. */
  odd = false;
  /** The row could not be cut into fields. Its record is counted and not checked. */
  damaged = false;
  /** Fields that the reader could not find. */
  unread: readonly number[] | undefined;
  /** Each field's own line and column, where these are not the row's line and the field's `at`. Zero is none. */
  lines: Int32Array | undefined;
  columns: Int32Array | undefined;
  /** Where its arrays are in the kernel's memory, if they are there. */
  readonly addresses: { kernel: Kernel; starts: number; ends: number; states: number; numbers: number } | undefined;

  constructor(
    readonly type: RowType,
    /** The place of `type` in the spec's rows. */
    readonly typeIndex: number,
    kernel?: Kernel,
  ) {
    const size = type.fields.length;
    this.starts = kernel?.allocate(Int32Array, size) ?? new Int32Array(size);
    this.ends = kernel?.allocate(Int32Array, size) ?? new Int32Array(size);
    this.states = kernel?.allocate(Uint8Array, size) ?? new Uint8Array(size);
    this.numbers = kernel?.allocate(Float64Array, size) ?? new Float64Array(size);
    const [starts, ends, states, numbers] = [this.starts, this.ends, this.states, this.numbers].map(
      ({ byteOffset }) => byteOffset,
    ) as [number, number, number, number];
    this.addresses = kernel && { kernel, starts, ends, states, numbers };
  }
}

/** A fault in the file's structure. */
export interface Fault {
  /** A key of `structureRules`. */
  rule: string;
  /** What is wrong, then what to do. */
  message: string;
  line?: number;
  column?: number;
  field?: string;
  /**
   * Names a cause that can recur. Faults with one cause become one finding: always, if `rowsOfItsKind` is absent;
   * otherwise when nearly all of the rows that it counts (at the end of the file) have it.
   */
  cause?: string;
  rowsOfItsKind?: () => number;
}

/** What a reader tells the engine, in the order of the file. */
export interface RowSink {
  /** A row outside any record. The engine keeps it, so it must not be used again. */
  control(row: Row): void;
  /** The rows of one record. They may be used again once this returns. */
  record(rows: readonly Row[]): void;
  fault(fault: Fault): void;
  /** Says that part of the file is lost, so that totals prove nothing. */
  incomplete(): void;
  /** The indexes of the fields that would fail their own checks. Reports nothing, and trims the row's slices. */
  misfits(row: Row): number[];
}

export interface Reader {
  push(chunk: Uint8Array): void;
  finish(): void;
}

/** One row to write: the text of each field, following `type.fields`. */
export interface RowText {
  type: RowType;
  values: string[];
}

/** Turns rows into a file's text. It is given the leading control rows, each record, then the closing control rows. */
export interface Writer {
  open(rows: RowText[]): string;
  record(rows: RowText[]): string;
  close(rows: RowText[]): string;
}
