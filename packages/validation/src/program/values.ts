import { matchedTo } from "../expression/arguments.ts";
import { type BoolExpr, constantNumber, type Expr, type Form, refOf, type ValueExpr } from "../expression/types.ts";
import { VALID } from "../readers/row.ts";
import { AnswerTable, defineEra } from "./answers.ts";
import { conditions } from "./conditions.ts";
import { type Code, F64, f64, float, i32, int, pick, when } from "./instructions.ts";
import { numbers } from "./numbers.ts";
import type { ProgramWriter } from "./program-writer.ts";
import { fieldsRead } from "./reads.ts";
import { TRUE, truthNumber } from "./truth.ts";

const PAIRS_FOR_AN_EXPRESSION = 4096;

/** Writes one operator or function, or gives nothing if it cannot take these arguments. */
export type Writing = (values: Values, ...args: Expr[]) => Code | undefined;

/**
 * Writes expressions as code: a condition as in `truth.ts`, and a number or date as a float. What the tables of
 * `conditions.ts` and `numbers.ts` lack is asked of the engine, so the result is always the engine's own.
 */
export class Values {
  constructor(
    readonly writer: ProgramWriter,
    private readonly lastChangeOf: (set: string, day: number) => number,
  ) {}

  /** Whether its value stands until the next control row. */
  isSteady(expr: Expr): boolean {
    return fieldsRead([expr], this.writer.cursor)?.length === 0;
  }

  isTrue(expr: BoolExpr): Code {
    return i32.eq(this.truth(expr), TRUE);
  }

  truth(expr: Expr): Code {
    return this.write(expr as BoolExpr);
  }

  /** Quoted text here is a date. */
  number(expr: Expr): Code {
    return this.write(matchedTo(expr, constantNumber(0, "date")) as ValueExpr);
  }

  private write(expr: ValueExpr): Code {
    const { writer } = this;
    if (this.isSteady(expr)) return expr.type === "bool" ? int(truthNumber(expr.run())) : float(expr.run() as number);
    const ref = refOf(expr);
    if (ref && writer.sees(ref)) {
      const { state, number } = writer.field(ref);
      return pick(i32.eq(state, int(VALID)), number, float(Number.NaN));
    }
    const { form } = expr;
    return form?.isShared ? writer.once(form, () => this.writeShared(expr, form)) : this.writeForm(expr, form);
  }

  private writeForm(expr: ValueExpr, form: Form | undefined): Code {
    const writings = expr.type === "bool" ? conditions : numbers;
    const written = form && Object.hasOwn(writings, form.op) ? writings[form.op]!(this, ...form.args) : undefined;
    return written ?? (expr.type === "bool" ? i32.fromFloat(this.answer(expr)) : this.answer(expr));
  }

  /** A function that works the value out once for each record. Nothing that has a name reads a loop's item. */
  private writeShared(expr: ValueExpr, form: Form): Code {
    const { writer } = this;
    const outer = [...writer.loops];
    writer.loops.clear();
    const value = writer.allocate(Float64Array, 2).byteOffset;
    const asOf = value + 8;
    const kind = expr.type === "bool" ? i32 : f64;
    const stamp = i32.load(writer.stamp);
    const refresh = writer.module.define({}, () => [
      kind.store(value, this.writeForm(expr, form)),
      i32.store(asOf, stamp),
    ]);
    for (const [cursor, loop] of outer) writer.loops.set(cursor, loop);
    return [when(i32.ne(i32.load(asOf), stamp), refresh()), kind.load(value)];
  }

  /** Asks the engine. Where the answer depends on one field alone, and perhaps on the day, it asks once for each value. */
  private answer(expr: ValueExpr): Code {
    const { writer } = this;
    const run = expr.type === "bool" ? (): number => truthNumber(expr.run()) : expr.run;
    const ask = [writer.moveCursors(), writer.module.import(run, { gives: F64 })()];
    const [subject, set, day] = expr.form?.op === "inSet" ? expr.form.args : [expr];
    const [ref, another] = fieldsRead([subject!], writer.cursor) ?? [];
    if (!ref || another || !writer.sees(ref)) return ask;
    const field = writer.field(ref);
    const id = set?.type === "text" ? set.constant : undefined;
    const era =
      id === undefined
        ? int(1)
        : writer.once(`era ${id}`, () => defineEra(writer, (when) => this.lastChangeOf(id, when)))(this.number(day!));
    const table = writer.once(expr.run, () => new AnswerTable(writer, PAIRS_FOR_AN_EXPRESSION));
    return table.answer(field, i32.or(i32.shiftLeft(era, 2), field.state), ask);
  }
}
