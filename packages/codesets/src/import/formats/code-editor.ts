import { CodeSetError } from "../../code-set-error.ts";
import { fiscalYearEnd, grouperRelease } from "../calendar.ts";
import { readCodeRows } from "../csv/read-code-rows.ts";
import { toEntry } from "../csv/to-entry.ts";
import { fitsShape, quote } from "../shape.ts";
import type { Format, ReadList } from "../types.ts";
import { cutOff, firstLines } from "./rows.ts";

const AGE_OR_SEX_EDIT = /^\s*[45]\.\s+(age|sex) conflict/i;
const ANY_EDIT = /^\s*\d{1,2}\.\s+[A-Z]/;
const LIST_HEADING = /^\s*[A-D]\.\s/;
const GROUPS: [RegExp, string][] = [
  [/newborn|perinatal/i, "newborn"],
  [/pa?ediatric/i, "pediatric"],
  [/maternity/i, "maternity"],
  [/adult/i, "adult"],
  [/female|women/i, "female"],
  [/male|\bmen\b/i, "male"],
];

/** The set that a heading or an edit's name stands for. Only the sex edit has lists of procedures. */
function setNamedBy(words: string, isProcedure: boolean): string | undefined {
  const group = GROUPS.find(([pattern]) => pattern.test(words))?.[1];
  return group && `${group}-${isProcedure && group.endsWith("male") ? "procedure" : "diagnosis"}`;
}

function listFor(lists: ReadList[], set: string): ReadList {
  if (!lists.some((list) => list.set === set)) lists.push({ set, entries: [] });
  return lists.find((list) => list.set === set)!;
}

/** Definitions of Medicare Code Edits_v_NN.txt. */
export const codeEditorManual: Format = {
  recognises: ({ lines }) => lines.slice(0, 500).some((line) => AGE_OR_SEX_EDIT.test(line)),

  read({ lines }, { note }) {
    const lists: ReadList[] = [];
    let inEdit = false;
    let set: string | undefined;
    // The contents page repeats the headings, but no codes follow them there.
    for (const line of lines) {
      if (ANY_EDIT.test(line)) {
        inEdit = AGE_OR_SEX_EDIT.test(line);
        set = undefined;
      } else if (inEdit && LIST_HEADING.test(line)) {
        set = setNamedBy(line, /procedure/i.test(line));
      } else if (set) {
        const code = /^\s*([0-9A-Z.]{3,8})(\t| {2})/.exec(line)?.[1]?.replace(".", "");
        if (code && fitsShape(set, code)) listFor(lists, set).entries.push({ code });
      }
    }
    if (inEdit || lists.length === 0) throw cutOff("before the end of its age and sex edits");
    if (!lists.some((list) => list.set.includes("male")))
      note("This manual has no sex edit; CMS ended it on 2024-10-01.");
    return lists;
  },

  release: (file) => grouperRelease([...file.clues, ...firstLines(file, 10)]),
  lastDay: fiscalYearEnd,
};

/** A CSV with the columns `code` and `edit`. */
export const codeEditorCsv: Format = {
  recognises: (file, set) =>
    (!set || /-(diagnosis|procedure)$/.test(set)) &&
    firstLines(file, 20).some((line) => /(^|[,;\t|])[" ]*edit[" ]*($|[,;\t|])/i.test(line) && /code/i.test(line)),

  read(file, context) {
    const lists: ReadList[] = [];
    for (const row of readCodeRows(file, undefined, context)) {
      const edit = row.edit ?? "";
      const code = row.code.toUpperCase().replace(".", "");
      const set = setNamedBy(edit, /procedure/i.test(edit) || (!/diagnos/i.test(edit) && !fitsShape("icd10cm", code)));
      if (!set) {
        const names = GROUPS.map(([, name]) => name).join(", ");
        throw new CodeSetError(`Line ${row.line} has the edit ${quote(edit)}. Use one of: ${names}.`);
      }
      listFor(lists, set).entries.push(toEntry(row, set, context));
    }
    return lists;
  },

  release: ({ clues }) => grouperRelease(clues) ?? {},
};
