import { fieldText } from "../expression/field-access.ts";
import type { Scope } from "../expression/scope.ts";
import { plainText, templateParts } from "../expression/template.ts";
import { refOf, type ValueExpr } from "../expression/types.ts";
import { VALID } from "../readers/row.ts";
import type { Edit } from "../spec/types.ts";
import { dollars, shown } from "../values/wording.ts";

function display(expr: ValueExpr): string {
  const ref = refOf(expr);
  if (!ref) return shown(plainText(expr) ?? "unknown");
  if (ref.field.hideValue) return "(not shown)";
  const { row, slot } = ref.cursor;
  const index = ref.indexes[slot]!;
  const amount =
    ref.field.type === "money" && expr.type === "number" && row.states[index] === VALID ? expr.run() : Number.NaN;
  return Number.isNaN(amount) ? shown(fieldText(row, index)) : dollars(amount);
}

/** An edit's message with the current values in it, then its fix. A field is shown as written, and money in dollars. */
export function compileMessage(edit: Edit, scope: Scope): () => string {
  const parts = templateParts(edit.fix ? `${edit.message} ${edit.fix}` : edit.message, scope);
  return () => parts.map((part) => (typeof part === "string" ? part : display(part))).join("");
}
