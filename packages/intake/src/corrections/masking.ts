import type { Field, Spec } from "@clearbatch/validation";
import { findField, type RecordRow } from "@clearbatch/validation/corrections";
import { keyFields, valueIn } from "./stored-records.ts";

export const MASK = "•••••";

const isPersonal = ({ identifies, hideValue }: Field): boolean => Boolean(identifies || hideValue);

/** Whether a field identifies a person, or holds a part that does. */
export function isMasked(spec: Spec, id: string): boolean {
  const { field, type } = findField(spec, id)!;
  return (
    isPersonal(field) || keyFields(spec).includes(id) || type.fields.some((part) => part.of === id && isPersonal(part))
  );
}

/** The record's own number, with only its end showing, and that only if it is long. */
export function maskedKey(spec: Spec, rows: RecordRow[]): string {
  const key =
    keyFields(spec)
      .map((field) => valueIn(spec, rows, field))
      .find(Boolean) ?? "";
  return key && MASK + (key.length > 6 ? key.slice(-3) : "");
}

/** Takes a record's identifiers out of the words of a finding. */
export function masker(spec: Spec, rows: RecordRow[]): (message: string) => string {
  const values = rows.flatMap(({ type, values: own }) =>
    spec.rows
      .find(({ key }) => key === type)!
      .fields.flatMap(({ id }, index) => (own[index] && isMasked(spec, id) ? own[index] : [])),
  );
  if (values.length === 0) return (message) => message;
  // A message cuts a long value short, and shows what would be invisible in it.
  const patterns = values
    .sort((a, b) => b.length - a.length)
    .map((value) =>
      value
        .slice(0, 60)
        .replace(/[\\^$.*+?()[\]{}|]/g, "\\$&")
        .replace(/(?! )[\p{C}\p{Z}]/gu, "⟨[^⟩]+⟩"),
    );
  const found = new RegExp(`(?<![A-Za-z0-9])(?:${patterns.join("|")})(?![A-Za-z0-9])`, "g");
  return (message) => message.replace(found, MASK);
}
