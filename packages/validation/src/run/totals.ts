import type { Arguments } from "../expression/arguments.ts";
import { compileKey } from "../expression/key.ts";
import { listFunctions, summand } from "../expression/list-functions.ts";
import type { Builtin, Builtins } from "../expression/scope.ts";
import { type BoolExpr, type NumberExpr, num, type ValueExpr } from "../expression/types.ts";
import { type Counter, IntLog } from "../parallel/mergeable.ts";
import { KeyHash, KeyTable } from "../values/key-table.ts";
import type { RunState } from "./state.ts";

const MOST_VALUES_COUNTED = 100_000;

const HASHES_AT_ONCE = 1000;

/** What one total does with each record, and the same in a form from which a record program can be written. */
export interface TotalStep {
  run(): void;
  /** Counts the records that meet every test. */
  count?: { tests: BoolExpr[]; into: Counter };
  sum?: { term: NumberExpr; into: Counter };
  /** `add` takes a key's hash as two numbers, and any number of keys. */
  distinct?: { parts: ValueExpr[]; add: (hashes: Int32Array) => void };
}

/** Running totals over the file's records, which file-level edits read at the end. */
export class Totals {
  readonly steps: TotalStep[] = [];

  constructor(private readonly state: RunState) {}

  addRecord(): void {
    const { steps } = this;
    for (let index = 0; index < steps.length; index++) steps[index]!.run();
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

  private countOf(...tests: BoolExpr[]): () => number {
    const into = this.state.counter();
    const run = (): void => {
      for (const test of tests) if (!test.run()) return;
      into.value++;
    };
    this.steps.push({ run, count: { tests, into } });
    return () => into.value;
  }

  private sumOf(args: Arguments): () => number {
    const into = this.state.counter();
    const term = summand(args, 0);
    const run = (): void => {
      into.value += term();
    };
    this.steps.push({ run, sum: { term: args.any(0) as NumberExpr, into } });
    return () => into.value;
  }

  private distinct(parts: ValueExpr[]): () => number {
    const hash = new KeyHash();
    const key = compileKey(parts, hash);
    const seen = new KeyTable(false);
    const noted = new IntLog();
    const add = (hashes: Int32Array): void => {
      seen.fetch(hashes, 1, 2);
      for (let at = 0; at < hashes.length; at += 2) seen.add(hashes[at]!, hashes[at + 1]!);
    };
    const flush = (): number => {
      add(noted.values.subarray(0, noted.length));
      noted.length = 0;
      return seen.size;
    };
    this.state.merging({ take: () => noted.take(), add });
    const run = (): void => {
      if (!key()) return;
      const { length, values } = noted;
      if (length > 0 && values[length - 1] === hash.low && values[length - 2] === hash.high) return;
      noted.push(hash.high);
      noted.push(hash.low);
      if (length > HASHES_AT_ONCE && !this.state.isHelper) flush();
    };
    const note = (hashes: Int32Array): void => noted.pushAll(hashes);
    this.steps.push({ run, distinct: { parts, add: this.state.isHelper ? note : add } });
    return flush;
  }

  private exact(total: () => number): () => number {
    return () => (this.state.doubtful ? Number.NaN : total());
  }

  functions(): Builtins {
    const count = this.total((args) => {
      if (args.length === 0) return () => this.state.records;
      return this.exact(this.countOf(args.boolExpr(0)));
    });
    const sum = this.total((args) => this.exact(this.sumOf(args)));
    return {
      count: (args) => (args.length === 3 ? listFunctions.count! : count)(args),
      sum: (args) => (args.length === 3 ? listFunctions.sum! : sum)(args),
      share: this.total((args) => {
        const test = args.boolExpr(0);
        const among = args.length > 1 ? [args.boolExpr(1)] : [];
        const whole = this.countOf(...among);
        const part = this.countOf(...among, test);
        return () => (part() * 100) / whole();
      }),
      countOf: this.total((args) => {
        this.state.needsOrder = true;
        const [value, wanted] = [args.text(0).run, args.text(1).run];
        const counts = new Map<string | undefined, number>();
        const run = (): void => {
          const found = value();
          if (counts.size < MOST_VALUES_COUNTED) counts.set(found, (counts.get(found) ?? 0) + 1);
        };
        this.steps.push({ run });
        return this.exact(() => {
          const text = wanted();
          return text === undefined || counts.size >= MOST_VALUES_COUNTED ? Number.NaN : (counts.get(text) ?? 0);
        });
      }),
      distinct: this.total((args) => this.exact(this.distinct(args.values()))),
    };
  }
}
