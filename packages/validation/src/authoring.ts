import { z } from "zod";
import { collectionSchema } from "./spec/collection-schema.ts";
import { specFileSchema } from "./spec/spec-schema.ts";

export { sheetCells } from "./readers/xlsx/sheet-cells.ts";
export { proveEdits, proveSpec } from "./sample/prove-spec.ts";
export { type LoadedCollection, loadCollection, type SpecSource } from "./spec/load/load-collection.ts";
export { describeProblem, type Problem, ProblemsError } from "./spec/load/parse-yaml.ts";
export { type PatternUse, patternsIn } from "./spec/patterns-in.ts";

/** A JSON Schema for editors, of a spec's file or of `collection.yaml`. */
export const jsonSchema = (of: "spec" | "collection"): object =>
  z.toJSONSchema(of === "spec" ? specFileSchema : collectionSchema, { io: "input", reused: "ref" });
