import { UNREAD, VALID } from "../readers/row.ts";
import { ByteSet } from "../values/byte-set.ts";
import { bytesStartWith, encodeText } from "../values/text.ts";
import { expectType, typeWords, unify } from "./arguments.ts";
import { testBytes } from "./field-access.ts";
import {
  type BoolExpr,
  bool,
  type Expr,
  type FieldRef,
  isUnknown,
  like,
  type Truth,
  text,
  type ValueExpr,
} from "./types.ts";

export type Comparison = "==" | "!=" | "<" | "<=" | ">" | ">=";
export type Arithmetic = "+" | "-" | "*" | "/" | "%";

export function not({ run }: BoolExpr): BoolExpr {
  return bool(() => {
    const value = run();
    return value === undefined ? undefined : !value;
  });
}

/** `decisive` settles the answer alone: true for or, false for and. Unknown yields only to it. */
export function logical(decisive: boolean, left: () => Truth, right: () => Truth): BoolExpr {
  return bool(() => {
    const first = left();
    if (first === decisive) return decisive;
    const second = right();
    return second === decisive ? decisive : first === undefined ? undefined : second;
  });
}

/** `||` or `&&`, with what is known of both sides carried over. */
export function joined(decisive: boolean, left: BoolExpr, right: BoolExpr): BoolExpr {
  const [a, b] = [left.settles, right.settles];
  const settles =
    a && a.ref === b?.ref
      ? { ref: a.ref, limit: Math.max(a.limit, b.limit), value: a.value === decisive ? decisive : b.value }
      : undefined;
  const needsPresent = decisive ? undefined : (right.needsPresent ?? left.needsPresent);
  return { ...logical(decisive, left.run, right.run), needsPresent, settles };
}

function compareNumbers(operator: Comparison, left: () => number, right: () => number): BoolExpr {
  const below = operator === "<" || operator === "<=" || operator === "!=";
  const above = operator === ">" || operator === ">=" || operator === "!=";
  const same = operator === "==" || operator === "<=" || operator === ">=";
  return bool(() => {
    const difference = left() - right();
    return difference < 0 ? below : difference > 0 ? above : difference === 0 ? same : undefined;
  });
}

/** The commonest comparison, in one step. */
function compareFieldWith(operator: Comparison, ref: FieldRef, constant: number): BoolExpr {
  const [below, same, above] = [-1, 0, 1].map((sign) =>
    compareNumbers(
      operator,
      () => sign,
      () => 0,
    ).run(),
  );
  const { cursor, indexes } = ref;
  const run = (): Truth => {
    const { row } = cursor;
    const index = indexes[cursor.slot]!;
    if (row.states[index] !== VALID) return undefined;
    const value = row.numbers[index]!;
    return value < constant ? below : value > constant ? above : value === constant ? same : undefined;
  };
  return { type: "bool", run, needsPresent: ref, settles: { ref, limit: constant, value: above! } };
}

function equalsBytes({ cursor, indexes }: FieldRef, wanted: Uint8Array): BoolExpr {
  return bool(() => {
    const { row } = cursor;
    const index = indexes[cursor.slot]!;
    if (row.states[index] === UNREAD) return undefined;
    const start = row.starts[index]!;
    const end = row.ends[index]!;
    return end - start === wanted.length && bytesStartWith(row.bytes, start, end, wanted);
  });
}

function equalOnBytes(left: ValueExpr, right: ValueExpr): BoolExpr | undefined {
  if (left.type !== "text" || right.type !== "text" || !left.ref) return undefined;
  if (right.constant !== undefined) return equalsBytes(left.ref, encodeText(right.constant));
  if (!right.ref) return undefined;
  const { cursor, indexes } = left.ref;
  const matches = testBytes(right.ref, (bytes, start, end) => {
    const { row } = cursor;
    const index = indexes[cursor.slot]!;
    const offset = row.starts[index]! - start;
    if (row.ends[index]! - offset !== end) return false;
    for (let at = start; at < end; at++) if (bytes[at] !== row.bytes[at + offset]) return false;
    return true;
  }).run;
  return testBytes(left.ref, () => matches());
}

export function compare(operator: Comparison, given: [Expr, Expr]): BoolExpr {
  const [left, right] = unify(given, operator) as [ValueExpr, ValueExpr];
  if (left.type === "number" || left.type === "date") {
    const { run, constant } = right as typeof left;
    return left.ref && constant !== undefined
      ? compareFieldWith(operator, left.ref, constant)
      : compareNumbers(operator, left.run, run);
  }
  if (operator === "==" || operator === "!=") {
    const equal = equalOnBytes(left, right) ?? equalOnBytes(right, left);
    if (equal) return operator === "==" ? equal : not(equal);
  }
  const order = (): number => {
    const [a, b] = [left.run(), right.run()];
    return a === undefined || b === undefined ? Number.NaN : a === b ? 0 : a < b ? -1 : 1;
  };
  return compareNumbers(operator, order, () => 0);
}

export function within(subject: Expr, list: Expr): BoolExpr {
  if (list.type === "choices") {
    const { run } = expectType(subject, "text", "in");
    return bool(() => list.run()?.includes(run() ?? ""));
  }
  const [value, ...items] = unify([subject, ...expectType(list, "values", "in").items], "in") as [ValueExpr];
  const constants = (items as ValueExpr[]).map((item) => ("constant" in item ? item.constant : undefined));
  if (constants.includes(undefined)) {
    const tests = (items as ValueExpr[]).map((item) => compare("==", [value, item]));
    return tests.reduce((any, test) => logical(true, any.run, test.run));
  }
  if (value.type === "text" && value.ref) {
    const set = new ByteSet(constants as string[]);
    return testBytes(value.ref, (bytes, start, end) => set.indexOf(bytes, start, end) >= 0);
  }
  const set = new Set<unknown>(constants);
  return bool(() => {
    const found = value.run();
    return isUnknown(found) ? undefined : set.has(found);
  });
}

const RESULTS: Record<string, "number" | "date"> = {
  "date+number": "date",
  "number+date": "date",
  "date-number": "date",
  "date-date": "number",
};

export function arithmetic(operator: Arithmetic, left: Expr, right: Expr): ValueExpr {
  if (operator === "+" && left.type === "text" && right.type === "text") {
    return text(() => {
      const [a, b] = [left.run(), right.run()];
      return a === undefined || b === undefined ? undefined : a + b;
    });
  }
  const type =
    left.type === "number" && right.type === "number" ? "number" : RESULTS[left.type + operator + right.type];
  if (!type) throw new Error(`${typeWords(left)} ${operator} ${typeWords(right)} has no meaning`);
  const [a, b] = [left, right].map((side) => (side as ValueExpr).run) as [() => number, () => number];
  const runs: Record<Arithmetic, () => number> = {
    "+": () => a() + b(),
    "-": () => a() - b(),
    "*": () => a() * b(),
    "/": () => a() / (b() || Number.NaN),
    "%": () => a() % b(),
  };
  return { type, run: runs[operator] };
}

export function choose(condition: () => Truth, branches: [Expr, Expr]): ValueExpr {
  const [yes, no] = unify(branches, "? :") as [ValueExpr, ValueExpr];
  return like(yes, () => {
    const chosen = condition();
    return chosen === undefined ? undefined : chosen ? yes.run() : no.run();
  });
}
