import { zeroPad } from "../../values/days.ts";
import type { CodeListSource, FieldProperties, FieldSource } from "../field-schema.ts";
import type { SpecFile } from "../spec-schema.ts";
import type { Code, Field, RowType } from "../types.ts";
import { vocabulary } from "../vocabulary.ts";

const MOST_CODES_IN_A_RANGE = 10_000;

function overlay<T extends FieldProperties>(base: FieldProperties, over: T): T {
  const rules = base.rules || over.rules ? { ...base.rules, ...over.rules } : undefined;
  const checks = [
    ...(base.checks ?? []).filter(({ id }) => !over.checks?.some((check) => check.id === id)),
    ...(over.checks ?? []),
  ];
  return { ...base, ...over, rules, checks };
}

function withTypes<T extends FieldProperties>(own: T, types: Record<string, FieldProperties>, depth = 0): T {
  if (depth > 20) throw new Error("its named types are like each other in a circle");
  const inherited = (own.like ?? []).reduce<FieldProperties>((base, name) => {
    if (!Object.hasOwn(types, name)) throw new Error(`there is no named type called ${name}`);
    return overlay(base, withTypes(types[name]!, types, depth + 1));
  }, {});
  return overlay(inherited, own);
}

/** A field with its named types and its entry under `change` laid in. */
export function completeField(source: FieldSource, { types = {}, change = {} }: SpecFile): FieldSource {
  const { unset = [], ...changed } = change[source.id] ?? {};
  const typed = overlay(withTypes(source, types), withTypes(changed, types)) as FieldSource;
  const field = overlay(withTypes(types[typed.type ?? "text"] ?? {}, types), typed);
  for (const key of unset) {
    if (!(key in field)) throw new Error(`it has no ${key} to unset`);
    const kept = key in changed ? changed[key as keyof typeof changed] : undefined;
    Object.assign(field, { [key]: kept });
  }
  return field;
}

function codeRange(code: string): string[] {
  const [, prefix, low, again, high] = /^(\D*)(\d+)\.\.(\D*)(\d+)$/.exec(code) ?? [];
  if (
    low !== undefined &&
    prefix === again &&
    Number(high) >= Number(low) &&
    Number(high) - Number(low) < MOST_CODES_IN_A_RANGE
  ) {
    return Array.from(
      { length: Number(high) - Number(low) + 1 },
      (_, step) => prefix + zeroPad(Number(low) + step, low.length),
    );
  }
  if (/^[A-Z]\.\.[A-Z]$/.test(code)) {
    return [..."ABCDEFGHIJKLMNOPQRSTUVWXYZ"].filter((letter) => letter >= code[0]! && letter <= code[3]!);
  }
  if (code.includes("..")) throw new Error(`${code} is not a range of codes`);
  return [code];
}

function resolveCodes(source: string | CodeListSource, lists: Record<string, CodeListSource>, depth = 0): Code[] {
  if (typeof source === "string") {
    if (!Object.hasOwn(lists, source) || depth > 20) throw new Error(`there is no code list called ${source}`);
    return resolveCodes(lists[source]!, lists, depth + 1);
  }
  // An object lists keys such as 10 before keys such as 01, so codes of digits are put back in order.
  const isNumber = (code: string): boolean => /^\d/.test(code);
  const entries = Array.isArray(source)
    ? source.map((code) => [code, {}] as const)
    : Object.entries(source).sort(([a], [b]) =>
        isNumber(a) && isNumber(b)
          ? Number.parseInt(a, 10) - Number.parseInt(b, 10)
          : Number(isNumber(b)) - Number(isNumber(a)),
      );
  const codes = entries.flatMap(([code, detail]): Code[] => {
    if (code.startsWith("$")) return resolveCodes(code.slice(1), lists, depth);
    return codeRange(code).map((one) => ({
      code: one,
      ...(typeof detail === "string" ? { label: detail || undefined } : detail),
    }));
  });
  const byCode = new Map<string, Code>();
  for (const code of codes) byCode.set(code.code, { ...byCode.get(code.code), ...code });
  return [...byCode.values()];
}

export function resolveField(source: FieldSource & { at: number }, role: RowType["role"], file: SpecFile): Field {
  const { like, length, codes, codeSet, rule, rules, checks, in: lists, name, category, ...rest } = source;
  if (name === undefined) throw new Error("it needs a name");
  if (file.format?.kind === "fixed" && role !== "name" && !source.width && !source.split)
    throw new Error("it needs a width");
  if (source.pattern !== undefined && source.shape === undefined)
    throw new Error("its pattern needs a shape, in words");
  if (source.when !== undefined && source.threshold === undefined)
    throw new Error("when belongs to a threshold; use required for a condition");
  const field: Field = {
    ...rest,
    name,
    type: source.type ?? "text",
    min: length ?? source.min,
    max: length ?? source.max,
    codes: codes === undefined ? undefined : resolveCodes(codes, file.codeLists ?? {}),
    codeSets: codeSet?.map((entry) => (typeof entry === "string" ? { set: entry } : entry)),
    required: source.required === "false" ? undefined : source.required,
    forbidden: source.forbidden === "false" ? undefined : source.forbidden,
    rules: rule === undefined ? rules : { ...rules, all: { id: rule, ...rules?.all } },
    identifies: source.identifies ?? vocabulary[source.means ?? ""]?.identifies,
    category:
      category ??
      (role !== "record" ? "fatal" : source.threshold === undefined ? (file.pass?.fields ?? "fatal") : "threshold"),
  };
  if (role === "record" || field.threshold === undefined) return field;
  // A control row stands once, so any threshold above nothing means that it is required.
  return {
    ...field,
    required: field.required ?? (field.threshold > 0 ? (field.when ?? "true") : undefined),
    threshold: undefined,
    when: undefined,
  };
}
