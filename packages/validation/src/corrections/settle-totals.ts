import { compileValue } from "../expression/compile.ts";
import { openFile } from "../readers/open-file.ts";
import type { RowSink } from "../readers/row.ts";
import { Run } from "../run/run.ts";
import { formatted } from "../sample/field-values.ts";
import { rowValues } from "./check-records.ts";
import { setField } from "./edit-lines.ts";
import type { RecordRow, Records, Sheet } from "./types.ts";
import { writeFile } from "./write-file.ts";

/** The sheet with each control field that equals a count or sum brought up to date. Reads the records only if any does. */
export async function settleTotals(sheet: Sheet, records: Records): Promise<Sheet> {
  const spec = { ...sheet.spec, edits: [], variants: [] };
  const run = new Run(spec, { ...sheet.options, checkName: false, findingCap: 0 });
  const owed = spec.rows.flatMap(({ role, key, fields }) =>
    fields.flatMap((field) => {
      if (role !== "control" || field.equals === undefined || field.of !== undefined) return [];
      const scope = run.context.scope.apart();
      const total = formatted(field, compileValue(field.equals, scope));
      return scope.uses.totals ? [{ key, field, total }] : [];
    }),
  );
  if (owed.length === 0 || spec.format.kind === "x12") return sheet;

  const controls: RecordRow[] = [];
  const sink: RowSink = {
    control(row) {
      run.control(row);
      if (!row.damaged) controls.push(rowValues(row, 1));
    },
    record: (rows) => run.record(rows),
    fault: () => undefined,
    incomplete: () => run.incomplete(),
    misfits: (row) => run.misfits(row),
  };
  const frame = structuredClone(sheet.frame);
  let beforeTail = frame.head.length;
  const source = writeFile(sheet, records, (_, last) => {
    beforeTail = last;
  });
  for await (const _ of (await openFile(spec, source, { noWebAssembly: true, limits: sheet.options.limits })).read(
    sink,
  ));
  run.context.state.stamp++;
  for (const { key, field, total } of owed) {
    const value = total();
    // A total that is unknown, or too long for its field, is left for the check to report.
    if (value === "" || value.length > (field.width ?? value.length)) continue;
    for (const row of controls.filter(({ type }) => type === key)) {
      const [lines, at] = row.line < frame.head.length ? [frame.head, row.line] : [frame.tail, row.line - beforeTail];
      lines[at] = setField(spec, lines[at]!, row, { row: 0, field: field.id, value });
    }
  }
  return { ...sheet, frame };
}
