import { type Expr, refOf } from "../expression/types.ts";
import { EMPTY } from "../readers/row.ts";
import { type Code, either, F64, f64, float, I32, i32, int, pick } from "./instructions.ts";
import { canLoop, eachItem, usedSlots } from "./loops.ts";
import { UNKNOWN } from "./truth.ts";
import type { Values, Writing } from "./values.ts";

const onNumbers =
  (instruction: (first: Code, second: Code) => Code): Writing =>
  (values, ...args) =>
    instruction(...(args.map((arg) => values.number(arg)) as [Code, Code]));

/** A term of a sum, to which an empty field adds nothing. */
export function summand(values: Values, term: Expr): Code {
  const ref = refOf(term);
  const { writer } = values;
  if (!ref) return values.number(term);
  if (writer.sees(ref)) return pick(writer.field(ref).state, values.number(term), float(0));
  // A control row's field.
  return ref.cursor.row.states[ref.indexes[0]!] === EMPTY ? float(0) : values.number(term);
}

/** With other than three arguments, these are totals of the file. */
const overItems =
  (term: (values: Values, expr: Expr) => Code): Writing =>
  (values, ...[, item, expr]: (Expr | undefined)[]) => {
    if (item?.type !== "item" || !expr || !canLoop(item.list)) return undefined;
    const sum = values.writer.module.local(F64);
    return [
      sum.set(float(0)),
      eachItem(values.writer, item, () => sum.set(f64.add(sum.get, term(values, expr)))),
      sum.get,
    ];
  };

export const numbers: Record<string, Writing> = {
  "+": onNumbers(f64.add),
  "-": onNumbers(f64.sub),
  "*": onNumbers(f64.mul),
  "-_": onNumbers(f64.negate),
  abs: onNumbers(f64.abs),
  floor: onNumbers(f64.floor),
  min: onNumbers(f64.min),
  max: onNumbers(f64.max),
  "?:"(values, test, yes, no) {
    const chosen = values.writer.module.local(I32);
    const branch = either(chosen.get, values.number(yes), values.number(no), F64);
    return either(i32.eq(chosen.tee(values.truth(test)), UNKNOWN), float(Number.NaN), branch, F64);
  },
  orElse(values, first, second) {
    const found = values.writer.module.local(F64);
    return either(f64.ne(found.tee(values.number(first)), found.get), values.number(second), found.get, F64);
  },
  size({ writer }, subject) {
    if (subject.type === "list")
      return canLoop(subject.list) ? f64.fromInt(usedSlots(writer, subject.list).count) : undefined;
    const ref = refOf(subject);
    return ref && writer.sees(ref) ? f64.fromInt(writer.field(ref).length) : undefined;
  },
  position({ writer }, subject) {
    const loop = subject.type === "item" ? writer.loops.get(subject.cursor) : undefined;
    return loop && f64.fromInt(i32.add(loop.slot.get, int(1)));
  },
  sum: overItems(summand),
  count: overItems((values, test) => f64.fromInt(i32.above(values.truth(test), UNKNOWN))),
};
