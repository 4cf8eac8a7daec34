import { fieldText } from "../expression/field-access.ts";
import { fileFact } from "../names/file-name.ts";
import type { Row, RowText } from "../readers/row.ts";
import type { Period } from "../report/types.ts";
import type { ByteSource, RunOptions } from "../run/options.ts";
import { ControlTotals } from "../sample/control-totals.ts";
import { lineWriter } from "../sample/line-writer.ts";
import { headingsRow } from "../sample/row-maker.ts";
import type { Spec } from "../spec/types.ts";
import { encodeText } from "../values/text.ts";
import { scanRecords } from "./scan-records.ts";

interface WholeFile {
  /** The variant by which it was read. */
  spec: Spec;
  options: RunOptions;
  open(): Promise<ByteSource>;
}

const textsOf = (row: Row): RowText => ({
  type: row.type,
  values: row.type.fields.map((_, index) => fieldText(row, index)),
});

async function* readMonth(
  { spec, options, open }: WholeFile,
  { from, to }: Period,
  onRecord: (rows: RowText[]) => void,
  onControl?: (row: RowText, isLeading: boolean) => void,
): AsyncGenerator<void> {
  yield* scanRecords(spec, await open(), { ...options, checkName: false }, (scan) => {
    const day = `(${spec.pass.byMonthOf})`;
    const isInMonth = scan.condition(`${day} >= '${from}' && ${day} <= '${to}'`);
    return {
      control: (row) => onControl?.(textsOf(row), scan.number() === 0),
      record: (rows) => void (isInMonth() && onRecord(rows.map(textsOf))),
    };
  });
}

/**
 * One month of a file whose months are judged alone, as if it had been sent by itself. The file is read twice, since a
 * header may hold totals.
 */
export async function* cutMonth(file: WholeFile, month: Period): AsyncGenerator<Uint8Array> {
  const { spec } = file;
  const facts = { ...file.options, period: month };
  const [leading, closing]: [RowText[], RowText[]] = [[], []];
  const control = spec.rows
    .filter(({ role }) => role === "control")
    .map((type) => ({ type, values: type.fields.map(() => "") }));
  const totals = new ControlTotals(spec, facts, control, () => false);

  function keep({ type, values }: RowText, isLeading: boolean): void {
    const described = spec.rows.find(({ key }) => key === type.headingsOf);
    const row = control.find((one) => one.type.key === type.key)!;
    row.values = described
      ? headingsRow(type, described).values
      : type.fields.map(
          (field, at) => (field.means?.startsWith("file.period") && fileFact(spec, field, facts)) || values[at]!,
        );
    (isLeading ? leading : closing).push(row);
  }
  const own = (rows: RowText[]): RowText[] =>
    rows.map(({ type, values }) => ({ type: spec.rows.find(({ key }) => key === type.key)!, values }));
  for await (const _ of readMonth(file, month, (rows) => totals.addRecord(own(rows)), keep));
  totals.settle();

  const writer = lineWriter(spec.format);
  const pieces = [writer.open(leading)];
  for await (const _ of readMonth(file, month, (rows) => pieces.push(writer.record(rows))))
    yield encodeText(pieces.splice(0).join(""));
  yield encodeText(writer.close(closing));
}
