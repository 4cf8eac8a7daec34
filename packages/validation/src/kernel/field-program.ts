import type { FieldPlan } from "../fields/field-plan.ts";
import { EMPTY, type Row } from "../readers/row.ts";
import type { Kernel } from "./kernel.ts";
import { type LaidField, layBands, layFields, roomFor } from "./plan-layout.ts";

/** How kernel/check-row.ts is told that a value is a blank. */
const BLANK = Number.POSITIVE_INFINITY;

/** One row type's field plans, in the form that the kernel follows. */
export class FieldProgram {
  /** After `check`, the indexes of the fields that the engine must check itself. */
  readonly doubts: Int32Array;
  private readonly address: number;
  private readonly fields: LaidField[];

  private constructor(
    private readonly kernel: Kernel,
    plans: FieldPlan[],
  ) {
    this.doubts = kernel.allocate(Int32Array, plans.length);
    this.fields = layFields(kernel, plans);
    this.address = layBands(kernel, this.fields);
  }

  static create(kernel: Kernel, plans: FieldPlan[]): FieldProgram | undefined {
    return kernel.hasRoom(roomFor(plans)) ? new FieldProgram(kernel, plans) : undefined;
  }

  /** The number of doubts, or -1 if the kernel cannot see this row. */
  check({ addresses, odd, bytes }: Row): number {
    if (addresses === undefined || odd || bytes !== this.kernel.loaded) return -1;
    const { starts, ends, states, numbers } = addresses;
    const { address, fields, doubts } = this;
    return this.kernel.calls.checkRow(address, fields.length, starts, ends, states, numbers, doubts.byteOffset);
  }

  /** Tells the kernel of a value that the engine has just accepted. */
  learn(row: Row, index: number, rawEnd: number): void {
    const { plan, learned, pairs, steps } = this.fields[index]!;
    // The engine has emptied the slice of a blank value, so its end is found again.
    const start = row.starts[index]!;
    let end = rawEnd;
    while (end > start && row.bytes[end - 1] === 32) end--;
    if (end === start) return;
    const isSpecial = plan.special !== undefined && plan.special.indexOf(row.bytes, start, end) >= 0;
    if (steps !== undefined && !isSpecial) steps.learn(row.bytes.subarray(start, end));
    else if (pairs > 0) {
      const answer = row.states[index] === EMPTY ? BLANK : plan.number || plan.date ? row.numbers[index]! : Number.NaN;
      this.kernel.calls.remember(learned, pairs - 1, start, end - start, 1, answer);
    }
  }
}
