import { Cursor } from "../expression/types.ts";
import { Counter, type Mergeable } from "../parallel/mergeable.ts";
import { Grammar } from "../readers/grammar.ts";
import { Row, UNREAD } from "../readers/row.ts";
import type { Spec } from "../spec/types.ts";
import { KeyTable } from "../values/key-table.ts";

/** Where a run has got to. Compiled expressions read it. */
export class RunState {
  /** By row type: the row that a bare field name reads. */
  readonly current: Cursor[];
  /** By row type: the rows of this record, or for control rows those of the file so far. */
  readonly rows: Row[][];
  private readonly absent: Row[];
  private readonly recordTypes: number[];
  records = 0;
  inRecord = false;
  recordErrors = 0;
  /** Changes whenever a remembered value may no longer hold. */
  stamp = 1;
  bytes = 0;
  /** Some record could not be read whole, so sums prove nothing. */
  doubtful = false;
  /** Part of the file is lost, so not even its count does. */
  incomplete = false;

  /** The line on which the current record starts. */
  line = 0;
  /** Some edit or total can only be worked out one record after another. */
  needsOrder = false;
  readonly mergeables: Mergeable[] = [];
  private readonly groupTables = new Map<string, KeyTable>();

  constructor(
    spec: Spec,
    readonly isHelper = false,
  ) {
    const grammar = new Grammar(spec.order);
    this.absent = spec.rows.map((type, index) => {
      const row = new Row(type, index);
      // The reader reports a missing row once. Its fields are then unknown rather than empty.
      if (type.role === "name" || grammar.isMandatory(type.key)) row.states.fill(UNREAD);
      return row;
    });
    this.current = this.absent.map((row) => new Cursor(row));
    this.rows = spec.rows.map(() => []);
    this.recordTypes = spec.rows.flatMap((type, index) => (type.role === "record" ? [index] : []));
  }

  merging<T extends Mergeable>(part: T): T {
    this.mergeables.push(part);
    return part;
  }

  /** Edits that group records by the same key number their groups in one table. */
  groupsBy(key: string[]): KeyTable {
    const name = JSON.stringify(key);
    if (!this.groupTables.has(name)) this.groupTables.set(name, new KeyTable());
    return this.groupTables.get(name)!;
  }

  counter(): Counter {
    return this.merging(new Counter());
  }

  enterRecord(rows: readonly Row[]): void {
    this.line = rows[0]!.line;
    this.inRecord = true;
    this.recordErrors = 0;
    this.records++;
    if (rows.length === 1 && this.recordTypes.length === 1 && !rows[0]!.type.repeats) {
      this.rows[rows[0]!.typeIndex]![0] = rows[0]!;
      this.rewind(rows[0]!.typeIndex);
      return;
    }
    for (const type of this.recordTypes) this.rows[type]!.length = 0;
    for (const row of rows) this.rows[row.typeIndex]!.push(row);
    for (const type of this.recordTypes) this.rewind(type);
  }

  /** Makes bare field names read this row. */
  focus(row: Row): void {
    this.current[row.typeIndex]!.row = row;
    this.stamp++;
  }

  /** Makes bare field names read the first row of the type again. */
  rewind(type: number): void {
    this.focus(this.rows[type]![0] ?? this.absent[type]!);
  }
}
