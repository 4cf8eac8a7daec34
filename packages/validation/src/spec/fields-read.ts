import { findField } from "./field-index.ts";
import type { Edit, Field, Spec } from "./types.ts";

/** The fields that some expressions name, directly or through named expressions, in the order of their mention. */
export function fieldsRead(spec: Spec, sources: (string | undefined)[], own: Record<string, string> = {}): Field[] {
  const seen = new Set<string>();
  const fieldsIn = (source = ""): Field[] =>
    (source.replace(/'[^']*'/g, "").match(/[A-Za-z][\w.]*/g) ?? [])
      .flatMap((dotted) => [dotted, dotted.replace(/\.\w+$/, "")])
      .flatMap((name) => {
        if (seen.has(name)) return [];
        seen.add(name);
        const names = [own, spec.let].find((one) => Object.hasOwn(one, name));
        return names ? fieldsIn(names[name]) : (findField(spec, name)?.field ?? []);
      });
  return sources.flatMap((source) => fieldsIn(source));
}

export const fieldsReadBy = (spec: Spec, edit: Edit): Field[] =>
  fieldsRead(spec, [edit.require, ...(edit.same ?? [])], edit.with);

/** The field that says which of several code sets a field's value is from, such as an ICD version. */
export function chooserOf(spec: Spec, { codeSets = [] }: Field): Field | undefined {
  if (codeSets.length < 2 || codeSets.some(({ when }) => when === undefined)) return undefined;
  return fieldsRead(spec, [codeSets[0]!.when]).find(({ type }) => type !== "date");
}
