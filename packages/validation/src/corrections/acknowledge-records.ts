import { openFile } from "../readers/open-file.ts";
import type { Row } from "../readers/row.ts";
import type { ByteSource, RunOptions } from "../run/options.ts";
import { Run } from "../run/run.ts";
import type { Acknowledgement } from "../spec/acknowledgement-schema.ts";
import { withExtraCodes } from "../spec/extra-codes.ts";
import type { Spec } from "../spec/types.ts";
import { DateFormat } from "../values/date-format.ts";
import { parseIsoDate } from "../values/days.ts";
import { textReader } from "./profile.ts";

type Cells = Acknowledgement["header"];
type Facts = Partial<Record<NonNullable<Cells[number]["fact"]>, string | number>>;

function lineOf(cells: Cells, facts: Facts, values: Record<string, string | undefined>): string {
  let line = "";
  for (const { at, width, text, fact, field } of cells) {
    const value = text ?? (fact ? facts[fact] : values[field ?? ""]) ?? "";
    const cell = typeof value === "number" ? String(value).padStart(width ?? 0, "0") : value.replace(/[^ -~]/g, "?");
    line = line.padEnd(at - 1) + (width ? cell.padEnd(width).slice(0, width) : cell);
  }
  return `${line}\r\n`;
}

/**
 * The collection's acknowledgement file, with a row for each record. An error outside the records rejects them all,
 * and is listed on each. `at` is the moment of processing, as YYYYMMDDhhmmss.
 */
export async function acknowledgeRecords(
  given: Spec,
  source: ByteSource,
  options: RunOptions,
  at: string,
): Promise<string> {
  const layout = given.collection.acknowledgement!;
  const file = await openFile(withExtraCodes(given, options.exceptions), source, {
    variant: options.variant,
    noWebAssembly: true,
    limits: options.limits,
  });
  const run = new Run(file.spec, { ...options, findingCap: Number.POSITIVE_INFINITY });
  const names = [...layout.header, ...layout.record, ...layout.trailer].flatMap(({ field }) => field ?? []);
  const readers = names.map((name) => [name, textReader(file.spec, name)] as const);
  const valuesOf = (rows: readonly Row[]): Record<string, string> =>
    Object.fromEntries(readers.map(([name, read]) => [name, read(rows)]).filter(([, value]) => value !== undefined));

  const records: { values: Record<string, string>; errors: string[] }[] = [];
  const errorsByLine = new Map<number | undefined, string[]>();
  const control: Record<string, string> = {};
  const sink = {
    control(row: Row): void {
      run.control(row);
      Object.assign(control, valuesOf([row]));
    },
    record(rows: readonly Row[]): void {
      run.record(rows);
      const record = { values: valuesOf(rows), errors: [] };
      for (const { line } of rows) errorsByLine.set(line, record.errors);
      records.push(record);
    },
    // Each record answers for its own fault, however many share the cause.
    fault: (fault: Parameters<Run["fault"]>[0]) => run.fault({ ...fault, cause: undefined }),
    incomplete: () => run.incomplete(),
    misfits: (row: Row) => run.misfits(row),
  };
  for await (const size of file.read(sink)) run.context.state.bytes += size;
  const ofFile: string[] = [];
  for (const { rule, severity, line, onlyWhenShort } of run.finish().findings) {
    const isExcepted = options.exceptions?.some((one) => "rule" in one && one.rule === rule);
    if (severity === "error" && !onlyWhenShort && !isExcepted) (errorsByLine.get(line) ?? ofFile).push(rule);
  }

  const { width, pattern, otherwise, most } = layout.errorCodes;
  const codeOf = (rule: string): string =>
    (new RegExp(`^(?:${pattern})$`).test(rule) ? rule : otherwise).padStart(width, "0");
  const day = parseIsoDate(`${at.slice(0, 4)}-${at.slice(4, 6)}-${at.slice(6, 8)}`);
  const facts = { date: new DateFormat(layout.dateFormat).write(day), time: at.slice(8), records: records.length };
  const rows = records.map(({ values, errors }, index) => {
    const codes = [...new Set(ofFile), ...errors].slice(0, most).map(codeOf);
    const status = codes.length === 0 ? layout.accepted : layout.rejected;
    const own = { ...facts, sequence: index + 1, status, errorCount: codes.length, errorCodes: codes.join("") };
    return lineOf(layout.record, own, { ...control, ...values });
  });
  return lineOf(layout.header, facts, control) + rows.join("") + lineOf(layout.trailer, facts, control);
}
