import type { FieldEntry, FieldSource } from "../field-schema.ts";

const MOST_SLOTS = 2000;
const SLOT = /\{(n+)(?:\*(\d+))?([+-]\d+)?\}/g;

function numbered<T>(value: T, n: string): T {
  if (typeof value === "string") {
    return value.replace(SLOT, (_, digits: string, times?: string, plus?: string) =>
      (times || plus ? String(Number(n) * Number(times ?? 1) + Number(plus ?? 0)) : n).padStart(digits.length, "0"),
    ) as T;
  }
  if (Array.isArray(value)) return value.map((item) => numbered(item, n)) as T;
  if (typeof value !== "object" || value === null) return value;
  return Object.fromEntries(Object.entries(value).map(([key, inner]) => [numbered(key, n), numbered(inner, n)])) as T;
}

/**
 * Writes out repeats and gives every field its place. `complete` fills in a field's named types and changes.
 * A field takes `width` places in a fixed-width row, and otherwise one.
 */
export function expandRepeats(
  entries: FieldEntry[],
  fixed: boolean,
  complete: (field: FieldSource) => FieldSource,
  lists: Record<string, FieldSource[]> = {},
): (FieldSource & { at: number })[] {
  const placed: (FieldSource & { at: number })[] = [];
  let next = 1;
  const place = (source: FieldSource, at?: number): number => {
    const field = complete(source);
    const start = field.of === undefined ? (at ?? field.at ?? next) : (field.at ?? 1);
    placed.push({ ...field, at: start });
    if (field.of === undefined) next = start + (fixed ? (field.width ?? 0) : 1);
    return start;
  };
  for (const entry of entries) {
    if (!("repeat" in entry)) {
      place(entry);
      continue;
    }
    const { repeat, first = 1 } = entry;
    if (typeof repeat === "number" && repeat > MOST_SLOTS) throw new Error(`a repeat has at most ${MOST_SLOTS} slots`);
    const [leading, ...others] =
      typeof repeat === "number" ? Array.from({ length: repeat }, (_, slot) => String(first + slot)) : repeat;
    if (leading === undefined) continue;
    if (typeof entry.fields === "string" && !Object.hasOwn(lists, entry.fields))
      throw new Error(`there is no field list called ${entry.fields}`);
    const fields = typeof entry.fields === "string" ? lists[entry.fields]! : entry.fields;
    const starts = fields.map((field) => place(numbered(field, leading)));
    const step = entry.step ?? next - starts[0]!;
    others.forEach((n, slot) => {
      fields.forEach((field, index) => void place(numbered(field, n), starts[index]! + step * (slot + 1)));
    });
  }
  return placed;
}
