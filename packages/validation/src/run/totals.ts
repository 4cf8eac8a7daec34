import type { Arguments } from "../expression/arguments.ts";
import { compileKey } from "../expression/key.ts";
import { listFunctions, summand } from "../expression/list-functions.ts";
import type { Builtin, Builtins } from "../expression/scope.ts";
import { num } from "../expression/types.ts";
import { KeyHash, KeyTable } from "../values/key-table.ts";
import type { RunState } from "./state.ts";

const MOST_VALUES_COUNTED = 100_000;

/** Running totals over the file's records, which file-level edits read at the end. */
export class Totals {
  private readonly steps: (() => void)[] = [];

  constructor(private readonly state: RunState) {}

  addRecord(): void {
    const { steps } = this;
    for (let index = 0; index < steps.length; index++) steps[index]!();
  }

  /** `build` is given arguments that are read on each record, and returns the total so far. */
  private total(build: (args: Arguments) => () => number): Builtin {
    return (args) => {
      const inner = args.scope.apart();
      const result = build(args.within(inner));
      if (inner.uses.totals) throw new Error("one total cannot be taken of another");
      for (const need of inner.uses.needs) args.scope.uses.needs.add(need);
      args.scope.uses.totals = true;
      return num(() => (this.state.incomplete ? Number.NaN : result()));
    };
  }

  private sumOf(term: () => number): () => number {
    let sum = 0;
    this.steps.push(() => {
      sum += term();
    });
    return () => sum;
  }

  private exact(total: () => number): () => number {
    return () => (this.state.doubtful ? Number.NaN : total());
  }

  functions(): Builtins {
    const count = this.total((args) => {
      if (args.length === 0) return () => this.state.records;
      const test = args.bool(0);
      return this.exact(this.sumOf(() => (test() ? 1 : 0)));
    });
    const sum = this.total((args) => this.exact(this.sumOf(summand(args, 0))));
    return {
      count: (args) => (args.length === 3 ? listFunctions.count! : count)(args),
      sum: (args) => (args.length === 3 ? listFunctions.sum! : sum)(args),
      share: this.total((args) => {
        const test = args.bool(0);
        const among = args.length > 1 ? args.bool(1) : () => true;
        const whole = this.sumOf(() => (among() ? 1 : 0));
        const part = this.sumOf(() => (among() && test() ? 1 : 0));
        return () => (part() * 100) / whole();
      }),
      countOf: this.total((args) => {
        const [value, wanted] = [args.text(0).run, args.text(1).run];
        const counts = new Map<string | undefined, number>();
        this.steps.push(() => {
          const found = value();
          if (counts.size < MOST_VALUES_COUNTED) counts.set(found, (counts.get(found) ?? 0) + 1);
        });
        return this.exact(() => {
          const text = wanted();
          return text === undefined || counts.size >= MOST_VALUES_COUNTED ? Number.NaN : (counts.get(text) ?? 0);
        });
      }),
      distinct: this.total((args) => {
        const hash = new KeyHash();
        const key = compileKey(args.values(), hash);
        const seen = new KeyTable();
        this.steps.push(() => {
          if (key()) seen.add(hash.high, hash.low, 1);
        });
        return this.exact(() => seen.size);
      }),
    };
  }
}
