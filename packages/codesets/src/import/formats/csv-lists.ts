import { firstMatch } from "../calendar.ts";
import { readCodeRows } from "../csv/read-code-rows.ts";
import { toEntry } from "../csv/to-entry.ts";
import type { Format, ReadContext, ReadList, TextFile } from "../types.ts";
import { firstLines } from "./rows.ts";

function readList(file: TextFile, set: string, context: ReadContext): ReadList[] {
  return [{ set, entries: readCodeRows(file, set, context).map((row) => toEntry(row, set, context)) }];
}

/** nucc_taxonomy_NNN.csv: 250 is version 25.0, of January 2025, and 251 that of July. */
export const taxonomy: Format = {
  recognises: (file) => /^"?Code\W+Grouping\W+Classification/i.test(firstLines(file, 1)[0] ?? ""),
  read: (file, context) => readList(file, "taxonomy", context),
  release({ clues }) {
    const [, major, minor] = firstMatch(clues, /taxonomy[-_ ]?(\d\d)\.?([01])(?!\d)/i) ?? [];
    if (!major) return undefined;
    const year = 2000 + Number(major);
    // Each serves until the codes of the next take effect, three months after that one's release.
    const period =
      minor === "0"
        ? { from: `${year}-01-01`, to: `${year}-09-30` }
        : { from: `${year}-07-01`, to: `${year + 1}-03-31` };
    return { version: `${major}.${minor}`, ...period };
  },
};

/** Any CSV for which the user names the set. */
export const namedList: Format = {
  recognises: (_file, set) => set !== undefined,
  read: (file, context) => readList(file, context.set!, context),
  release: () => ({}),
};
