import { createHash, randomUUID } from "node:crypto";
import { mkdir, rename, rm, writeFile } from "node:fs/promises";
import { codeSetKinds } from "@clearbatch/validation";
import { buildTable, type CodeEntry } from "../table/build-table.ts";
import type { EditionSummary } from "../table/editions.ts";
import { editionPath, FIRST_LINE, LONGEST_NAME } from "./edition-file.ts";

export interface Edition {
  set: string;
  version: string;
  from?: string;
  to?: string;
  source: string;
  entries: CodeEntry[];
  /** Codes known to be in force that the source lacks. They are not counted. */
  supplement?: CodeEntry[];
}

// Standards and guides differ on the case of language codes.
const ANY_CASE_SETS = ["language-2", "language-3"];

export function editionId({ set, from }: Edition): string {
  return `${set}@${from ?? "0000-00-00"}`;
}

/** Stores an edition atomically, in place of any that has the same set and first day. */
export async function writeEdition(folder: string, edition: Edition, builtIn = false): Promise<EditionSummary> {
  const { set, version, from, to, source, entries, supplement = [] } = edition;
  const table = buildTable(entries.concat(supplement), ANY_CASE_SETS.includes(set));
  const summary: EditionSummary = {
    id: editionId(edition),
    set,
    label: Object.hasOwn(codeSetKinds, set) ? codeSetKinds[set]!.label : set,
    version: version.slice(0, LONGEST_NAME),
    from,
    to,
    count: new Set(entries.map(({ code }) => code)).size,
    builtIn,
    source: source.slice(0, LONGEST_NAME),
    digest: createHash("sha256").update(table).digest("hex"),
  };

  await mkdir(folder, { recursive: true });
  const path = editionPath(folder, summary.id);
  const unfinished = `${path}.${randomUUID()}.tmp`;
  try {
    const head = Buffer.from(`${FIRST_LINE}${JSON.stringify(summary)}\n`);
    await writeFile(unfinished, Buffer.concat([head, table]), { flush: true });
    await rename(unfinished, path);
  } finally {
    await rm(unfinished, { force: true });
  }
  return summary;
}
