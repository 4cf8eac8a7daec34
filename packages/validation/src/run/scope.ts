import type { CodeBook } from "../codes/code-book.ts";
import { compile, compileDate } from "../expression/compile.ts";
import { fieldValue } from "../expression/field-access.ts";
import { listFunctions } from "../expression/list-functions.ts";
import { numberFunctions } from "../expression/number-functions.ts";
import { type Builtins, type Names, Scope, type Uses } from "../expression/scope.ts";
import { onBytes, textFunctions } from "../expression/text-functions.ts";
import {
  constantNumber,
  type Expr,
  type ItemList,
  isValue,
  type NumberExpr,
  num,
  refOf,
  type ValueExpr,
} from "../expression/types.ts";
import { findField } from "../spec/field-index.ts";
import type { Spec } from "../spec/types.ts";
import { parseIsoDate } from "../values/days.ts";
import type { FindingLog } from "./finding-log.ts";
import { rowList, slotList } from "./item-list.ts";
import type { RunOptions } from "./options.ts";
import type { RunState } from "./state.ts";
import type { Totals } from "./totals.ts";
import { nearYear, uploadFacts } from "./upload-facts.ts";

/** What the parts of a run share. */
export interface RunContext {
  spec: Spec;
  options: RunOptions;
  state: RunState;
  log: FindingLog;
  codes: CodeBook;
  totals: Totals;
  scope: Scope;
}

type Parts = Omit<RunContext, "scope">;

function layoutNames({ spec, options, state }: Parts): Names {
  const lists = new Map<string, ItemList>();
  for (const [name, { members }] of Object.entries(spec.lists)) {
    const places = Object.entries(members).map(([member, ids]) => [member, ids.map((id) => findField(spec, id)!)]);
    lists.set(name, slotList(name, Object.fromEntries(places), state));
  }
  return (name, { uses }) => {
    const place = findField(spec, name);
    if (place) {
      uses.record ||= place.type.role === "record";
      if (place.type.role === "name" && !options.checkName) uses.needs.add("the file's name to be checked");
      return fieldValue({
        cursor: state.current[place.typeIndex]!,
        indexes: Int32Array.of(place.index),
        field: place.field,
      });
    }
    const typeIndex = spec.rows.findIndex(({ key }) => key === name);
    if (typeIndex >= 0 && !lists.has(name)) lists.set(name, rowList(spec.rows[typeIndex]!, typeIndex, state));
    const list = lists.get(name);
    if (list) uses.record ||= list.inRecord;
    return list && { type: "list", list };
  };
}

function remembered<T>(run: () => T, state: { stamp: number }): () => T {
  let asOf = 0;
  let value: T;
  return () => {
    if (asOf !== state.stamp) {
      value = run();
      asOf = state.stamp;
    }
    return value;
  };
}

/** The same expression, worked out once for each state of the run. */
export function shared<T extends ValueExpr>(expr: T, state: { stamp: number }): T {
  const form = expr.form && (expr.form.isShared ? expr.form : { ...expr.form, isShared: true });
  return { ...expr, form, run: remembered<unknown>(expr.run, state) };
}

/** Names for expressions, each compiled at its first use in the scope that `home` gives. */
export function definedNames(definitions: Record<string, string>, home: () => Scope, state?: { stamp: number }): Names {
  const compiled = new Map<string, { expr: Expr; uses: Uses }>();
  const open = new Set<string>();
  return (name, scope) => {
    // Inside its own definition, a name means whatever it meant before.
    if (!Object.hasOwn(definitions, name) || open.has(name)) return undefined;
    let entry = compiled.get(name);
    if (!entry) {
      open.add(name);
      const own = home().apart(home().rule || name);
      const expr = compile(definitions[name]!, own);
      open.delete(name);
      const costly = state && isValue(expr) && !refOf(expr) && !("constant" in expr);
      entry = {
        expr: costly ? shared(expr, state) : expr,
        uses: own.uses,
      };
      compiled.set(name, entry);
    }
    scope.uses.add(entry.uses);
    return entry.expr;
  };
}

/** The day by which codes are judged. */
export function codeDay({ spec, options }: Parts, scope: Scope, source = spec.recordDate): NumberExpr {
  if (source) return compileDate(source, scope.apart());
  return constantNumber(parseIsoDate(options.period?.to ?? options.today), "date");
}

function codeFunctions(parts: Parts): Builtins {
  return {
    fits(args) {
      const set = parts.codes.open(args.quoted(1));
      return onBytes(args.text(0), (bytes, start, end) => set.fits(bytes, start, end));
    },
    inSet(args) {
      const set = parts.codes.open(args.quoted(1));
      const dayExpr = args.length > 2 ? args.dateExpr(2) : codeDay(parts, args.scope);
      const day = dayExpr.run;
      let { rule } = args.scope;
      const test = onBytes(args.text(0), (bytes, start, end) => {
        if (start === end) return false;
        const found = set.has(bytes, start, end, day());
        if (found === undefined && rule && (set.editions.length === 0 || !Number.isNaN(day()))) {
          parts.log.notRun(rule, set.gap);
          rule = "";
        }
        return found;
      });
      return { ...test, form: { op: "inSet", args: [args.text(0), args.text(1), dayExpr] } };
    },
  };
}

export function runScope(parts: Parts): Scope {
  const { spec, options, state, totals } = parts;
  const functions = {
    ...textFunctions,
    ...numberFunctions(nearYear(options)),
    ...listFunctions,
    ...codeFunctions(parts),
  };
  const scope: Scope = new Scope(uploadFacts(spec, options), { ...functions, ...totals.functions() })
    .withNames((name, { uses }) => {
      if (name !== "fileSize") return undefined;
      uses.totals = true;
      return { ...num(() => state.bytes), form: { op: name, args: [] } };
    })
    .withNames(layoutNames(parts))
    .withNames(definedNames(spec.let, () => scope, state));
  return scope;
}
