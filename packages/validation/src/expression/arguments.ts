import type { ASTNode } from "@marcbachmann/cel-js";
import { parseIsoDate } from "../values/days.ts";
import type { Compile, Scope } from "./scope.ts";
import type { BoolExpr, ItemExpr, ItemList, NumberExpr, TextExpr } from "./types.ts";
import { constantNumber, type Expr, type FieldRef, isValue, refOf, type Truth, type ValueExpr } from "./types.ts";

const WORDS: Record<Expr["type"], string> = {
  bool: "a condition",
  number: "a number",
  date: "a date",
  text: "text",
  item: "a slot",
  list: "a list",
  values: "a list of values",
  choices: "a list of choices",
};

export const typeWords = (expr: Expr): string => WORDS[expr.type];

/** Reads a quoted date as a date where the other side is one. */
export function matchedTo(expr: Expr, model: Expr): Expr {
  if (model.type !== "date" || expr.type !== "text" || expr.constant === undefined) return expr;
  const day = parseIsoDate(expr.constant);
  if (Number.isNaN(day)) throw new Error(`'${expr.constant}' is not a date written YYYY-MM-DD`);
  return constantNumber(day, "date");
}

export function expectType<T extends Expr["type"]>(expr: Expr, type: T, what: string): Expr & { type: T } {
  if (expr.type !== type) throw new Error(`${what} needs ${WORDS[type]}, not ${typeWords(expr)}`);
  return expr as Expr & { type: T };
}

/** Brings values to one type, or says why they cannot be. */
export function unify(exprs: Expr[], what: string): ValueExpr[] {
  const model = exprs.find(({ type }) => type === "date") ?? exprs[0]!;
  return exprs.map((given) => {
    const expr = matchedTo(given, model);
    if (isValue(expr) && expr.type === model.type) return expr;
    throw new Error(`${what} cannot mix ${typeWords(model)} with ${typeWords(expr)}; convert with text() or number()`);
  });
}

/** The arguments of one call, each compiled when it is asked for. A method's receiver is the first. */
export class Arguments {
  readonly compiled: Expr[] = [];

  constructor(
    readonly name: string,
    readonly nodes: ASTNode[],
    readonly scope: Scope,
    private readonly compile: Compile,
  ) {}

  get length(): number {
    return this.nodes.length;
  }

  /** Whether the function took every argument that it was given. */
  get allRead(): boolean {
    return this.nodes.every((_, index) => index in this.compiled);
  }

  /** The same arguments, for those that must be compiled in another scope. */
  within(scope: Scope): Arguments {
    return Object.assign(new Arguments(this.name, this.nodes, scope, this.compile), { compiled: this.compiled });
  }

  any(index: number): Expr {
    const node = this.nodes[index];
    if (!node) throw new Error(`${this.name}() needs more arguments`);
    this.compiled[index] ??= this.compile(node, this.scope);
    return this.compiled[index];
  }

  value(index: number): ValueExpr {
    return unify([this.any(index)], `${this.name}()`)[0]!;
  }

  values(): ValueExpr[] {
    return this.nodes.map((_, index) => this.value(index));
  }

  bool(index: number): () => Truth {
    return this.boolExpr(index).run;
  }

  boolExpr(index: number): BoolExpr {
    return expectType(this.any(index), "bool", `${this.name}()`);
  }

  number(index: number): () => number {
    return expectType(this.any(index), "number", `${this.name}()`).run;
  }

  date(index: number): () => number {
    return this.dateExpr(index).run;
  }

  dateExpr(index: number): NumberExpr {
    return expectType(matchedTo(this.any(index), constantNumber(0, "date")), "date", `${this.name}()`);
  }

  text(index: number): TextExpr {
    return expectType(this.any(index), "text", `${this.name}()`);
  }

  item(index: number): ItemExpr {
    return expectType(this.any(index), "item", `${this.name}()`);
  }

  list(index: number): ItemList {
    return expectType(this.any(index), "list", `${this.name}()`).list;
  }

  field(index: number): FieldRef {
    const ref = refOf(this.any(index));
    if (!ref) throw new Error(`${this.name}() needs a field`);
    return ref;
  }

  /** Quoted text, or a list of it. Undefined if the argument is anything else. */
  quotedList(index: number): string[] | undefined {
    const expr = this.any(index);
    const items = expr.type === "values" ? expr.items : [expr];
    const texts = items.flatMap((item) => (item.type === "text" && item.constant !== undefined ? [item.constant] : []));
    return texts.length === items.length ? texts : undefined;
  }

  quoted(index: number): string {
    const { constant } = this.text(index);
    if (constant === undefined) throw new Error(`${this.name}() needs quoted text`);
    return constant;
  }

  /** Takes an argument as the name of a new variable. */
  variable(index: number, value: Expr): Arguments {
    const node = this.nodes[index];
    if (node?.op !== "id")
      throw new Error(`${this.name}() needs a name for each item, as in list.${this.name}(x, ...)`);
    this.compiled[index] = value;
    return this.within(this.scope.withName(node.args, value));
  }
}
