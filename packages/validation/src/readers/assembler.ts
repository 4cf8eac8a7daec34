import type { Kernel } from "../kernel/kernel.ts";
import { findField } from "../spec/field-index.ts";
import type { RowType, Spec } from "../spec/types.ts";
import { textOf } from "../values/text.ts";
import { listed, lowerFirst } from "../values/wording.ts";
import { Grammar, type GrammarState } from "./grammar.ts";
import { Row, type RowSink } from "./row.ts";

const MOST_ROWS_IN_A_RECORD = 50_000;
const ROW_BYTES_FOR_A_FIELD = 17;

export function rowWords({ name, match }: RowType): string {
  const code = match[0]?.is.length === 1 ? ` (${match[0].is[0]})` : "";
  return `${lowerFirst(name)}${/\b(row|record|line)s?$/i.test(name) ? "" : " row"}${code}`;
}

/** Checks the order of rows and gathers them into records. */
export class Assembler {
  /** Rows seen so far, by type. */
  private readonly counts: number[];
  private readonly grammar: Grammar;
  private readonly opens: boolean[];
  readonly isSingleRow: boolean;
  private readonly groupBy: number | undefined;
  private readonly spare: Row[][];
  private readonly single: Row[] = [];
  private state: GrammarState;
  private record: Row[] = [];
  private recordKey = "";
  /** Rows that were reported missing and may still turn up. */
  private readonly owed = new Set<string>();

  constructor(
    private readonly spec: Spec,
    private readonly sink: RowSink,
    private readonly kernel: Kernel | undefined,
  ) {
    this.grammar = new Grammar(spec.order);
    this.state = this.grammar.start;
    this.counts = spec.rows.map(() => 0);
    this.spare = spec.rows.map(() => []);
    this.opens = spec.rows.map(({ key }) => this.grammar.openers.has(key));
    const recordTypes = spec.rows.filter(({ role }) => role === "record");
    this.isSingleRow = recordTypes.length === 1 && !recordTypes[0]!.repeats;
    this.groupBy = spec.groupBy === undefined ? undefined : findField(spec, spec.groupBy)?.index;
  }

  opensRecords(typeIndex: number): boolean {
    return this.opens[typeIndex]!;
  }

  allows(type: RowType): boolean {
    return this.state.next.has(type.key) || this.opensSecondFile(type);
  }

  opensSecondFile({ key, role }: RowType): boolean {
    return this.state.next.size === 0 && role === "control" && this.grammar.start.next.has(key) && !this.owed.has(key);
  }

  /** The place in the grammar, and how many control rows have led to it. */
  get position(): string {
    const controls = this.counts.filter((_, typeIndex) => this.spec.rows[typeIndex]!.role !== "record");
    return `${this.state.name} ${controls} ${[...this.owed]}`;
  }

  skipRecords(count: number): void {
    this.counts[this.opens.indexOf(true)]! += count;
  }

  private makeRow(typeIndex: number): Row {
    const type = this.spec.rows[typeIndex]!;
    const inKernel = type.role === "record" && this.kernel?.hasRoom(type.fields.length * ROW_BYTES_FOR_A_FIELD);
    return new Row(type, typeIndex, inKernel ? this.kernel : undefined);
  }

  newRow(typeIndex: number, line: number): Row {
    const row = this.spare[typeIndex]!.pop() ?? this.makeRow(typeIndex);
    row.line = line;
    row.damaged = false;
    row.unread = undefined;
    return row;
  }

  add(row: Row): void {
    this.counts[row.typeIndex]!++;
    const next = this.state.next.get(row.type.key);
    if (next !== undefined) this.state = next;
    else if (!this.recover(row)) return;
    if (row.type.role !== "record") {
      this.closeRecord();
      this.sink.control(row);
    } else if (this.isSingleRow) {
      this.single[0] = row;
      this.sink.record(this.single);
      this.spare[row.typeIndex]!.push(row);
    } else {
      if (this.opensRecord(row)) this.closeRecord();
      if (this.record.length < MOST_ROWS_IN_A_RECORD) this.record.push(row);
      else if (!this.record[0]!.damaged) this.refuseRecord();
    }
  }

