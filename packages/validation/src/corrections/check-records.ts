import { fieldText } from "../expression/field-access.ts";
import { openFile } from "../readers/open-file.ts";
import type { Row, RowSink } from "../readers/row.ts";
import type { Counts, Measurement } from "../report/types.ts";
import { Run } from "../run/run.ts";
import { withExtraCodes } from "../spec/extra-codes.ts";
import { findField } from "../spec/field-index.ts";
import type { CheckedRecord, FileRecord, RecordFinding, RecordRow, Records, Sheet } from "./types.ts";
import { writeFile } from "./write-file.ts";

type Found = Measurement["findings"][number];

/** What a reading found, record by record. A record's index is its place among those that were given. */
export interface Reading {
  counts: Counts;
  findings: Map<number, RecordFinding[]>;
  /** Findings that belong to no one record. */
  ofFile: RecordFinding[];
  /** The index of the record that holds a line, or -1. */
  recordAt(line: number | undefined): number;
}

export function rowValues(row: Row, firstLine: number): RecordRow {
  const values = row.type.fields.map((_, index) => (row.damaged ? "" : fieldText(row, index).trim()));
  const columns = row.columns && !row.lines ? [...row.columns] : undefined;
  return { type: row.type.key, line: row.line - firstLine, values, columns, damaged: row.damaged || undefined };
}

function placed({ spec }: Sheet, found: Found, rows: readonly Row[]): RecordFinding {
  const { rule, severity, field, message, line, column, onlyWhenShort } = found;
  const place = field === undefined ? undefined : findField(spec, field);
  const row = rows.findIndex(({ type, lines, columns, line: own }) => {
    if (!place || type.key !== place.type.key) return false;
    const whole = place.field.of === undefined ? place.index : findField(spec, place.field.of)!.index;
    return !type.repeats || ((lines?.[whole] || own) === line && (!lines || (columns![whole] || undefined) === column));
  });
  return { rule, severity, field, row: row < 0 ? undefined : row, short: onlyWhenShort, message };
}

/** Writes the records as a file and reads it with the engine. `onRows` hears each record just after its check. */
export async function checkRecords(
  sheet: Sheet,
  records: Records,
  onRows: (index: number, rows: readonly Row[], firstLine: number) => void,
): Promise<Reading> {
  const [firsts, lasts]: [number[], number[]] = [[], []];
  function recordAt(line = 0): number {
    let [low, high] = [0, firsts.length - 1];
    while (low < high) {
      const middle = (low + high + 1) >> 1;
      if (firsts[middle]! <= line) low = middle;
      else high = middle - 1;
    }
    return firsts[low]! <= line && line <= lasts[low]! ? low : -1;
  }

  const spec = { ...withExtraCodes(sheet.spec, sheet.options.exceptions), variants: [] };
  const source = writeFile(sheet, records, (first, last) => firsts.push(first) + lasts.push(last));
  const file = await openFile(spec, source, { noWebAssembly: true, limits: sheet.options.limits });
  const run = new Run(spec, { ...sheet.options, findingCap: Number.POSITIVE_INFINITY });
  const { log, state } = run.context;
  const findings = new Map<number, RecordFinding[]>();
  const ofFile: RecordFinding[] = [];
  function note(found: Found, index: number, rows: readonly Row[] = []): void {
    if (index >= 0 && !findings.has(index)) findings.set(index, []);
    (findings.get(index) ?? ofFile).push(placed(sheet, found, rows));
  }
  function noteByLine(): void {
    for (const found of log.takeFindings()) note(found, recordAt(found.line));
  }
  noteByLine();

  const sink: RowSink = {
    control(row) {
      run.control(row);
      for (const found of log.takeFindings()) note(found, -1);
    },
    fault(fault) {
      // A cause shared by many rows is still each record's to mend.
      run.fault(recordAt(fault.line) < 0 ? fault : { ...fault, cause: undefined });
      noteByLine();
    },
    record(rows) {
      run.record(rows);
      const index = recordAt(rows[0]!.line);
      for (const found of log.takeFindings()) note(found, index, rows);
      if (index >= 0) onRows(index, rows, firsts[index]!);
    },
    incomplete: () => run.incomplete(),
    misfits: (row) => run.misfits(row),
  };
  for await (const size of file.read(sink)) state.bytes += size;
  const measurement = run.finish();
  for (const found of measurement.findings) note(found, recordAt(found.line));
  return { counts: measurement.counts, findings, ofFile, recordAt };
}

/** Checks records by the edits that need no other record. */
export async function checkAlone(
  sheet: Sheet,
  records: FileRecord[],
): Promise<{ records: CheckedRecord[]; counts: Counts }> {
  const edits = sheet.spec.edits.filter(({ unique, per, whenFile }) => !unique && !per && whenFile === undefined);
  const rows = records.map((): RecordRow[] => []);
  const { counts, findings } = await checkRecords(
    { ...sheet, spec: { ...sheet.spec, edits } },
    records,
    (index, read, first) => {
      rows[index]!.push(...read.map((row) => rowValues(row, first)));
    },
  );
  return { counts, records: rows.map((own, index) => ({ rows: own, findings: findings.get(index) ?? [] })) };
}
