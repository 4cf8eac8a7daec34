import { PLACEHOLDER } from "../../expression/template.ts";
import { checkTitle } from "../../fields/messages.ts";
import { lowerFirst } from "../../values/wording.ts";
import type { CheckSource, EditSource } from "../edit-schema.ts";
import { findField, ruleFor } from "../field-index.ts";
import type { SpecFile } from "../spec-schema.ts";
import type { Edit, Field, RowType, Spec } from "../types.ts";

const titleFrom = (message: string): string => message.replace(PLACEHOLDER, "…").replace(/\.$/, "");

export function resolveEdit({ use, ...own }: EditSource, { shared = {}, pass }: SpecFile): Edit {
  if (use !== undefined && !Object.hasOwn(shared, use)) throw new Error(`there is no shared edit called ${use}`);
  const base = use === undefined ? {} : shared[use]!;
  const edit = { ...base, ...own, with: base.with || own.with ? { ...base.with, ...own.with } : undefined };
  const id = edit.id ?? edit.ids?.[0] ?? use;
  const message = edit.message ?? (edit.needs === undefined ? undefined : edit.title);
  if (id === undefined || message === undefined) throw new Error("an edit needs an id and a message");
  const kinds = (["require", "unique", "same", "some"] as const).filter((kind) => edit[kind] !== undefined);
  if (edit.needs === undefined && kinds.length !== 1)
    throw new Error("it needs one of require, unique, same, some and needs");
  if ((edit.same || edit.some) && !edit.per) throw new Error(`${kinds[0]} needs per`);
  if (edit.history && edit.needs === undefined) throw new Error("history goes with needs, which says it in words");
  if (edit.ids && !edit.each) throw new Error("ids needs each");
  return {
    ...edit,
    id,
    message,
    title: edit.title ?? titleFrom(message),
    category: edit.category ?? pass?.edits ?? "fatal",
  };
}

const ofField = (field: Field, type: RowType): Pick<Edit, "field" | "ofField" | "each"> => ({
  field: field.id,
  ofField: true,
  each: type.repeats ? type.key : undefined,
});

export function checkAsEdit({ rule, example, ...check }: CheckSource, field: Field, type: RowType): Edit {
  const named = (words: string): string => words.replaceAll("{name}", field.name);
  return {
    ...check,
    ...ofField(field, type),
    id: rule ?? `${field.id}.${check.id}`,
    category: check.category ?? field.category,
    title: check.title === undefined ? titleFrom(named(check.message)) : named(check.title),
    message: named(check.message),
    fix: check.fix && named(check.fix),
    example: typeof example === "string" ? { set: { [field.id]: example } } : example,
  };
}

/** What an `equals` expression stands for, in words. */
function meaningOf(source: string, spec: Pick<Spec, "rows" | "noun">): string {
  const nameOf = (id: string): string => lowerFirst(findField(spec, id.trim())?.field.name ?? "the values");
  const other = findField(spec, source);
  if (other)
    return `the ${nameOf(source)} in ${other.type.role === "name" ? "the file's name" : `the ${lowerFirst(other.type.name)}`}`;
  const [, total, inner = ""] = /^(distinct|sum)\(([\w., ]+)\)$/.exec(source) ?? [];
  if (total === "distinct") return `the number of different values of ${inner.split(",").map(nameOf).join(" with ")}`;
  if (total === "sum") return `the sum of ${nameOf(inner)} over the file`;
  const known: Record<string, string> = {
    "count()": `the number of ${spec.noun[1]} in the file`,
    submitter: "the code of the submitter who sends the file",
    "period.start": "the start of the period chosen",
    "period.end": "the end of the period chosen",
  };
  return known[source] ?? "the value worked out from the file";
}

export function equalsAsEdit(field: Field, type: RowType, spec: Pick<Spec, "rows" | "noun">): Edit {
  const { id, category, message } = ruleFor(field, "equals");
  const meaning = meaningOf(field.equals!, spec);
  const expected = field.type === "money" ? "{dollars(expected)}" : "{expected}";
  const onEmpty = field.emptyAs !== undefined;
  const shown = onEmpty ? "{present(value) ? text(value) : 'empty'}" : "{value}";
  const name = type.role === "name" ? `In the file's name, the ${lowerFirst(field.name)}` : field.name;
  return {
    ...ofField(field, type),
    id,
    category,
    title: `${checkTitle(field, "equals")} with ${meaning}`,
    with: { expected: field.equals! },
    onEmpty: onEmpty || undefined,
    require: `agrees(${onEmpty ? `present(value) ? value : ${field.emptyAs}` : "value"}, expected)`,
    message: message ?? `${name} is ${shown}, but ${meaning} is ${expected}.`,
    fix: message === undefined ? "Correct whichever is wrong." : undefined,
  };
}
