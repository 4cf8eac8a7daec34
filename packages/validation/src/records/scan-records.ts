import { compileCondition } from "../expression/compile.ts";
import { openFile } from "../readers/open-file.ts";
import type { Row, RowSink } from "../readers/row.ts";
import type { ByteSource, RunOptions } from "../run/options.ts";
import { Run } from "../run/run.ts";
import { withExtraCodes } from "../spec/extra-codes.ts";
import type { Spec } from "../spec/types.ts";

/** What can be asked about the record that has just been read. */
export interface Scan {
  /** The spec, or its variant that applies to the file. */
  spec: Spec;
  /** Counted from 1. */
  number(): number;
  key(): string | undefined;
  /** Known in full only where the collection accepts records one by one. Elsewhere the edits are not run again. */
  hasError(): boolean;
  condition(source: string): () => boolean;
}

export interface RecordVisitor {
  /** The rows' values have been checked, so their states and numbers are set. They are used again after the call. */
  record(rows: readonly Row[]): void;
  control?(row: Row): void;
}

/** Shows each record of a file to a visitor, and pauses after each megabyte or so. */
export async function* scanRecords(
  given: Spec,
  source: ByteSource,
  options: RunOptions,
  visit: (scan: Scan) => RecordVisitor,
): AsyncGenerator<void> {
  const file = await openFile(withExtraCodes(given, options.exceptions), source, options);
  const { spec } = file;
  const edits = spec.collection.workflow.acceptance === "record" ? spec.edits : [];
  const run = new Run({ ...spec, edits, totals: {} }, { ...options, findingCap: 0 });
  const { state, log, scope } = run.context;
  const visitor = visit({
    spec,
    number: () => state.records,
    key: () => log.recordKey(),
    hasError: () => state.recordErrors > 0,
    condition(condition) {
      const test = compileCondition(condition, scope.apart());
      return () => test() === true;
    },
  });
  const sink: RowSink = {
    fault: (fault) => run.fault(fault),
    incomplete: () => run.incomplete(),
    misfits: (row) => run.misfits(row),
    control(row) {
      run.control(row);
      if (!row.damaged) visitor.control?.(row);
    },
    record(rows) {
      run.record(rows);
      if (!rows.some(({ damaged }) => damaged)) visitor.record(rows);
    },
  };
  for await (const _ of file.read(sink)) yield;
}
