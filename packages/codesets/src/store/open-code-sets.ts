import { readdirSync, rmSync } from "node:fs";
import { resolve } from "node:path";
import type { CodeList, CodeSets } from "@clearbatch/validation";
import { type EditionSummary, LazyCodeList } from "../table/editions.ts";
import { EXTENSION, editionPath, readSummary, readTable } from "./edition-file.ts";

export function builtInFolder(): string {
  return resolve(process.env.CLEARBATCH_HOME ?? ".", "dist", "codesets");
}

/** The built-in sets and those imported into `folder`. Open them again to see later imports. */
export function openCodeSets(folder: string): CodeSets {
  const bySet = new Map<string, CodeList[]>();
  let paths: Map<string, string> | undefined;
  return {
    editions(set) {
      let lists = bySet.get(set);
      if (!lists) {
        paths ??= pathsById(folder);
        lists = [...paths]
          .filter(([id]) => id.startsWith(`${set}@`))
          .map(([, path]) => new LazyCodeList(readSummary(path), () => readTable(path)));
        bySet.set(set, lists);
      }
      return lists;
    },
  };
}

/** Every edition in use, by set and then by first day. */
export function listCodeSets(folder: string): EditionSummary[] {
  return [...pathsById(folder).values()].map(readSummary).sort((a, b) => Number(a.set > b.set) - Number(a.set < b.set));
}

/** The bytes that `codeSetsFrom` needs for the edition with this id, if there is one. */
export function readEditionTable(folder: string, id: string): Uint8Array | undefined {
  const path = pathsById(folder).get(id);
  return path ? readTable(path) : undefined;
}

/** Deletes an edition that was imported into `folder`, and says whether there was one. */
export function removeEdition(folder: string, id: string): boolean {
  const found = idsIn(folder).includes(id);
  if (found) rmSync(editionPath(folder, id), { force: true });
  return found;
}

/** An imported edition hides a built-in one with the same id. */
function pathsById(folder: string): Map<string, string> {
  return new Map(
    [builtInFolder(), folder].flatMap((place) => idsIn(place).map((id) => [id, editionPath(place, id)] as const)),
  );
}

function idsIn(folder: string): string[] {
  try {
    return readdirSync(folder)
      .filter((name) => name.endsWith(EXTENSION) && !name.startsWith("."))
      .map((name) => name.slice(0, -EXTENSION.length))
      .sort();
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code === "ENOENT") return [];
    throw error;
  }
}
