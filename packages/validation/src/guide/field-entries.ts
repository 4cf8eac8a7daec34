import { describeField } from "../fields/describe.ts";
import { justificationOf } from "../fields/field-plan.ts";
import { findField, ruleFor } from "../spec/field-index.ts";
import type { Code, Field, FieldCheck, RowType, Spec } from "../spec/types.ts";
import { grouped, listed } from "../values/wording.ts";
import { describeCondition } from "./condition-words.ts";
import { describeEffect, type EditEntry, editEntry } from "./edit-entries.ts";

export interface FieldEntry {
  anchor: string;
  id: string;
  name: string;
  /** Where it stands in its row. */
  place: string;
  allowed: string;
  /** Whether it must be filled in, in sentences. */
  needed: string[];
  /** What a missing and a wrong value do to the verdict. */
  effects: string[];
  notes: string[];
  ruling?: string;
  /** Its codes, or the earlier field that has the same long list. */
  codes?: Code[] | { anchor: string; name: string };
  checks: EditEntry[];
  expressions: EditEntry["expressions"];
}

export interface RowEntry {
  key: string;
  name: string;
  role: RowType["role"];
  notes: string[];
  fields: FieldEntry[];
}

const LONG_LIST = 12;

function placeOf(spec: Spec, row: RowType, field: Field): string {
  const { at, width, path, of, heading, id } = field;
  const bytes = width && width > 1 ? `${at}–${at + width - 1}` : String(at);
  if (of !== undefined) {
    const whole = findField(spec, of)?.field.name ?? of;
    return field.split ? `Part ${at} of ${whole}` : `Position ${bytes} of ${whole}`;
  }
  if (row.role === "name") return "In the name";
  if (spec.format.kind === "x12") return path ?? "Worked out";
  if (spec.format.kind === "fixed") return `Position ${bytes}`;
  return spec.format.columns === "by-name" ? `Column “${heading ?? id}”` : `Column ${at}`;
}

function neededOf(spec: Spec, field: Field): string[] {
  const { required, forbidden, threshold, when, condition } = field;
  const worded = (source: string, given?: string): string => {
    const words = given ?? describeCondition(source, spec);
    if (words === undefined) return `on some ${spec.noun[1]}`;
    return /^(when|if|unless|on|for|in|with) /.test(words) ? words : `when ${words}`;
  };
  const share = `Needed on ${threshold}% of ${spec.noun[1]}${when ? `, ${worded(when, condition)}` : ""}.`;
  const sentences = [
    required && (required === "true" ? "Required." : `Required ${worded(required, when ? undefined : condition)}.`),
    threshold ? share : undefined,
    ruleFor(field, "missing").why,
    forbidden && (forbidden === "true" ? "Leave it empty." : `Leave it empty ${worded(forbidden)}.`),
  ].filter((sentence) => sentence !== undefined);
  if (sentences.length > 0) return sentences;
  return [field.type === "empty" ? "Leave it empty." : field.type === "unread" ? "Not checked." : "Optional."];
}

function effectsOf(spec: Spec, field: Field): string[] {
  if (field.type === "unread") return [];
  const hasNoBearing = (category: string): boolean =>
    !field.threshold && spec.pass.categories[category]?.effect === "threshold";
  const effect = (label: string, check: FieldCheck): string => {
    const { id, category } = ruleFor(field, check);
    const code = id === `${field.id}.${check}` ? "" : ` (${id})`;
    return `${label}${code}: ${describeEffect(spec, hasNoBearing(category) ? "reported" : category).replace(/^./, (first) => first.toLowerCase())}.`;
  };
  const others = Object.entries(field.rules ?? {}).flatMap(([check, { id }]) =>
    id && !["all", "invalid", "missing"].includes(check) ? id : [],
  );
  return [
    field.required && effect("If missing", "missing"),
    effect("If wrong", field.type === "empty" ? "forbidden" : "format"),
    others.length > 0 ? `Also reported as ${listed([...new Set(others)], "or")}.` : undefined,
  ].filter((sentence) => sentence !== undefined);
}

function notesOf(field: Field): string[] {
  const { note, width = 0, blank, unknown, type, fill } = field;
  const padded = width > 1 && field.min !== width && !["date", "time", "empty", "unread"].includes(type);
  const filler = fill === "zero" ? "zeros" : fill === "space" ? "spaces" : "zeros or spaces";
  return [
    note,
    padded && justificationOf(field) === "right" && `Align it right, and fill with ${filler}.`,
    blank && `${listed(blank, "or")} counts as empty.`,
    unknown && `${listed(unknown, "or")} means unknown. A file with nothing else here fails.`,
    field.hashed && "It is hashed before it is sent.",
    field.optionalColumn && "The column may be left out.",
  ].filter((sentence) => typeof sentence === "string");
}

function rowNotes({ format, rows }: Spec, { match, length, path, headingsOf, open, role }: RowType): string[] {
  const unit = format.kind === "fixed" ? "position" : "column";
  const size = length && [...new Set([length.least, length.most])].map(grouped).join(" to ");
  return [
    match.length > 0 &&
      `It has ${listed(
        match.map(({ at, is }) => `${listed(is, "or").trim() || "nothing"} at ${unit} ${at}`),
        "and",
      )}.`,
    size && `It is ${size} characters long.`,
    path && `It is read from ${path}.`,
    headingsOf && `It lists the column headings of “${rows.find(({ key }) => key === headingsOf)?.name}”, in order.`,
    open && "Its layout is known only in part. Other columns are not checked.",
    role === "unread" && "It may stand anywhere, and is not checked.",
  ].filter((sentence) => typeof sentence === "string");
}

/** The layout, row by row, with each field under the anchor that its findings link to. */
export function rowEntries(spec: Spec): RowEntry[] {
  const firstWithList = new Map<string, FieldEntry>();
  const checks = new Map<string | undefined, EditEntry[]>();
  for (const edit of spec.edits.filter(({ ofField }) => ofField))
    checks.set(edit.field, [...(checks.get(edit.field) ?? []), editEntry(spec, edit)]);

  function fieldEntry(row: RowType, field: Field): FieldEntry {
    const { id, name, codes, ruling, required, forbidden, when, pattern } = field;
    const list = codes && codes.length > LONG_LIST ? JSON.stringify(codes) : undefined;
    const earlier = list ? firstWithList.get(list) : undefined;
    const sources = { "Required when": required, "Counted when": when, "Empty when": forbidden, Pattern: pattern };
    const entry: FieldEntry = {
      anchor: `field-${id}`,
      id,
      name,
      place: placeOf(spec, row, field),
      allowed: describeField(spec, field),
      needed: neededOf(spec, field),
      effects: effectsOf(spec, field),
      notes: notesOf(field),
      ruling,
      codes: earlier ? { anchor: earlier.anchor, name: earlier.name } : codes,
      checks: checks.get(id) ?? [],
      expressions: Object.entries(sources).filter(
        (part): part is [string, string] => part[1] !== undefined && part[1] !== "true",
      ),
    };
    if (list && !earlier) firstWithList.set(list, entry);
    return entry;
  }

  return spec.rows.map((row) => ({
    key: row.key,
    name: row.role === "name" ? "Parts of the file's name" : row.name,
    role: row.role,
    notes: rowNotes(spec, row),
    fields: row.fields.map((field) => fieldEntry(row, field)),
  }));
}
