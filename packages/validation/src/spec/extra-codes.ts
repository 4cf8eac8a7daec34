import type { Exception, ExtraCode } from "../report/types.ts";
import type { Field, Spec } from "./types.ts";

export const extraCodesOf = (exceptions: Exception[] = []): ExtraCode[] => exceptions.filter((one) => "code" in one);

function admitting(field: Field, extras: ExtraCode[]): Field {
  const added = extras.filter((extra) => extra.field === field.id).map(({ code }) => code);
  if (added.length === 0) return field;
  // The items of a list are looked up among `codes` alone.
  const codes = field.separator && field.codes && [...field.codes, ...added.map((code) => ({ code }))];
  return codes ? { ...field, codes } : { ...field, also: [...new Set([...(field.also ?? []), ...added])] };
}

/** The spec as it stands for a submitter whose exceptions admit codes of its own. */
export function withExtraCodes(spec: Spec, exceptions?: Exception[]): Spec {
  const extras = extraCodesOf(exceptions);
  if (extras.length === 0) return spec;
  return {
    ...spec,
    rows: spec.rows.map((row) => ({ ...row, fields: row.fields.map((field) => admitting(field, extras)) })),
    variants: spec.variants.map((variant) => ({ ...variant, spec: withExtraCodes(variant.spec, extras) })),
  };
}
