import type { Spec } from "../spec/types.ts";
import { codeSetKinds } from "./kinds.ts";

/** The code sets that a run of the spec, or of a variant, may look a code up in. */
export function codeSetsOf(spec: Spec): string[] {
  const { rows, edits, variants } = spec;
  const fields = rows.flatMap((row) => row.fields);
  const conditions = fields.map(({ required, forbidden, when, equals }) => [required, forbidden, when, equals]);
  // An expression names a set in quotes. A name quoted for another reason only adds a set that goes unused.
  const expressions = JSON.stringify([spec.let, spec.totals, edits, conditions]);
  const named = Object.keys({ ...codeSetKinds, ...spec.codeSets }).filter(
    (set) => expressions.includes(`'${set}'`) || expressions.includes(`\\"${set}\\"`),
  );
  const ofFields = fields.flatMap((field) => field.codeSets?.map(({ set }) => set) ?? []);
  return [...new Set([...ofFields, ...named, ...variants.flatMap((variant) => codeSetsOf(variant.spec))])];
}
