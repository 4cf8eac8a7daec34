import type { Spec } from "@clearbatch/validation";
import { type PatternUse, type Problem, patternsIn } from "@clearbatch/validation/authoring";
import { shippedOriginal } from "../original.ts";
import type { Files } from "../yaml-folder.ts";
import { isSlowPattern } from "./pattern-cost.ts";

function faultOf({ source, written }: PatternUse): string | undefined {
  if (source === undefined) return "write the pattern in place, as in value.matches(r'^[A-Z]+$')";
  if (!isSlowPattern(source)) return undefined;
  return `${written} could take too long on some values. Avoid a repeat within a repeat, and neighbouring repeats that can match the same characters`;
}

function placeOf(files: Files, written: string): Omit<Problem, "message"> {
  const places = Object.entries(files).map(([file, text]) => ({
    file,
    line: text.split("\n").findIndex((line) => line.includes(written)) + 1,
  }));
  return places.find(({ line }) => line) ?? { file: "The draft" };
}

/** The patterns that a submitter's file could keep busy. Those that came with the shipped collection are let be. */
export function slowPatterns(specs: Spec[], files: Files, basedOn: string | undefined): Problem[] {
  const original = shippedOriginal(basedOn);
  const shipped = specs.flatMap((spec) => original.specLike(spec) ?? []).flatMap(patternsIn);
  const keyOf = ({ source, written }: PatternUse): string => source ?? written;
  const uses = new Map(specs.flatMap(patternsIn).map((use) => [keyOf(use), use]));
  for (const use of shipped) uses.delete(keyOf(use));
  return [...uses.values()].flatMap((use) => {
    const message = faultOf(use);
    return message ? { ...placeOf(files, use.written), message } : [];
  });
}
