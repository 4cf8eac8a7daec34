import { PLACEHOLDER } from "../../expression/template.ts";
import { Grammar } from "../../readers/grammar.ts";
import { structureRules } from "../../readers/structure-rules.ts";
import type { Collection } from "../collection-schema.ts";
import type { FieldSource } from "../field-schema.ts";
import { SpecError, within } from "../spec-error.ts";
import type { Format, RowSource, SpecFile } from "../spec-schema.ts";
import type { Category, Field, List, RowType, Spec } from "../types.ts";
import { expandRepeats } from "./expand-repeats.ts";
import { checkAsEdit, equalsAsEdit, resolveEdit } from "./resolve-edits.ts";
import { completeField, resolveField } from "./resolve-field.ts";

const BUILT_IN_CATEGORIES: Record<string, Category> = {
  fatal: { effect: "fail", severity: "error" },
  threshold: { effect: "threshold", severity: "error" },
  reported: { effect: "report", severity: "error" },
  warning: { effect: "report", severity: "warning" },
  hold: { effect: "hold", severity: "warning" },
};

const NAME_ROW = "$name";

function needed<T>(value: T | undefined, key: string): T {
  if (value === undefined) throw new SpecError(`${key} is missing`);
  return value;
}

function resolveFormat({ format = {} }: SpecFile): Format {
  const kind = needed(format.kind, "format.kind");
  if (kind === "delimited") needed(format.delimiter, "format.delimiter");
  return { encoding: ["ascii"], lineEnds: ["crlf", "lf", "cr"], forbid: [], ...format, kind };
}

/** A row type, and its fields as they were written. Parts of other fields come last. */
function resolveRow(
  key: string,
  source: RowSource,
  grammar: Grammar,
  file: SpecFile,
): { type: RowType; sources: FieldSource[] } {
  const role =
    key === NAME_ROW
      ? "name"
      : grammar.recordKeys.has(key)
        ? "record"
        : grammar.keys.includes(key)
          ? "control"
          : "unread";
  const fixed = file.format?.kind === "fixed" && role !== "name";
  const complete = (field: FieldSource): FieldSource => within({ field: field.id }, () => completeField(field, file));
  const placed = within({ key }, () => expandRepeats(source.fields ?? [], fixed, complete, file.fieldLists));
  const sources = [...placed.filter(({ of }) => of === undefined), ...placed.filter(({ of }) => of !== undefined)];
  const size = fixed ? needed(source.length ?? file.format?.length, `the length of ${key}`) : undefined;
  const length = typeof size === "number" ? { least: size, most: size } : size;
  const fields = sources.map((one) =>
    within({ field: one.id }, () => {
      if (one.of !== undefined && !sources.some(({ id }) => id === one.of))
        throw new Error(`its row has no field called ${one.of}`);
      if (length && !one.of && one.at + (one.width ?? 0) - 1 > length.most)
        throw new Error(`it ends past byte ${length.most}`);
      return resolveField(one, role, file);
    }),
  );
  if (role === "unread" && fields.length > 0) throw new SpecError(`order does not mention ${key}`, { key: "order" });
  const { name = key, match = [], headingsOf, path, open, anyHeadings } = source;
  return {
    type: {
      key,
      name,
      role,
      repeats: grammar.repeats(key),
      match,
      length,
      headingsOf,
      path,
      open,
      anyHeadings,
      fields,
    },
    sources,
  };
}

function gatherLists(sources: FieldSource[], rowOf: Map<string, RowType>): Record<string, List> {
  const lists: Record<string, List> = {};
  for (const { id, in: places = [] } of sources) {
    for (const [list, member] of places.map((place) => place.split(".") as [string, string])) {
      lists[list] ??= { members: {} };
      lists[list].members[member] = [...(lists[list].members[member] ?? []), id];
    }
  }
  for (const [name, { members }] of Object.entries(lists)) {
    const shapes = new Set(Object.values(members).map((ids) => ids.map((id) => rowOf.get(id)!.key).join()));
    if (shapes.size > 1)
      throw new SpecError(`the members of the list ${name} do not have the same slots`, { key: name });
  }
  return lists;
}

