import { type Cursor, type Expr, type FieldRef, isValue, refOf } from "../expression/types.ts";

/** Operators and functions whose result depends on nothing but what they are given, and which leave no trace. */
const PURE = new Set(
  `!_ -_ && || ?: in == != < <= > >= + - * / % present empty valid invalid text startsWith endsWith contains matches
   substring upper trim padStart padEnd size between inRanges abs floor round min max year month day years months number
   dollars date endOfMonth addMonths agrees known orElse fits`.split(/\s+/),
);

const partsOf = (expr: Expr): Expr[] =>
  expr.type === "values" ? expr.items : isValue(expr) ? (expr.form?.args ?? []) : [];

const isSameField = (a: FieldRef, b: FieldRef): boolean =>
  a.cursor === b.cursor && (a.list ? a.indexes === b.indexes : a.indexes[0] === b.indexes[0]);

/**
 * The fields of the record on which alone these expressions depend, or undefined if they depend on more. With none,
 * their values stand until the next control row.
 */
export function fieldsRead(exprs: Expr[], record: Cursor): FieldRef[] | undefined {
  const fields: FieldRef[] = [];
  const visit = (expr: Expr): boolean => {
    const ref = refOf(expr);
    if (ref && (ref.list || ref.cursor === record) && !fields.some((one) => isSameField(one, ref))) fields.push(ref);
    if (expr.type === "item" || expr.type === "list") return false;
    return !(isValue(expr) && expr.form && !PURE.has(expr.form.op)) && partsOf(expr).every(visit);
  };
  return exprs.every(visit) ? fields : undefined;
}

/** Whether working it out can change the report, as looking a code up does. */
export const leavesTrace = (expr: Expr): boolean =>
  (isValue(expr) && expr.form?.op === "inSet") || partsOf(expr).some(leavesTrace);
