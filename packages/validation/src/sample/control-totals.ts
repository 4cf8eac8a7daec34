import { compileValue } from "../expression/compile.ts";
import { Row, type RowText } from "../readers/row.ts";
import type { RunOptions } from "../run/options.ts";
import { Run } from "../run/run.ts";
import type { Field, Spec } from "../spec/types.ts";
import { encodeText } from "../values/text.ts";
import { formatted, type Maker } from "./field-values.ts";

/** The spec without the record fields' checks, and which of those fields the control fields' totals could read. */
function forTotals(spec: Spec): { bare: Spec; isRead: (field: Field) => boolean } {
  const names = new Set<string>();
  const gather = (source: string): void => {
    for (const name of source.match(/[\w.]+/g)?.flatMap((dotted) => [dotted, ...dotted.split(".")]) ?? []) {
      if (names.has(name)) continue;
      names.add(name);
      gather([spec.let[name], ...Object.values(spec.lists[name]?.members ?? {}).flat()].join(" "));
      for (const id of Object.values(spec.lists[name]?.members ?? {}).flat()) names.add(id);
    }
  };
  for (const { role, fields } of spec.rows) if (role !== "record") gather(fields.map(({ equals }) => equals).join(" "));
  const unchecked = { threshold: undefined, required: undefined, forbidden: undefined, codeSets: undefined };
  const rows = spec.rows.map((type) => ({ ...type, fields: type.fields.map((field) => ({ ...field, ...unchecked })) }));
  const isNamed = ({ id, as, means }: Field): boolean => [id, as, means].some((name) => name && names.has(name));
  const parts = spec.rows.flatMap(({ fields }) => fields).filter(isNamed);
  return {
    bare: { ...spec, rows, edits: [] },
    isRead: (field) => isNamed(field) || parts.some(({ of }) => of === field.id),
  };
}

export function fillRow(row: Row, { type, values: all }: RowText, read?: boolean[]): Row {
  const values = read ? all.map((value, index) => (read[index] ? value : "")) : all;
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
  private readonly read: boolean[][];
  readonly needsRecords: boolean;

  constructor(
    private readonly spec: Spec,
    options: RunOptions,
    private readonly rows: RowText[],
    isGiven: (row: RowText, id: string) => boolean,
  ) {
    const { bare, isRead } = forTotals(spec);
    this.read = spec.rows.map(({ fields }) => fields.map(isRead));
    this.run = new Run(bare, { ...options, checkName: false, codeSets: undefined, findingCap: 0 });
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
      return fillRow(spare[place], text, this.read[typeIndex]);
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
