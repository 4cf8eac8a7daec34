import { CodeSetError } from "../code-set-error.ts";
import type { Edition } from "../store/write-edition.ts";
import { codeEditorCsv, codeEditorManual } from "./formats/code-editor.ts";
import { namedList, taxonomy } from "./formats/csv-lists.ts";
import { hcpcs } from "./formats/hcpcs.ts";
import { icd9 } from "./formats/icd9.ts";
import { icd10Codes, icd10Order, poaExempt } from "./formats/icd10.ts";
import { msDrg } from "./formats/ms-drg.ts";
import { withMidYearChanges } from "./mid-year-changes.ts";
import { fitsShape, kindOf } from "./shape.ts";
import type { Format, ImportOptions, ReadList, Release, TextFile } from "./types.ts";

const PUBLISHERS_FORMATS = [
  icd10Order,
  poaExempt,
  hcpcs,
  msDrg,
  codeEditorManual,
  taxonomy,
  icd9,
  icd10Codes,
  codeEditorCsv,
];

export function publishersFormat(file: TextFile, set: string | undefined): Format | undefined {
  return PUBLISHERS_FORMATS.find((format) => format.recognises(file, set));
}

/** The editions in one text file; none if it is not recognised. */
export function readEditions(file: TextFile, options: ImportOptions, note: (text: string) => void): Edition[] {
  const { set } = options;
  const format = publishersFormat(file, set) ?? (namedList.recognises(file, set) ? namedList : undefined);
  if (!format) return [];
  const lists = format.read(file, { set, note });
  const { from, to, version = file.name } = chooseRelease(format, file, options);
  return (set ? [asSet(lists, set)] : lists).map((list) => {
    const edition: Edition = { ...list, version, from, to, source: file.name };
    return list.set === "icd10cm" ? withMidYearChanges(edition, note) : edition;
  });
}

function chooseRelease(format: Format, file: TextFile, options: ImportOptions): Release {
  const told = format.release(file);
  if (!told && !options.from) {
    throw new CodeSetError(
      "Its name does not say which year it is for. Use the publisher's name, or give its first day with --from.",
    );
  }
  const from = options.from ?? told?.from;
  // A first day after the release's end shows that the name's year is not the one meant.
  const namedEndStands = told && !(from && told.to && from > told.to && format.lastDay);
  const to = options.to ?? (namedEndStands ? told.to : from && format.lastDay?.(from));
  if (from && to && from > to) {
    throw new CodeSetError(`The list would end on ${to}, before it starts on ${from}. Check --from and --to.`);
  }
  const version = told?.version && from !== told.from ? `${told.version} from ${from}` : told?.version;
  return { from, to, version: options.version ?? version };
}

/** Naming a set picks it from a file that has several, and otherwise renames the file's only list. */
function asSet(lists: ReadList[], set: string): ReadList {
  const list = lists.find((candidate) => candidate.set === set);
  if (list) return list;
  const [only, ...others] = lists;
  if (only && others.length === 0 && (!kindOf(set) || only.entries.every(({ code }) => fitsShape(set, code)))) {
    return { ...only, set };
  }
  throw new CodeSetError(`It holds ${lists.map((held) => held.set).join(", ")}, not ${set}. Import it without --set.`);
}
