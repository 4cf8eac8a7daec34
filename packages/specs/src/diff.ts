import { type Collection, type Edit, type Field, grouped, type Spec } from "@clearbatch/validation";

/** One difference. Without a `property`, the whole subject was added or removed. */
export interface Change {
  subject: string;
  kind: "added" | "removed" | "changed";
  /** The spec's key, such as `threshold` or `pass.summary`. */
  property?: string;
  before?: string;
  after?: string;
}

type Values = Map<string, string | string[]>;
/** The things that are compared one by one, under a key that outlasts a change of name. */
type Parts = Map<string, { subject: string; value: object }>;

const MOST_LISTED = 20;
/** Worked out by the portal, and written by nobody. */
const DERIVED = ["setByAgency", "published"];

function flatten(value: unknown, path: string, into: Values): Values {
  if (value === undefined || DERIVED.includes(path.slice(path.lastIndexOf(".") + 1))) return into;
  if (typeof value !== "object" || value === null) return into.set(path, String(value));
  if (Array.isArray(value) && value.every((item) => typeof item !== "object"))
    return value.length > 0 ? into.set(path, value.map(String)) : into;
  for (const [key, inner] of Object.entries(value)) {
    const step = Array.isArray(value) ? String(Number(key) + 1) : key;
    flatten(inner, path ? `${path}.${step}` : step, into);
  }
  return into;
}

function shown(value: string | string[] | undefined): string | undefined {
  if (!Array.isArray(value)) return value;
  const more = value.length > MOST_LISTED ? ` and ${grouped(value.length - MOST_LISTED)} more` : "";
  return value.slice(0, MOST_LISTED).join(", ") + more;
}

function without(items: string[], others: string[]): string[] {
  const leftOut = new Set(others);
  return items.filter((item) => !leftOut.has(item));
}

function diffValues(subject: string, old: object, present: object): Change[] {
  const [was, is] = [flatten(old, "", new Map()), flatten(present, "", new Map())];
  return [...new Set([...was.keys(), ...is.keys()])].flatMap((property): Change[] => {
    const [before, after] = [was.get(property), is.get(property)];
    if (JSON.stringify(before) === JSON.stringify(after)) return [];
    const changes: Change[] = [];
    if (Array.isArray(before) && Array.isArray(after)) {
      const [lost, gained] = [without(before, after), without(after, before)];
      if (lost.length > 0) changes.push({ subject, kind: "removed", property, before: shown(lost) });
      if (gained.length > 0) changes.push({ subject, kind: "added", property, after: shown(gained) });
    }
    const kind = before === undefined ? "added" : after === undefined ? "removed" : "changed";
    return changes.length > 0 ? changes : [{ subject, kind, property, before: shown(before), after: shown(after) }];
  });
}

function diffParts(before: Parts, after: Parts): Change[] {
  const lost = [...before].filter(([key]) => !after.has(key));
  return [
    ...[...after].flatMap(([key, { subject, value }]): Change[] =>
      before.has(key) ? diffValues(subject, before.get(key)!.value, value) : [{ subject, kind: "added" }],
    ),
    ...lost.map(([, { subject }]): Change => ({ subject, kind: "removed" })),
  ];
}

const comparable = ({ codes, at, ...field }: Field, row: string): object => ({
  ...{ ...field, row, position: at },
  codes: codes?.map(({ code, label, from, to }) =>
    [code, label && `(${label})`, from && `from ${from}`, to && `to ${to}`].filter(Boolean).join(" "),
  ),
});

function partsOf({ id, collection, siblings, variants, rows, edits, ...general }: Spec): Parts {
  const parts: Parts = new Map([["", { subject: "The file", value: general }]]);
  for (const { fields, ...row } of rows) {
    parts.set(`row ${row.key}`, { subject: `Row ${row.key}`, value: row });
    for (const field of fields)
      parts.set(`field ${field.id}`, {
        subject: `Field ${field.id} (${field.name})`,
        value: comparable(field, row.key),
      });
  }
  // Several edits may share a guide's code, and are then paired in order.
  const seen = new Map<string, number>();
  const keyOf = ({ id: code, ofField, field }: Edit): string => {
    const key = `edit ${code} ${ofField ? field : ""}`;
    seen.set(key, (seen.get(key) ?? 0) + 1);
    return `${key} ${seen.get(key)}`;
  };
  for (const edit of edits) parts.set(keyOf(edit), { subject: `Edit ${edit.id} (${edit.title})`, value: edit });
  return parts;
}

const variantsOf = ({ variants }: Spec): Parts =>
  new Map(variants.map(({ id, title, detect }) => [id, { subject: `Variant ${id}`, value: { title, detect } }]));

/** What differs between two specs as they are run, however their YAML is arranged. Their collections are left out. */
export function diffSpecs(before: Spec, after: Spec): Change[] {
  const changes = diffParts(partsOf(before), partsOf(after));
  const told = new Set(changes.map((change) => JSON.stringify(change)));
  const inVariants = after.variants.flatMap(({ id, spec }) => {
    const old = before.variants.find((variant) => variant.id === id)?.spec;
    return (old ? diffSpecs(old, spec) : [])
      .filter((change) => !told.has(JSON.stringify(change)))
      .map((change) => ({ ...change, subject: `${change.subject}, in variant ${id}` }));
  });
  return [...changes, ...diffParts(variantsOf(before), variantsOf(after)), ...inVariants];
}

export function diffCollections(before: Collection, after: Collection): Change[] {
  return diffValues("The collection", { ...before, id: undefined }, { ...after, id: undefined });
}

export function describeChange({ subject, kind, property, before, after }: Change): string {
  if (!property) return `${subject}: ${kind}`;
  return kind === "changed"
    ? `${subject}: ${property} changed from ${before} to ${after}`
    : `${subject}: ${property} ${kind}: ${after ?? before}`;
}
