interface Fragment {
  first: number[];
  last: number[];
  optional: boolean;
}

export interface GrammarState {
  name: string;
  /** By row key, the state after such a row. */
  next: Map<string, GrammarState>;
  mayEnd: boolean;
}

/** A spec's `order`, as a state machine over row keys. */
export class Grammar {
  /** Every key, in the order written. */
  readonly keys: string[] = [];
  readonly recordKeys = new Set<string>();
  /** The keys that can open a record. */
  readonly openers = new Set<string>();
  readonly start: GrammarState;
  private readonly repeating = new Set<string>();
  private readonly optional = new Set<number>();
  private readonly follow: Set<number>[] = [];
  private readonly tokens: string[];
  private inRecord = false;

  constructor(order: string) {
    this.tokens = order.match(/[()<>|?*+]|[^\s()<>|?*+]+/g) ?? [];
    const whole = this.choice();
    if (this.tokens.length > 0) throw new Error(`order has a stray ${this.tokens[0]}`);
    if (this.recordKeys.size === 0) throw new Error("order must hold the record between < and >");
    const states = new Map<string, GrammarState>();
    const build = (candidates: number[], mayEnd: boolean): GrammarState => {
      const name = `${[...new Set(candidates)].sort()}/${mayEnd}`;
      const known = states.get(name);
      if (known) return known;
      const state: GrammarState = { name, next: new Map(), mayEnd };
      states.set(name, state);
      for (const key of new Set(candidates.map((at) => this.keys[at]!))) {
        const taken = candidates.filter((at) => this.keys[at] === key);
        const following = taken.flatMap((at) => [...this.follow[at]!]);
        state.next.set(
          key,
          build(
            following,
            taken.some((at) => whole.last.includes(at)),
          ),
        );
      }
      return state;
    };
    this.start = build(whole.first, whole.optional);
  }

  /** Whether one record, or for a control row the file, can hold several such rows. */
  repeats(key: string): boolean {
    return this.repeating.has(key);
  }

  /** Whether every record, or for a control row every file, must hold such a row. */
  isMandatory(key: string): boolean {
    return this.keys.some((other, at) => other === key && !this.optional.has(at));
  }

  /** The fewest rows that would have to come first for `reached` to hold. Undefined if none would do. */
  skip(
    from: GrammarState,
    reached: (state: GrammarState) => boolean,
  ): { keys: string[]; state: GrammarState } | undefined {
    const paths = new Map([[from, [] as string[]]]);
    for (const [state, keys] of paths) {
      if (reached(state)) return { keys, state };
      for (const [key, next] of state.next) if (!paths.has(next)) paths.set(next, [...keys, key]);
    }
    return undefined;
  }

  private choice(): Fragment {
    const from = this.keys.length;
    const branches = [this.sequence()];
    const sizes = [this.keys.length];
    while (this.tokens[0] === "|") {
      this.tokens.shift();
      branches.push(this.sequence());
      sizes.push(this.keys.length);
    }
    const inBranch = (key: string, branch: number): boolean =>
      this.keys.slice(sizes[branch - 1] ?? from, sizes[branch]).includes(key);
    for (let at = from; at < this.keys.length; at++) {
      if (!branches.every((_, branch) => inBranch(this.keys[at]!, branch))) this.optional.add(at);
    }
    return {
      first: branches.flatMap(({ first }) => first),
      last: branches.flatMap(({ last }) => last),
      optional: branches.some(({ optional }) => optional),
    };
  }

  private sequence(): Fragment {
    let whole: Fragment = { first: [], last: [], optional: true };
    while (this.tokens.length > 0 && !")>|".includes(this.tokens[0]!)) {
      const part = this.repeated();
      this.link(whole.last, part.first);
      whole = {
        first: whole.optional ? [...whole.first, ...part.first] : whole.first,
        last: part.optional ? [...whole.last, ...part.last] : part.last,
        optional: whole.optional && part.optional,
      };
    }
    return whole;
  }

  private repeated(): Fragment {
    const from = this.keys.length;
    const part = this.atom();
    if (!"?*+".includes(this.tokens[0] ?? "none")) return part;
    const mark = this.tokens.shift();
    if (mark !== "?") this.link(part.last, part.first);
    for (let at = from; at < this.keys.length; at++) {
      const key = this.keys[at]!;
      // A mark outside the angle brackets repeats the record, not the rows within it.
      if (this.recordKeys.has(key) && !this.inRecord) continue;
      if (mark !== "?") this.repeating.add(key);
      if (mark !== "+") this.optional.add(at);
    }
    return { ...part, optional: part.optional || mark !== "+" };
  }

  private atom(): Fragment {
    const token = this.tokens.shift()!;
    if (token === "(" || token === "<") {
      if (token === "<") this.inRecord = true;
      const inner = this.choice();
      if (this.tokens.shift() !== (token === "(" ? ")" : ">")) throw new Error(`order does not close its ${token}`);
      if (token === "(") return inner;
      this.inRecord = false;
      for (const at of inner.first) this.openers.add(this.keys[at]!);
      return inner;
    }
    if ("?*+".includes(token)) throw new Error(`order has a stray ${token}`);
    if (this.inRecord) this.recordKeys.add(token);
    this.follow.push(new Set());
    const at = this.keys.push(token) - 1;
    return { first: [at], last: [at], optional: false };
  }

  private link(from: number[], to: number[]): void {
    for (const at of from) for (const next of to) this.follow[at]!.add(next);
  }
}
