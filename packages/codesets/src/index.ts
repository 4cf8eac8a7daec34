import type { ImportOptions, SourceFile } from "./import/types.ts";
import type { EditionSummary } from "./table/editions.ts";

export { CodeSetError } from "./code-set-error.ts";
export { listCodeSets, openCodeSets, readEditionTable, removeEdition } from "./store/open-code-sets.ts";
export type { EditionSummary, ImportOptions };

/** Stores the editions in a publisher's file or a CSV. A file with a fault throws `CodeSetError` and stores nothing. */
export async function importCodeSets(
  folder: string,
  file: SourceFile,
  options: ImportOptions = {},
): Promise<EditionSummary[]> {
  // Loaded on demand, so that validating a file never pays for the importers.
  const { importFile } = await import("./import/import-file.ts");
  return importFile(folder, file, options);
}