function checkReferences(spec: Spec, file: SpecFile, grammar: Grammar, rowOf: Map<string, RowType>): void {
  const check = (key: string, names: (string | undefined)[], exists: (name: string) => boolean): void => {
    const unknown = names.find((name) => name !== undefined && !exists(name));
    if (unknown !== undefined) throw new SpecError(`${key}: nothing is called ${unknown}`, { key });
  };
  const isRow = (key: string): boolean => spec.rows.some((type) => type.key === key);
  const isCategory = (name: string): boolean => Object.hasOwn(spec.pass.categories, name);
  const fields = spec.rows.flatMap((type) => type.fields);
  const choices = [...Object.values(spec.structure), ...fields.flatMap(({ rules }) => Object.values(rules ?? {}))];
  check("order", grammar.keys, isRow);
  check(
    "headingsOf",
    spec.rows.map(({ headingsOf }) => headingsOf),
    isRow,
  );
  check("change", Object.keys(file.change ?? {}), (id) => rowOf.has(id));
  check("groupBy", [spec.groupBy], (id) => grammar.openers.has(rowOf.get(id)?.key ?? ""));
  check("structure", Object.keys(spec.structure), (rule) => Object.hasOwn(structureRules, rule));
  check(
    "category",
    [...choices, ...spec.edits].map(({ category }) => category),
    isCategory,
  );
  check(
    "fileName",
    [...(spec.fileName ?? "").matchAll(PLACEHOLDER)].map(([, id]) => id),
    (id) => rowOf.get(id)?.role === "name",
  );
}

/** Writes out a spec whose includes have been merged. */
export function resolveSpec(file: SpecFile, collection: Collection): Spec {
  const format = resolveFormat(file);
  const order = needed(file.order, "order");
  const grammar = within({ key: "order" }, () => new Grammar(order));
  const rowSources = Object.entries(file.rows ?? {});
  if (file.fileName) rowSources.push([NAME_ROW, { name: "File name", fields: file.fileName.fields }]);
  const written = (key: string): number =>
    grammar.keys.includes(key) ? grammar.keys.indexOf(key) : grammar.keys.length;
  const resolved = rowSources
    .sort(([a], [b]) => written(a) - written(b))
    .map(([key, source]) => resolveRow(key, source, grammar, file));
  const rows = resolved.map(({ type }) => type);
  const rowOf = new Map<string, RowType>();
  for (const type of rows) {
    for (const { id } of type.fields) {
      if (rowOf.has(id)) throw new SpecError(`two fields are called ${id}`, { field: id });
      rowOf.set(id, type);
    }
  }
  const noun = file.noun ?? ["record", "records"];
  const editsOf = (field: Field, type: RowType, source: FieldSource): Spec["edits"] => [
    ...(field.equals === undefined ? [] : [equalsAsEdit(field, type, { rows, noun })]),
    ...(source.checks ?? []).map((check) => checkAsEdit(check, field, type)),
  ];
  const { summary, fromGuide = true, fields, edits, categories, byMonthOf, reject } = file.pass ?? {};
  const spec: Spec = {
    id: `${collection.id}/${needed(file.fileType, "fileType")}`,
    fileType: file.fileType!,
    version: needed(file.version, "version"),
    title: needed(file.title, "title"),
    collection,
    effective: { by: "period", ...file.effective },
    provisional: file.provisional,
    notes: file.notes ?? [],
    noun,
    format,
    order,
    groupBy: file.groupBy,
    rows,
    fileName: file.fileName && needed(file.fileName.pattern, "fileName.pattern"),
    lists: gatherLists(
      resolved.flatMap(({ sources }) => sources),
      rowOf,
    ),
    let: file.let ?? {},
    recordKey: file.recordKey,
    recordDate: file.recordDate,
    totals: file.totals ?? {},
    codeSets: file.codeSets ?? {},
    pass: {
      summary: needed(summary, "pass.summary"),
      fromGuide,
      fields,
      edits,
      categories: { ...BUILT_IN_CATEGORIES, ...categories },
      byMonthOf,
      reject,
    },
    structure: file.structure ?? {},
    edits: [
      ...resolved.flatMap(({ type, sources }) =>
        type.fields.flatMap((field, index) => editsOf(field, type, sources[index]!)),
      ),
      ...(file.edits ?? []).map((edit) =>
        within({ edit: edit.id ?? edit.use ?? "without an id" }, () => resolveEdit(edit, file)),
      ),
    ],
    versioning: file.versioning,
    release: file.release,
    sample: file.sample ?? {},
    recognise: file.recognise,
    siblings: [],
    variants: [],
  };
  checkReferences(spec, file, grammar, rowOf);
  return JSON.parse(JSON.stringify(spec));
}
