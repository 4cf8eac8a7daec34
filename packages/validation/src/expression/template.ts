import { isoDate } from "../values/days.ts";
import { compileValue } from "./compile.ts";
import type { Scope } from "./scope.ts";
import { isUnknown, type ValueExpr } from "./types.ts";

export const PLACEHOLDER = /\{([^{}]+)\}/g;

/** Splits text with `{expression}` in it into its words and its compiled expressions. */
export function templateParts(template: string, scope: Scope): (string | ValueExpr)[] {
  return template
    .split(PLACEHOLDER)
    .map((part, index) => (index % 2 === 0 ? part : compileValue(part, scope)))
    .filter((part) => part !== "");
}

/** A value as plain text, or undefined if it is unknown. */
export function plainText(expr: ValueExpr): string | undefined {
  const value = expr.run();
  if (typeof value === "string") return value;
  if (isUnknown(value)) return undefined;
  if (expr.type === "date") return isoDate(value as number);
  return typeof value === "number" && !Number.isInteger(value) ? String(Number(value.toFixed(4))) : String(value);
}
