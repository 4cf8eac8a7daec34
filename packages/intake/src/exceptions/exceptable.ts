import type { Field, Spec } from "@clearbatch/validation";

/** What a spec lets an exception change. A file's structure is never among it. */
export interface Exceptable {
  thresholds: Field[];
  coded: Field[];
  edits: { rule: string; title: string }[];
}

export const fieldLabel = ({ id, name }: Pick<Field, "id" | "name">): string => `${name} (${id})`;

export const editLabel = ({ rule, title }: { rule: string; title: string }): string =>
  `Edit ${rule} (${title.replace(/\.$/, "")})`;

export function exceptableIn(spec: Spec): Exceptable {
  const fields = spec.rows.filter(({ role }) => role === "record").flatMap((row) => row.fields);
  const decisive = spec.edits.filter(({ category }) =>
    ["fail", "allowance", "hold"].includes(spec.pass.categories[category]?.effect ?? "fail"),
  );
  const edits = new Map(
    decisive.flatMap(({ id, ids = [id], title }) => ids.map((rule) => [rule, { rule, title }] as const)),
  );
  return {
    thresholds: fields.filter(({ threshold }) => threshold),
    coded: fields.filter(({ codes, codeSets }) => codes ?? codeSets),
    edits: [...edits.values()],
  };
}
