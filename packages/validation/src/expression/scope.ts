import type { ASTNode } from "@marcbachmann/cel-js";
import type { Arguments } from "./arguments.ts";
import type { Expr } from "./types.ts";

export type Builtin = (args: Arguments) => Expr;
export type Builtins = Record<string, Builtin>;
export type Names = (name: string, scope: Scope) => Expr | undefined;

/** What an expression turned out to read. */
export class Uses {
  record = false;
  totals = false;
  period = false;
  /** Facts of the upload that were not given, in words. */
  readonly needs = new Set<string>();

  add(other: Uses, withNeeds = true): void {
    this.record ||= other.record;
    this.totals ||= other.totals;
    this.period ||= other.period;
    if (withNeeds) for (const need of other.needs) this.needs.add(need);
  }
}

/** The names and functions that an expression can see. */
export class Scope {
  constructor(
    readonly names: Names,
    readonly functions: Builtins,
    /** The rule to list as not run when a code list is missing. */
    readonly rule = "",
    readonly uses = new Uses(),
  ) {}

  withNames(names: Names): Scope {
    const both: Names = (name, scope) => names(name, scope) ?? this.names(name, scope);
    return new Scope(both, this.functions, this.rule, this.uses);
  }

  withName(bound: string, expr: Expr): Scope {
    return this.withNames((name) => (name === bound ? expr : undefined));
  }

  withFunctions(functions: Builtins): Scope {
    return new Scope(this.names, { ...this.functions, ...functions }, this.rule, this.uses);
  }

  /** The same scope, with a fresh record of what is read. */
  apart(rule = this.rule): Scope {
    return new Scope(this.names, this.functions, rule);
  }
}

export type Compile = (node: ASTNode, scope: Scope) => Expr;