  private refuseRecord(): void {
    this.record[0]!.damaged = true;
    const message = `This ${this.spec.noun[0]} has more than ${MOST_ROWS_IN_A_RECORD} rows. Check that each one starts as it should.`;
    this.sink.fault({ rule: "row.order", line: this.record[0]!.line, message });
  }

  private opensRecord(row: Row): boolean {
    if (!this.opens[row.typeIndex]) return false;
    if (this.groupBy === undefined || !row.type.repeats) return true;
    const before = this.recordKey;
    this.recordKey = textOf(row.bytes, row.starts[this.groupBy]!, row.ends[this.groupBy]!).trim();
    return row.damaged || this.recordKey === "" || this.recordKey !== before;
  }

  private closeRecord(): void {
    if (this.record.length === 0) return;
    this.sink.record(this.record);
    for (const row of this.record) this.spare[row.typeIndex]!.push(row);
    this.record = [];
    if (this.owed.size > 0) for (const key of this.grammar.recordKeys) this.owed.delete(key);
  }

  private named(keys: string[]): string {
    return listed(
      keys.map((key) => `the ${rowWords(this.spec.rows.find((type) => type.key === key)!)}`),
      "and",
    );
  }

  /** Reports a row that the grammar does not expect, and tells whether to read it all the same. */
  private recover(row: Row): boolean {
    const { key, role, repeats } = row.type;
    if (this.owed.delete(key)) return true;
    const path = this.grammar.skip(this.state, (state) => state.next.has(key));
    const reopens = path?.keys.some((skipped) => this.grammar.openers.has(skipped)) ?? false;
    if (path && !(reopens && this.record.length > 0 && path.keys.length > 1)) {
      if (reopens || this.opens[row.typeIndex]) this.closeRecord();
      for (const skipped of path.keys) {
        if (!this.opens[row.typeIndex] || !this.grammar.recordKeys.has(skipped)) this.owed.add(skipped);
      }
      const missing = this.named(path.keys);
      const message = `Before this ${rowWords(row.type)} there must be ${missing}. Add what is missing, or put the rows in order.`;
      const rowsOfItsKind = (): number => this.counts[row.typeIndex]!;
      this.sink.fault({ rule: "row.order", line: row.line, message, cause: `${missing} ${key}`, rowsOfItsKind });
      this.state = path.state.next.get(key)!;
      return true;
    }
    const isSecond =
      role === "record" ? this.record.some(({ type }) => type === row.type) : this.counts[row.typeIndex]! > 1;
    const isExtra = isSecond && !repeats && !this.opens[row.typeIndex];
    const message = isExtra
      ? `This is a second ${rowWords(row.type)}, and ${role === "record" ? `a ${this.spec.noun[0]}` : "the file"} has only one. Remove one of them.`
      : `This ${rowWords(row.type)} is out of place. Put the rows in the guide's order.`;
    this.sink.fault({ rule: "row.order", line: row.line, message, cause: path ? undefined : key });
    return !isExtra;
  }

  finish(wasCutOff: boolean): void {
    const missing = this.grammar.skip(this.state, ({ mayEnd }) => mayEnd)?.keys ?? [];
    // What the last record lacks is lost with the end of the file, and is no fault of its own.
    if (this.record[0] && (wasCutOff || missing.some((key) => this.grammar.recordKeys.has(key))))
      this.record[0].damaged = true;
    this.closeRecord();
    if (missing.length === 0 || wasCutOff) return;
    const message = `The file ends without ${this.named(missing)}, so it may have been cut off. Send it whole.`;
    this.sink.fault({ rule: "row.order", message });
    this.sink.incomplete();
  }
}
