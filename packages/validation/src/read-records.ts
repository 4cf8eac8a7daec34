import { fieldText } from "./expression/field-access.ts";
import { openFile } from "./readers/open-file.ts";
import type { Fault, Row, RowSink } from "./readers/row.ts";
import type { ByteSource } from "./run/options.ts";
import { Run } from "./run/run.ts";
import type { Spec } from "./spec/types.ts";

export type RecordValues = Record<string, string | Record<string, string>[]>;

/**
 * A file's records, in batches, with each value as text without its padding. Rows of a repeating type are listed under
 * the type's key. `onFault` hears of faults in the file's structure, such as a row that could not be cut into fields.
 */
export async function* readRecords(
  spec: Spec,
  source: ByteSource,
  onFault?: (fault: Fault) => void,
): AsyncGenerator<RecordValues[]> {
  const file = await openFile(spec, source);
  const run = new Run(file.spec, { today: "2030-01-01" });
  let batch: RecordValues[] = [];
  const valuesOf = (row: Row): Record<string, string> => {
    const written = row.type.fields.map((field, index) =>
      field.blank && !field.of ? fieldText(row, index) : undefined,
    );
    run.misfits(row);
    return Object.fromEntries(
      row.type.fields.map(({ id }, index) => [id, (written[index] ?? fieldText(row, index)).trim()]),
    );
  };
  const sink: RowSink = {
    control: () => undefined,
    incomplete: () => undefined,
    fault: (fault) => onFault?.(fault),
    misfits: (row) => run.misfits(row),
    record(rows) {
      const record: RecordValues = {};
      for (const row of rows.filter(({ damaged }) => !damaged)) {
        if (row.type.repeats)
          record[row.type.key] = [...((record[row.type.key] ?? []) as Record<string, string>[]), valuesOf(row)];
        else Object.assign(record, valuesOf(row));
      }
      batch.push(record);
    },
  };
  for await (const _ of file.read(sink)) {
    yield batch;
    batch = [];
  }
}
