import type { Spec } from "../../spec/types.ts";
import { Row, type RowSink } from "../row.ts";
import { checkEncoding } from "./encoding.ts";
import type { Faults } from "./faults.ts";
import { fillRow, isTaken, type Origin } from "./fill-row.ts";
import type { Layout, RowPlan } from "./layout.ts";
import type { Occurrence } from "./occurrence.ts";
import { chooses, EACH } from "./path.ts";
import { MAX_HELD, type Segments } from "./segments.ts";

function newRow({ type, typeIndex }: RowPlan): Row {
  const row = new Row(type, typeIndex);
  row.lines = new Int32Array(type.fields.length);
  row.columns = new Int32Array(type.fields.length);
  return row;
}

/** Makes the rows of each record and each control loop, and hands them to the sink. */
export class RowMaker {
  /** Rows to use again, by row type. */
  private readonly spares: Row[][] = [];
  private readonly lastControl: string[] = [];
  private readonly origin: Origin = { segment: 0, element: 0, repeat: 0 };
  private rows: Row[] = [];
  /** Of the row type being made: how many there are, and how many things its path has matched. */
  private made = 0;
  private matched = 0;

  constructor(
    private readonly layout: Layout,
    private readonly store: Segments,
    private readonly sink: RowSink,
    private readonly faults: Faults,
    private readonly spec: Spec,
  ) {}

  record(record: Occurrence, damaged: boolean): void {
    this.rows = [];
    let overflowed = false;
    for (const plan of this.layout.recordPlans) {
      const anchor = record.enclosing(plan.anchor);
      if (!anchor || isTaken(plan, record)) continue;
      this.made = this.matched = 0;
      this.descend(plan, anchor, 0);
      overflowed ||= this.made === MAX_HELD;
    }
    if (overflowed && !damaged) {
      const message = `This ${this.spec.noun[0]} has ${MAX_HELD} or more entries of one kind, too many to check. Remove what has been repeated.`;
      this.faults.raise({ rule: "x12.too-long", message, line: record.line, code: ["IK304", "5"] });
    }
    for (const row of this.rows) {
      row.damaged = damaged || overflowed;
      if (row.odd && !row.damaged) checkEncoding(row, this.spec.format, this.faults);
    }
    this.sink.record(this.rows);
  }

  /** A control row that repeats the values of the one before is left out, so that one bad value is found once. */
  control(occurrence: Occurrence): void {
    for (const plan of this.layout.controlPlans) {
      if (plan.loop !== occurrence.loop || !chooses(plan.steps.at(-1)?.keys ?? [], occurrence.qualifier)) continue;
      const row = newRow(plan);
      fillRow(row, plan, occurrence, { segment: 0, element: 0, repeat: 0 }, this.store);
      const values = plan.type.fields.map((_, at) => row.bytes.subarray(row.starts[at], row.ends[at]).join()).join(";");
      if (values === this.lastControl[plan.typeIndex]) continue;
      this.lastControl[plan.typeIndex] = values;
      row.bytes = row.bytes.slice(0, this.store.byteTop);
      if (row.odd) checkEncoding(row, this.spec.format, this.faults);
      this.sink.control(row);
    }
  }

  private descend(plan: RowPlan, within: Occurrence, depth: number): void {
    const step = plan.steps[depth];
    if (!step) {
      if (plan.path.segment) this.eachSegment(plan, within);
      else this.make(plan, within, 0, 0, 0);
      return;
    }
    let seen = 0;
    for (let at = 0; at < within.childCount; at++) {
      const child = within.children[at]!;
      if (child.loop !== step.loop || !chooses(step.keys, child.qualifier)) continue;
      if (++seen === (step.nth ?? seen)) this.descend(plan, child, depth + 1);
    }
  }

  private eachSegment(plan: RowPlan, within: Occurrence): void {
    const { store } = this;
    const { element } = plan.path;
    const wanted = plan.path.segment!;
    let seen = 0;
    for (let at = 0; at < within.segmentCount; at++) {
      const segment = within.segments[at]!;
      if (store.ids[segment] !== wanted.key || !chooses(wanted.keys, store.qualifiers[segment]!)) continue;
      if (++seen !== (wanted.nth ?? seen)) continue;
      if (element === undefined) this.make(plan, within, segment, 0, 0);
      else if (typeof element === "number") this.eachRepeat(plan, within, segment, element);
      else {
        for (let position = 1; position < store.sizes[segment]!; position++) {
          if (!chooses(element.keys, store.key(segment, position))) continue;
          if (++this.matched === (element.nth ?? this.matched)) this.eachRepeat(plan, within, segment, position);
        }
      }
    }
  }

  private eachRepeat(plan: RowPlan, within: Occurrence, segment: number, element: number): void {
    const { store } = this;
    if (element >= store.sizes[segment]!) return;
    const start = store.start(segment, element);
    const end = store.end(segment, element);
    if (start === end) return;
    let repeat = plan.path.repeat === EACH ? 1 : 0;
    this.make(plan, within, segment, element, repeat);
    if (repeat === 0) return;
    for (let at = start; at < end; at++) {
      if (store.bytes[at] === store.repetitionSeparator) this.make(plan, within, segment, element, ++repeat);
    }
  }

  private make(plan: RowPlan, within: Occurrence, segment: number, element: number, repeat: number): void {
    if (this.made === (plan.type.repeats ? MAX_HELD : 1)) return;
    this.spares[plan.typeIndex] ??= [];
    const spares = this.spares[plan.typeIndex]!;
    if (this.made === spares.length) spares.push(newRow(plan));
    const row = spares[this.made++]!;
    const { origin } = this;
    origin.segment = segment;
    origin.element = element;
    origin.repeat = repeat;
    fillRow(row, plan, within, origin, this.store);
    this.rows.push(row);
  }
}
