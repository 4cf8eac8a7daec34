import { compileValue } from "../expression/compile.ts";
import { compileKey } from "../expression/key.ts";
import type { Builtins, Scope } from "../expression/scope.ts";
import { bool, type ValueExpr } from "../expression/types.ts";
import type { RunState } from "../run/state.ts";
import { KeyHash, type KeyTable } from "../values/key-table.ts";

/** One number for each group, NaN until it is set. */
export class Column {
  private values = new Float64Array(0);

  get(group: number): number {
    return group < this.values.length ? this.values[group]! : Number.NaN;
  }

  set(group: number, value: number): void {
    if (group >= this.values.length) {
      const larger = new Float64Array(Math.max(1024, group * 2)).fill(Number.NaN);
      larger.set(this.values);
      this.values = larger;
    }
    this.values[group] = value;
  }
}

/** What an edit remembers of the earlier records that have the same key. */
export class GroupMemory {
  /** The current record's group, numbered from 1. Zero if it has no key. */
  group = 0;
  readonly hash = new KeyHash();
  readonly parts: ValueExpr[];
  readonly groups: KeyTable;
  private readonly key: () => boolean;
  private readonly updates: (() => void)[] = [];

  constructor(
    per: string[],
    scope: Scope,
    private readonly state: RunState,
  ) {
    this.parts = per.map((source) => compileValue(source, scope));
    this.key = compileKey(this.parts, this.hash);
    this.groups = state.groupsBy(per);
  }

  /** Whether an expression reads what earlier records of the group held. */
  get looksBack(): boolean {
    return this.updates.length > 0;
  }

  groupOf(high: number, low: number): number {
    const next = this.groups.size + 1;
    return this.groups.add(high, low, next) || next;
  }

  enterRecord(): boolean {
    // A helper keeps no groups of its own.
    this.group = !this.key() ? 0 : this.state.isHelper ? 1 : this.groupOf(this.hash.high, this.hash.low);
    return this.group > 0;
  }

  /** Called once all of the record's edits have run. */
  leaveRecord(): void {
    if (this.group > 0) for (const update of this.updates) update();
    this.group = 0;
  }

  functions(): Builtins {
    return {
      accepted: () => bool(() => this.state.recordErrors === 0),
      seen: (args) => {
        this.state.needsOrder = true;
        const test = args.bool(0);
        const met = new Column();
        this.updates.push(() => test() && met.set(this.group, 1));
        return bool(() => met.get(this.group) === 1);
      },
      previous: (args) => {
        this.state.needsOrder = true;
        const value = args.value(0);
        if (value.type !== "number" && value.type !== "date") throw new Error("previous() needs a number or a date");
        const last = new Column();
        this.updates.push(() => last.set(this.group, value.run()));
        return { type: value.type, run: () => last.get(this.group) };
      },
    };
  }
}
