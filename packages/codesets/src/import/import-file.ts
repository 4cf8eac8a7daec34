import { existsSync } from "node:fs";
import { CodeSetError } from "../code-set-error.ts";
import { editionPath } from "../store/edition-file.ts";
import { builtInFolder } from "../store/open-code-sets.ts";
import { type Edition, editionId, writeEdition } from "../store/write-edition.ts";
import type { EditionSummary } from "../table/editions.ts";
import { isDate } from "./calendar.ts";
import { decodeText } from "./decode-text.ts";
import { publishersFormat, readEditions } from "./read-editions.ts";
import { kindOf, quote } from "./shape.ts";
import type { ImportOptions, SourceFile, TextFile } from "./types.ts";
import { isCompanion, type Member, unpack } from "./unpack.ts";

const WHAT_TO_IMPORT = "Import a publisher's file or zip unchanged, or a CSV with --set to name its set.";

export async function importFile(folder: string, file: SourceFile, options: ImportOptions): Promise<EditionSummary[]> {
  const notes = new Set<string>();
  const note = (text: string): void => void notes.add(text);
  checkOptions(options);
  const name = file.name.split(/[\\/]/).at(-1)!;
  const editions = await readFile({ name, bytes: file.bytes }, options, note).catch((error) => {
    throw within(name, error);
  });

  const summaries: EditionSummary[] = [];
  for (const edition of editions) {
    const exists = (place: string): boolean => existsSync(editionPath(place, editionId(edition)));
    if (exists(folder)) note(`This replaces the edition of ${edition.set} that had the same first day.`);
    else if (exists(builtInFolder())) note(`This is used in place of the built-in ${edition.set} list.`);
    if (!kindOf(edition.set))
      note(`${edition.set} is not a national set. Only a collection that defines it will use it.`);
    summaries.push(await writeEdition(folder, edition));
  }
  for (const text of notes) options.onNote?.(text);
  return summaries;
}

function checkOptions({ set, from, to, version }: ImportOptions): void {
  if (set !== undefined && !/^[a-z0-9][a-z0-9-]{0,63}$/.test(set)) {
    throw new CodeSetError(`${quote(set)} is not a set's id. Use lower-case letters, digits and hyphens, as in cpt.`);
  }
  for (const date of [from, to]) {
    if (date !== undefined && !isDate(date))
      throw new CodeSetError(`${quote(date)} is not a date. Write it as YYYY-MM-DD.`);
  }
  if (version?.trim() === "") throw new CodeSetError("The version is blank. Give one, or leave it out.");
}

async function readFile(file: SourceFile, options: ImportOptions, note: (text: string) => void): Promise<Edition[]> {
  const skip = (name: string, reason: string): void => note(`Skipped ${name}: ${reason}.`);
  const members = await unpack(file, skip);
  if (members[0] && !members[0].inZip) return readLoneFile(members[0], options, note);

  const texts = members.map(toText);
  // Beside a publisher's list, other members are prose, even when the user has named a set.
  const isList = (text: TextFile | undefined): boolean => Boolean(text && publishersFormat(text, options.set));
  const hasPublishersList = texts.some(isList);
  const editions = new Map<string, Edition>();
  for (const [index, text] of texts.entries()) {
    const { name } = members[index]!;
    let found: Edition[] = [];
    try {
      if (text && (isList(text) || !hasPublishersList)) found = readEditions(text, options, note);
    } catch (error) {
      throw within(name, error);
    }
    if (found.length === 0) skip(name, "not a code list");
    for (const edition of found) {
      const first = editions.get(editionId(edition));
      if (!first) editions.set(editionId(edition), edition);
      else if (sameCodes(first, edition)) skip(name, `the same codes as ${first.source}`);
      else
        throw new CodeSetError(
          `${first.source} and ${name} are different ${edition.set} lists for the same dates. Unpack the zip and import one.`,
        );
    }
  }
  if (editions.size === 0)
    throw new CodeSetError(`The zip holds no whole code list that Clearbatch knows. ${WHAT_TO_IMPORT}`);
  return [...editions.values()];
}

function readLoneFile(member: Member, options: ImportOptions, note: (text: string) => void): Edition[] {
  const text = toText(member);
  if (!text) throw new CodeSetError(`It is not a text file. ${WHAT_TO_IMPORT}`);
  if (!text.lines.some((line) => line.trim())) throw new CodeSetError("The file is empty. Save or download it again.");
  if (isCompanion(member.name) && !options.set) {
    throw new CodeSetError(
      "By its name it holds addenda or notes, not a whole list. Import the list that came with it.",
    );
  }
  const editions = readEditions(text, options, note);
  if (editions.length === 0) throw new CodeSetError(`It is not a code list that Clearbatch knows. ${WHAT_TO_IMPORT}`);
  return editions;
}

function toText({ name, clues, bytes }: Member): TextFile | undefined {
  const text = decodeText(bytes);
  return text === undefined ? undefined : { name, clues, lines: text.split(/\r*\n|\r/) };
}

function sameCodes(a: Edition, b: Edition): boolean {
  const codes = ({ entries }: Edition): string =>
    entries
      .map(({ code }) => code)
      .sort()
      .join();
  return codes(a) === codes(b);
}

function within(name: string, error: unknown): unknown {
  return error instanceof CodeSetError ? new CodeSetError(`${name}: ${error.message}`) : error;
}
