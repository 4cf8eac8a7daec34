import { SpecError } from "../spec-error.ts";
import type { SpecFile } from "../spec-schema.ts";

const ADD_UP = new Set(["fields", "edits", "notes"]);

const isMap = (value: unknown): value is Record<string, unknown> =>
  typeof value === "object" && value !== null && !Array.isArray(value);

function merged(base: unknown, layer: unknown, key: string): unknown {
  if (Array.isArray(base) && Array.isArray(layer) && ADD_UP.has(key)) return [...base, ...layer];
  if (!isMap(base) || !isMap(layer) || key === "codes" || key === "example") return layer ?? base;
  const keys = new Set([...Object.keys(base), ...Object.keys(layer)]);
  return Object.fromEntries([...keys].map((inner) => [inner, merged(base[inner], layer[inner], inner)]));
}

/** Lays one file's keys over those that it includes. */
export function mergeLayers(base: SpecFile, { drop = [], include, ...layer }: SpecFile): SpecFile {
  const unknown = drop.find((id) => !base.edits?.some((edit) => edit.id === id));
  if (unknown !== undefined) throw new SpecError(`drop: no included edit is called ${unknown}`, { key: "drop" });
  const edits = base.edits?.filter(({ id }) => !drop.includes(id ?? ""));
  return merged({ ...base, edits }, layer, "") as SpecFile;
}
