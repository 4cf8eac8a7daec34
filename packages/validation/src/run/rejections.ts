import { Column } from "../edits/group-memory.ts";
import type { Counts } from "../report/types.ts";

/** The weight of each record's findings. A finding that waits for the end of the file can still reject its record. */
export class Rejections {
  private readonly weights = new Column();

  /** `limit` is the weight that rejects a record, where the pass rule rejects any. */
  constructor(private readonly limit: number | undefined) {}

  add(record: number, weight: number): void {
    if (weight > 0 && this.limit !== undefined) this.weights.set(record, (this.weights.get(record) || 0) + weight);
  }

  counts(records: number): Pick<Counts, "rejected" | "rejectedInARow"> {
    const counts = { rejected: 0, rejectedInARow: 0 };
    for (let record = 1, run = 0; this.limit !== undefined && record <= records; record++) {
      run = this.weights.get(record) >= this.limit ? run + 1 : 0;
      if (run > 0) counts.rejected++;
      if (run > counts.rejectedInARow) counts.rejectedInARow = run;
    }
    return counts;
  }
}
