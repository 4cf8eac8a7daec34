import type { Comparison } from "../expression/operators.ts";
import { type Expr, refOf } from "../expression/types.ts";
import { EMPTY, INVALID, VALID } from "../readers/row.ts";
import { type Code, either, F64, f64, I32, i32, int, pick } from "./instructions.ts";
import { canLoop, eachItem, usedSlots } from "./loops.ts";
import { contains, equalText, isOneOf, startsWith } from "./text-tests.ts";
import { certain, FALSE, joined, negated, TRUE, UNKNOWN } from "./truth.ts";
import type { Values, Writing } from "./values.ts";

const isNumber = ({ type }: Expr): boolean => type === "number" || type === "date";

type FloatTest = (a: Code, b: Code) => Code;
const unequal: FloatTest = (a, b) => i32.or(f64.lt(a, b), f64.gt(a, b));

/** The tests that a comparison is true, and that it is false. An unknown number passes neither. */
const COMPARISONS: Record<Comparison, [FloatTest, FloatTest]> = {
  "==": [f64.eq, unequal],
  "!=": [unequal, f64.eq],
  "<": [f64.lt, f64.ge],
  "<=": [f64.le, f64.gt],
  ">": [f64.gt, f64.le],
  ">=": [f64.ge, f64.lt],
};

function compareNumbers(values: Values, operator: Comparison, left: Expr, right: Expr): Code {
  const { module } = values.writer;
  const [a, b] = [module.local(F64), module.local(F64)];
  const [holds, fails] = COMPARISONS[operator];
  const truth = i32.sub(i32.add(UNKNOWN, holds(a.get, b.get)), fails(a.get, b.get));
  return [a.set(values.number(left)), b.set(values.number(right)), truth];
}

const comparison =
  (operator: Comparison): Writing =>
  (values, left, right) => {
    if (isNumber(left) || isNumber(right)) return compareNumbers(values, operator, left, right);
    if (operator !== "==" && operator !== "!=") return undefined;
    const equal = left.type === "bool" ? equalTruths(values, left, right) : equalText(values, left, right);
    return equal && (operator === "==" ? equal : negated(equal));
  };

function equalTruths(values: Values, left: Expr, right: Expr): Code {
  const { module } = values.writer;
  const [a, b] = [module.local(I32), module.local(I32)];
  const isUnknown = i32.and(i32.or(a.get, b.get), UNKNOWN);
  return [
    a.set(values.truth(left)),
    b.set(values.truth(right)),
    pick(isUnknown, UNKNOWN, certain(i32.eq(a.get, b.get))),
  ];
}

/** A program runs only on rows whose fields have all been read. */
const stateTest =
  (test: typeof i32.eq, state: number): Writing =>
  ({ writer }, subject) => {
    const ref = refOf(subject);
    return ref && writer.sees(ref) ? certain(test(writer.field(ref).state, int(state))) : undefined;
  };

const quantifier =
  (decisive: Code): Writing =>
  (values, _list, item, test) => {
    if (item.type !== "item" || !canLoop(item.list)) return undefined;
    const { module } = values.writer;
    const answer = module.local(I32);
    const step = (): Code => answer.set(joined(module, decisive, answer.get, values.truth(test)));
    return [
      answer.set(negated(decisive)),
      eachItem(values.writer, item, step, i32.ne(answer.get, decisive)),
      answer.get,
    ];
  };

export const conditions: Record<string, Writing> = {
  ...Object.fromEntries(Object.keys(COMPARISONS).map((operator) => [operator, comparison(operator as Comparison)])),
  "!_": (values, subject) => negated(values.truth(subject)),
  "&&": (values, left, right) => joined(values.writer.module, FALSE, values.truth(left), values.truth(right)),
  "||": (values, left, right) => joined(values.writer.module, TRUE, values.truth(left), values.truth(right)),
  "?:"(values, test, yes, no) {
    const chosen = values.writer.module.local(I32);
    const branch = either(chosen.get, values.truth(yes), values.truth(no), I32);
    return either(i32.eq(chosen.tee(values.truth(test)), UNKNOWN), UNKNOWN, branch, I32);
  },
  orElse(values, first, second) {
    const found = values.writer.module.local(I32);
    return either(i32.eq(found.tee(values.truth(first)), UNKNOWN), values.truth(second), found.get, I32);
  },
  between(values, subject, least, most) {
    if (!isNumber(subject)) return undefined;
    const [fromLeast, toMost] = [
      compareNumbers(values, ">=", subject, least),
      compareNumbers(values, "<=", subject, most),
    ];
    return joined(values.writer.module, FALSE, fromLeast, toMost);
  },
  present: stateTest(i32.ne, EMPTY),
  empty: stateTest(i32.eq, EMPTY),
  valid: stateTest(i32.eq, VALID),
  invalid: stateTest(i32.eq, INVALID),
  in: isOneOf,
  startsWith,
  contains,
  exists: quantifier(TRUE),
  all: quantifier(FALSE),
  afterGap({ writer }, subject) {
    const loop = subject.type === "item" ? writer.loops.get(subject.cursor) : undefined;
    if (!loop) return undefined;
    const { item, slot, list } = loop;
    const before = i32.load(usedSlots(writer, list).slots - 4, i32.shiftLeft(item.get, 2));
    return certain(i32.ne(slot.get, pick(item.get, i32.add(before, int(1)), int(0))));
  },
};
