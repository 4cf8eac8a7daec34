import { compileValue } from "../expression/compile.ts";
import { Row, type RowText } from "../readers/row.ts";
import type { RunOptions } from "../run/options.ts";
import { Run } from "../run/run.ts";
import type { Spec } from "../spec/types.ts";
import { encodeText } from "../values/text.ts";
import { formatted, type Maker } from "./field-values.ts";

function fillRow(row: Row, { type, values }: RowText): Row {
  let at = 0;
  for (let index = 0; index < type.fields.length; index++) {
    row.starts[index] = at;
    at += values[index]!.length;
    row.ends[index] = at;
  }
  const text = values.join("");
  row.bytes = encodeText(text);
  if (row.bytes.length !== text.length) row.bytes = Uint8Array.from(text, (character) => character.charCodeAt(0));
  return row;
}

/** Works out the control fields that have `equals`, by running the engine over the sample's own rows. */
export class ControlTotals {
  private readonly run: Run;
  private readonly owed: { row: RowText; index: number; maker: Maker }[] = [];
  private readonly spare: Row[][];
  readonly needsRecords: boolean;

  constructor(
    private readonly spec: Spec,
    options: RunOptions,
    private readonly rows: RowText[],
    isGiven: (row: RowText, id: string) => boolean,
  ) {
    this.run = new Run({ ...spec, edits: [] }, { ...options, checkName: false, codeSets: undefined, findingCap: 0 });
    this.spare = spec.rows.map(() => []);
    const scope = this.run.context.scope.apart();
    for (const row of rows) {
      row.type.fields.forEach((field, index) => {
        if (field.equals === undefined || isGiven(row, field.id)) return;
        this.owed.push({ row, index, maker: formatted(field, compileValue(field.equals, scope)) });
      });
    }
    this.needsRecords = scope.uses.totals;
  }

  addRecord(rows: RowText[]): void {
    const used = this.spec.rows.map(() => 0);
    const filled = rows.map((text) => {
      const typeIndex = this.spec.rows.indexOf(text.type);
      const spare = this.spare[typeIndex]!;
      const place = used[typeIndex]!++;
      spare[place] ??= new Row(text.type, typeIndex);
      return fillRow(spare[place], text);
    });
    this.run.record(filled);
  }

  /** One field may equal another that is itself worked out, so this goes round a few times. */
  settle(): void {
    for (let round = 0; round < 3; round++) {
      for (const text of this.rows)
        this.run.control(fillRow(new Row(text.type, this.spec.rows.indexOf(text.type)), text));
      for (const { row, index, maker } of this.owed) row.values[index] = maker() || row.values[index]!;
    }
  }
}
