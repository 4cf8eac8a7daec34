import type { Field, FieldCheck, RowType, RuleChoice, Spec } from "./types.ts";

export interface FieldPlace {
  field: Field;
  index: number;
  type: RowType;
  typeIndex: number;
}

const indexes = new WeakMap<RowType[], Map<string, FieldPlace>>();

/** Finds a field by its id, its `as`, or its meaning. Of several with one meaning, the first outside the name wins. */
export function findField({ rows }: Pick<Spec, "rows">, name: string): FieldPlace | undefined {
  let index = indexes.get(rows);
  if (!index) {
    index = new Map();
    const places = rows.flatMap((type, typeIndex) =>
      type.fields.map((field, index) => ({ field, index, type, typeIndex })),
    );
    for (const key of ["means", "as", "id"] as const) {
      for (const place of places.toReversed()) if (place.field[key]) index.set(place.field[key], place);
    }
    indexes.set(rows, index);
  }
  return index.get(name);
}

const NOT_OF_THE_VALUE: FieldCheck[] = ["missing", "forbidden", "unknown", "threshold"];

/** The rule id and category of one of a field's own checks. */
export function ruleFor(field: Field, check: FieldCheck): RuleChoice & { id: string; category: string } {
  const { rules = {} } = field;
  const chosen = { ...rules.all, ...(NOT_OF_THE_VALUE.includes(check) ? {} : rules.invalid), ...rules[check] };
  const category = check === "unknown" ? (rules.unknown?.category ?? "fatal") : (chosen.category ?? field.category);
  return { ...chosen, id: chosen.id ?? `${field.id}.${check}`, category };
}
