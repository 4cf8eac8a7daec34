import { type Row, UNREAD, VALID } from "../readers/row.ts";
import type { Field } from "../spec/types.ts";
import { textOf } from "../values/text.ts";
import { type BoolExpr, bool, type FieldRef, type NumberExpr, type TextExpr } from "./types.ts";

export const isNumeric = ({ type }: Field): boolean => type === "integer" || type === "decimal" || type === "money";

export const fieldText = (row: Row, index: number): string => textOf(row.bytes, row.starts[index]!, row.ends[index]!);

/** The field as it is written, whatever its type. */
export function writtenText(ref: FieldRef): TextExpr {
  const { cursor, indexes } = ref;
  const run = (): string | undefined => {
    const index = indexes[cursor.slot]!;
    return cursor.row.states[index] === UNREAD ? undefined : fieldText(cursor.row, index);
  };
  return { type: "text", run, ref };
}

export function fieldValue(ref: FieldRef): TextExpr | NumberExpr {
  const { cursor, indexes, field } = ref;
  if (!isNumeric(field) && field.type !== "date" && field.type !== "time") return writtenText(ref);
  const run = (): number => {
    const index = indexes[cursor.slot]!;
    return cursor.row.states[index] === VALID ? cursor.row.numbers[index]! : Number.NaN;
  };
  return { type: field.type === "date" ? "date" : "number", run, ref };
}

export type ByteTest = (bytes: Uint8Array, start: number, end: number) => boolean | undefined;

export function testBytes({ cursor, indexes }: FieldRef, test: ByteTest): BoolExpr {
  return bool(() => {
    const { row } = cursor;
    const index = indexes[cursor.slot]!;
    return row.states[index] === UNREAD ? undefined : test(row.bytes, row.starts[index]!, row.ends[index]!);
  });
}

/** Whether the field is in one of `states`. */
export function testState({ cursor, indexes }: FieldRef, states: number[]): BoolExpr {
  const answers = [0, 1, 2, 3].map((state) => (state === UNREAD ? undefined : states.includes(state)));
  return bool(() => answers[cursor.row.states[indexes[cursor.slot]!]!]);
}
