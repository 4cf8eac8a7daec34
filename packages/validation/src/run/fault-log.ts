import type { Fault } from "../readers/row.ts";
import { structureRules } from "../readers/structure-rules.ts";
import { findField } from "../spec/field-index.ts";
import type { Spec } from "../spec/types.ts";
import { grouped, listed } from "../values/wording.ts";
import type { FindingLog, Tally } from "./finding-log.ts";

/** Whether a fault on so many rows is one of the whole file. */
export const isNearlyAll = (count: number, of: number): boolean => count > 3 && count >= of * 0.9;

const LINES_NAMED = 10;

/** Logs faults of structure, so that a cause which spoils every row is named once. */
export class FaultLog {
  private readonly causes = new Map<string, { count: number; faults: Fault[] }>();

  constructor(
    private readonly spec: Spec,
    private readonly log: FindingLog,
  ) {}

  add(fault: Fault): void {
    if (fault.cause === undefined) {
      this.record(fault);
      return;
    }
    const key = `${fault.rule}\n${fault.cause}`;
    const group = this.causes.get(key) ?? { count: 0, faults: [] };
    this.causes.set(key, group);
    const kept = fault.rowsOfItsKind ? Math.max(this.tallyOf(fault).cap, LINES_NAMED + 1) : LINES_NAMED + 1;
    if (++group.count <= kept) group.faults.push(fault);
  }

  finish(): void {
    for (const { count, faults } of this.causes.values()) {
      const [first, ...others] = faults as [Fault, ...Fault[]];
      if (first.rowsOfItsKind && !isNearlyAll(count, first.rowsOfItsKind())) {
        for (const fault of faults) this.record(fault);
        this.tallyOf(first).count += count - faults.length;
        continue;
      }
      const lines = others.slice(0, LINES_NAMED).map(({ line }) => String(line));
      if (count - 1 > lines.length) lines.push(`${grouped(count - 1 - lines.length)} more`);
      const echo = count > 1 ? ` The same is true of line${count > 2 ? "s" : ""} ${listed(lines, "and")}.` : "";
      this.record({ ...first, message: first.message + echo });
    }
  }

  private tallyOf({ rule }: Fault): Tally {
    const [id, category] = [this.spec.structure[rule]?.id ?? rule, structureCategory(this.spec, rule)];
    return this.log.tally({ rule: id, category, title: structureRules[rule] ?? rule, entry: "format" });
  }

  private record(fault: Fault): void {
    const tally = this.tallyOf(fault);
    if (!this.log.count(tally)) return;
    const { line, column, field } = fault;
    const fieldName = field === undefined ? undefined : findField(this.spec, field)?.field.name;
    this.log.list(tally, this.spec.structure[fault.rule]?.message ?? fault.message, { line, column, field, fieldName });
  }
}

const DEFAULT_CATEGORIES: Record<string, string> = { "row.extra-column": "warning" };

export const structureCategory = (spec: Spec, rule: string): string =>
  spec.structure[rule]?.category ?? DEFAULT_CATEGORIES[rule] ?? "fatal";
