import { readFile } from "node:fs/promises";
import { join } from "node:path";
import { CodeSetError, type ImportOptions, importCodeSets } from "@clearbatch/codesets";
import { dataFolder } from "../data-folder.ts";
import { describeDates } from "./list-codes.ts";

export type ImportFlags = Omit<ImportOptions, "onNote">;

const READ_PROBLEMS: Record<string, string> = {
  ENOENT: "There is no such file.",
  EISDIR: "It is a folder. Name the files in it.",
  EACCES: "You do not have permission to read it.",
};

/** A file with a fault is reported, and the others are still imported. */
export async function importCodes(files: string[], flags: ImportFlags): Promise<void> {
  const folder = join(dataFolder(), "codesets");
  let failures = 0;
  for (const name of files) {
    try {
      const notes: string[] = [];
      const file = { name, bytes: await readSource(name) };
      for (const edition of await importCodeSets(folder, file, { ...flags, onNote: (note) => notes.push(note) })) {
        const codes = `${edition.count.toLocaleString("en-US")} ${edition.count === 1 ? "code" : "codes"}`;
        console.log(`Imported ${edition.set} ${edition.version}: ${codes}, ${describeDates(edition)}`);
      }
      for (const note of notes) console.log(`  ${note}`);
    } catch (error) {
      if (!(error instanceof CodeSetError) || files.length === 1) throw error;
      console.error(`clearbatch: ${error.message}`);
      failures++;
    }
  }
  if (failures > 0) throw new Error(`Imported ${files.length - failures} of ${files.length} files.`);
}

async function readSource(name: string): Promise<Uint8Array> {
  try {
    return await readFile(name);
  } catch (error) {
    const { code = "", message } = error as NodeJS.ErrnoException;
    throw new CodeSetError(`${name}: ${READ_PROBLEMS[code] ?? message}`);
  }
}
