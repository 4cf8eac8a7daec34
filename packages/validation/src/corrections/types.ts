import type { RunOptions } from "../run/options.ts";
import type { Severity, Spec } from "../spec/types.ts";

// A file's text is held one character to a byte, so that what no one corrects is written back as it came.

/** An X12 loop above a record. Neighbouring records share it while its origin and its lines are the same. */
export interface Level {
  loop: string;
  /** The segment at which it began in the original. Zero in a record that was keyed in. */
  origin: number;
  lines: string[];
}

/** One record, cut out of its file so that it can be checked and changed alone. */
export interface FileRecord {
  /** Its rows or segments, without their ends. */
  lines: string[];
  levels?: Level[];
}

/** What a file holds besides its records. */
export interface Frame {
  head: string[];
  tail: string[];
  lineEnd: string;
}

/** All that is needed to check a file's records, or to write them. */
export interface Sheet {
  /** The variant that the file is read by. */
  spec: Spec;
  frame: Frame;
  options: RunOptions;
}

export interface RecordRow {
  /** The row type's key. */
  type: string;
  /** Its place in the record's lines. Not used for X12. */
  line: number;
  /** Following the type's fields, without padding. */
  values: string[];
  /** Each field's column, where the file's own headings decide it. */
  columns?: number[];
  damaged?: boolean;
}

/** A finding without its words. Holds no patient data. */
export interface Mark {
  rule: string;
  severity: Severity;
  field?: string;
  /** The place of its row among the record's rows. */
  row?: number;
  /** An empty value, which is a finding only while its field is short of a threshold. */
  short?: boolean;
}

export interface RecordFinding extends Mark {
  message: string;
}

export interface CheckedRecord {
  rows: RecordRow[];
  findings: RecordFinding[];
}

export interface FieldChange {
  row: number;
  field: string;
  value: string;
}

export interface RecordChange {
  fields?: FieldChange[];
  /** The key of a row type of which to add one row. */
  addRow?: string;
  removeRow?: number;
}

export type Records = AsyncIterable<FileRecord> | Iterable<FileRecord>;

/** Why a file or a change cannot be worked with. Its message is for the user, and holds no patient data. */
export class Unworkable extends Error {
  constructor(
    message: string,
    readonly change?: FieldChange,
  ) {
    super(message);
  }
}
