import { parse } from "@marcbachmann/cel-js";
import { namePattern } from "../names/file-name.ts";
import type { Spec } from "./types.ts";

/** A regular expression of a spec. It has no `source` where an expression does not write it in place. */
export interface PatternUse {
  source?: string;
  /** Text by which its line can be found. */
  written: string;
}

const KEYS = ["pattern", "recognise", "detect", "characters"];
const CALL = /(?:\.matches\s*|\bmatches)\((?:\s*(r'[^']*'|r"[^"]*"|'(?:\\.|[^'\\])*'|"(?:\\.|[^"\\])*")\s*\))?/g;

function usesIn(value: unknown, key: string): PatternUse[] {
  if (typeof value === "object" && value !== null)
    return Object.entries(value).flatMap(([inner, part]) => usesIn(part, inner));
  if (typeof value !== "string") return [];
  const calls = [...value.matchAll(CALL)].map(([written, quoted]) => ({
    written,
    source: quoted && String(parse(quoted).ast.args),
  }));
  return KEYS.includes(key) ? [{ source: value, written: value }, ...calls] : calls;
}

/** Every regular expression of a spec, its variants and its collection. */
export function patternsIn(spec: Spec): PatternUse[] {
  const named = [spec, ...spec.variants.map((variant) => variant.spec)].filter(({ fileName }) => fileName);
  return [...usesIn(spec, ""), ...named.map((one) => ({ source: namePattern(one), written: one.fileName! }))];
}
