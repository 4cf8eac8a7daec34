import { PLACEHOLDER } from "../expression/template.ts";
import { findField } from "../spec/field-index.ts";
import type { Edit, Spec } from "../spec/types.ts";

export interface EditEntry {
  /** What a report calls it. One that runs on slots may have a code for each. */
  rules: string[];
  title: string;
  /** Its findings' words, where they say more than the title. */
  message?: string;
  fix?: string;
  effect: string;
  fails: boolean;
  field?: { id: string; name: string };
  /** Why it never runs on a lone file. */
  needs?: string;
  /** Whether the portal runs it once it has what it needs. */
  runsLater?: boolean;
  source?: string;
  ruling?: string;
  /** The expressions as the spec has them, by their part in the edit. */
  expressions: [part: string, source: string][];
}

/** What one finding of a category does to the verdict. */
export function describeEffect({ pass, noun }: Spec, category: string): string {
  const { effect, severity, percent = 0, weight = 1, margin } = pass.categories[category] ?? { effect: "fail" };
  const rejects = weight >= (pass.reject?.weight ?? 1);
  return {
    fail: "Fails the file",
    threshold: `Counts against the field's threshold${margin ? `, with a margin of ${margin}%` : ""}`,
    allowance: `Fails the file on more than ${percent}% of the ${noun[1]} that it applies to`,
    reject: rejects ? `Rejects the ${noun[0]}` : `Counts towards rejecting the ${noun[0]}`,
    hold: "Holds the file for staff to review",
    report: severity === "warning" ? "Only a warning" : "Reported, but does not fail the file",
  }[effect];
}

function expressionsOf(edit: Edit, spec: Spec): EditEntry["expressions"] {
  const own = Object.entries({
    "For each of": edit.each,
    Among: edit.among,
    When: edit.when,
    "When the file has": edit.whenFile,
    "For each": edit.per && (edit.per.join(", ") || "file"),
    "Must hold": edit.require,
    "May not repeat": edit.unique?.join(", "),
    "Must be the same": edit.same?.join(", "),
    "Must hold at least once": edit.some,
  }).filter((part): part is [string, string] => part[1] !== undefined);
  const named = new Map(Object.entries({ ...spec.let, ...edit.with }));
  // The list grows as it is read, so a name within a name is explained too.
  for (const [, source] of own) {
    for (const name of source.match(/\w+/g) ?? []) {
      if (named.has(name)) own.push([`${name} is`, named.get(name)!]);
      named.delete(name);
    }
  }
  return own;
}

export function editEntry(spec: Spec, edit: Edit): EditEntry {
  const blanked = (words: string): string => words.replace(PLACEHOLDER, "…");
  const message = blanked(edit.message);
  const field = edit.field === undefined ? undefined : findField(spec, edit.field)?.field;
  return {
    rules: edit.ids ?? [edit.id],
    title: edit.title,
    message: message.replace(/\.$/, "") === edit.title ? undefined : message,
    fix: edit.fix && blanked(edit.fix),
    effect: describeEffect(spec, edit.category),
    fails: (spec.pass.categories[edit.category]?.effect ?? "fail") === "fail",
    field: field && { id: field.id, name: field.name },
    needs: edit.needs,
    runsLater: edit.history && true,
    source: edit.source,
    ruling: edit.ruling,
    expressions: expressionsOf(edit, spec),
  };
}

/** The edits that belong to no one field, by the anchor that their findings link to. Several may share one code. */
export function editEntries(spec: Spec): Map<string, EditEntry[]> {
  const entries = new Map<string, EditEntry[]>();
  for (const edit of spec.edits.filter(({ ofField }) => !ofField)) {
    const anchor = `edit-${edit.id}`;
    entries.set(anchor, [...(entries.get(anchor) ?? []), editEntry(spec, edit)]);
  }
  return entries;
}
