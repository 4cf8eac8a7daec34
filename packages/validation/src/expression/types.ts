import type { Row } from "../readers/row.ts";
import type { Field } from "../spec/types.ts";

// Expressions compile to closures over one run's state. Unknown is NaN for a number or date, and otherwise undefined.

/** Points at a row, and at a slot within it. */
export class Cursor {
  slot = 0;
  /** The place among the items of its list. */
  item = 0;
  constructor(public row: Row) {}
}

/** A field, or a member of a list's slots. Its bytes can be read without making a string. */
export interface FieldRef {
  cursor: Cursor;
  /** The field's index in its row, by slot. */
  indexes: Int32Array;
  /** The first slot's field. */
  field: Field;
  /** Set on a member of an item. */
  list?: ItemList;
}

/** The used slots of a list, or the rows of a repeating type. */
export interface ItemList {
  name: string;
  inRecord: boolean;
  /** Its items are slots of one row type, and not rows. */
  isInOneRow: boolean;
  members: Map<string, Pick<FieldRef, "indexes" | "field">>;
  /** Brings the items up to date with the current record, and counts them. */
  refresh(): number;
  newCursor(): Cursor;
  moveTo(cursor: Cursor, item: number): void;
  /** The item's number among all slots, used or not, from 1. */
  position(item: number): number;
}

export type Truth = boolean | undefined;

/** How a value is worked out: the operator or function, and what it was given. A record program is written from these. */
export interface Form {
  op: string;
  args: Expr[];
  /** It has a name, so several expressions may read it. */
  isShared?: boolean;
}

export interface BoolExpr {
  type: "bool";
  run: () => Truth;
  form?: Form;
  /** A field without which it cannot be true. Loops test that first, which costs less than a call. */
  needsPresent?: FieldRef;
  /** It reads only this field, and has one value for every number above `limit`. */
  settles?: { ref: FieldRef; limit: number; value: boolean };
}
export interface NumberExpr {
  type: "number" | "date";
  run: () => number;
  form?: Form;
  ref?: FieldRef;
  constant?: number;
}
export interface TextExpr {
  type: "text";
  run: () => string | undefined;
  form?: Form;
  ref?: FieldRef;
  constant?: string;
}
export type ValueExpr = BoolExpr | NumberExpr | TextExpr;

export interface ItemExpr {
  type: "item";
  list: ItemList;
  cursor: Cursor;
}

export type Expr =
  | ValueExpr
  | ItemExpr
  | { type: "list"; list: ItemList }
  | { type: "values"; items: ValueExpr[] }
  | { type: "choices"; run: () => string[] | undefined };

export const bool = (run: () => Truth): BoolExpr => ({ type: "bool", run });
export const num = (run: () => number): NumberExpr => ({ type: "number", run });
export const date = (run: () => number): NumberExpr => ({ type: "date", run });
export const text = (run: () => string | undefined): TextExpr => ({ type: "text", run });

export const constantText = (constant: string): TextExpr => ({ type: "text", run: () => constant, constant });
export const constantNumber = (constant: number, type: NumberExpr["type"] = "number"): NumberExpr => ({
  type,
  run: () => constant,
  constant,
});

export const isValue = (expr: Expr): expr is ValueExpr => ["bool", "number", "date", "text"].includes(expr.type);

export const refOf = (expr: Expr): FieldRef | undefined => ("ref" in expr ? expr.ref : undefined);

export const isUnknown = (value: unknown): boolean => value === undefined || Number.isNaN(value);

/** An expression of the same type as `model`, whose value comes from `run`. Undefined stands for unknown. */
export function like(model: ValueExpr, run: () => Truth | number | string): ValueExpr {
  if (model.type === "bool" || model.type === "text") return { type: model.type, run } as ValueExpr;
  return { type: model.type, run: () => (run() as number | undefined) ?? Number.NaN };
}
