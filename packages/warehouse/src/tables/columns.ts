import { createHash } from "node:crypto";
import type { Field, Spec } from "@clearbatch/validation";
import { type FieldPlace, findField } from "@clearbatch/validation/records";
import { name } from "../session.ts";

/** The version of a table's columns and hashes. */
const tableFormat = 1;

/** One field of a record as it is stored. A field of a repeating row type is a list. */
export interface Column extends FieldPlace {
  hashed: boolean;
  sqlType: "VARCHAR" | "DATE" | "BIGINT" | "DOUBLE" | "DECIMAL(18,2)";
}

const sqlTypes: Partial<Record<Field["type"], Column["sqlType"]>> = {
  date: "DATE",
  integer: "BIGINT",
  decimal: "DOUBLE",
  money: "DECIMAL(18,2)",
};

const isSecret = (field: Field): boolean => Boolean(field.identifies || field.hashed || field.hideValue);

/** An identifier also shows through the field that it is part of, and through its own parts unless they mean something else. */
function mustHash(field: Field, fields: Field[]): boolean {
  if (isSecret(field) || fields.some((part) => part.of === field.id && isSecret(part))) return true;
  return !field.means && fields.some((whole) => whole.id === field.of && isSecret(whole));
}

/** Fields that the spec does not read are not stored, since nothing is known of what they hold. */
export function columnsOf({ rows }: Spec): Column[] {
  return rows.flatMap((type, typeIndex) =>
    type.fields.flatMap((field, index): Column[] => {
      if (type.role !== "record" || field.type === "empty" || (field.type === "unread" && !field.means)) return [];
      const hashed = mustHash(field, type.fields);
      return [{ field, index, type, typeIndex, hashed, sqlType: (!hashed && sqlTypes[field.type]) || "VARCHAR" }];
    }),
  );
}

export function recordField(spec: Spec, field: string): FieldPlace | undefined {
  const place = findField(spec, field);
  return place?.type.role === "record" ? place : undefined;
}

/** SQL for a field's value, by id or meaning. Of a repeating row it is the first. */
export function columnOf(spec: Spec, field: string): string {
  const place = recordField(spec, field);
  return place ? `${name(place.field.id)}${place.type.repeats ? "[1]" : ""}` : "NULL";
}

/** SQL for several fields as one text, which is null only if all of them are empty. */
export function keyOf(spec: Spec, fields: string[]): string {
  const parts = fields.map((field) => `${columnOf(spec, field)}::VARCHAR`);
  if (parts.length === 1) return parts[0]!;
  const joined = parts.map((part) => `coalesce(${part}, '')`).join(" || chr(31) || ");
  return `CASE WHEN coalesce(${parts.join()}) IS NOT NULL THEN ${joined} END`;
}

/** The conditions of a spec's edits against history. Each is worked out on loading, while the values are in the clear. */
export const conditionsOf = ({ edits }: Spec): string[] => [
  ...new Set(edits.flatMap(({ history, when }) => (history && when !== undefined ? [when] : []))),
];

export const conditionColumn = (spec: Spec, when: string | undefined): string =>
  when === undefined ? "true" : `_when${conditionsOf(spec).indexOf(when)}`;

/** A hash has no order, so where versions are ordered by an identifier, its rank within the file is stored too. */
export function rankedField(spec: Spec): FieldPlace | undefined {
  const ordering = Object.values(spec.versioning?.approaches ?? {}).flatMap(({ order }) => order);
  return ordering.map((field) => recordField(spec, field)).find((place) => place?.field.identifies);
}

/** Changes whenever a spec's records would be stored differently. */
export function layoutOf(spec: Spec): string {
  const columns = columnsOf(spec).map(({ field, hashed, sqlType }) => [field.id, hashed, sqlType]);
  const layout = JSON.stringify([columns, conditionsOf(spec), rankedField(spec)?.field.id]);
  return `${tableFormat}.${createHash("sha256").update(layout).digest("hex").slice(0, 16)}`;
}
