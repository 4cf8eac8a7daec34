import type { Cursor, FieldRef } from "../expression/types.ts";
import { EMPTY, type Row, VALID } from "../readers/row.ts";

/** A field that shows, without running an expression, that there is nothing to do. */
export interface Guard {
  ref: FieldRef;
  /** There is nothing to do while the field is empty, or valid and above this. */
  above: number;
}

/** The guards of a list of tasks, as far as they are on one row type. */
export class Guards {
  private readonly indexes: Int32Array;
  private readonly limits: Float64Array;
  /** After `select`, the tasks that are left. */
  readonly selected: Int32Array;

  constructor(guards: (Guard | undefined)[], cursor: Cursor) {
    this.indexes = Int32Array.from(guards, (guard) => (guard?.ref.cursor === cursor ? guard.ref.indexes[0]! : -1));
    this.limits = Float64Array.from(guards, (guard) => guard?.above ?? Number.POSITIVE_INFINITY);
    this.selected = new Int32Array(guards.length);
  }

  /** Lists the tasks that this row leaves to be done, and counts them. */
  select({ states, numbers }: Row): number {
    const { indexes, limits, selected } = this;
    let count = 0;
    for (let task = 0; task < indexes.length; task++) {
      const index = indexes[task]!;
      if (index >= 0) {
        const state = states[index];
        if (state === EMPTY || (state === VALID && numbers[index]! > limits[task]!)) continue;
      }
      selected[count++] = task;
    }
    return count;
  }
}

export const whilePresent = (ref: FieldRef | undefined): Guard | undefined =>
  ref && { ref, above: Number.POSITIVE_INFINITY };
