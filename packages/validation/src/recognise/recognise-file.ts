import { parseFileName } from "../names/file-name.ts";
import { decode } from "../readers/decode.ts";
import { openFile } from "../readers/open-file.ts";
import type { RowSink } from "../readers/row.ts";
import { recognises } from "../readers/survey.ts";
import type { Declared } from "../report/types.ts";
import type { Spec } from "../spec/types.ts";
import { measure } from "../validate.ts";
import { type FileStart, trialBytes } from "./file-start.ts";
import { versionInForce } from "./version-in-force.ts";

/** The faults by which a reader says that the file, or a row, is not of its layout. */
const ALIEN_FILE = /^(file\.(kind|type|empty)|row\.columns|x12\.(not-x12|kind|version))$/;
const ALIEN_ROW = /^row\.(width|type)$/;
const FEW_ROWS = 3;

// In edits that fail on every record. A file may be somewhat wrong and still plainly of its type.
const NEAR_TIE = 0.5;
const PLAINLY_ANOTHER = 2;

class Refused extends Error {}

/** Only cuts the file into rows, since this is tried with every spec and compiling their edits would take seconds. */
async function hasShapeOf(spec: Spec, bytes: Uint8Array): Promise<boolean> {
  let [records, aliens] = [0, 0];
  const sink: RowSink = {
    control: () => undefined,
    incomplete: () => undefined,
    misfits: () => [],
    record: () => void records++,
    fault({ rule }) {
      if (ALIEN_FILE.test(rule) || (ALIEN_ROW.test(rule) && ++aliens > records / 2 + FEW_ROWS)) throw new Refused();
    },
  };
  try {
    for await (const _ of (await openFile(spec, [bytes], { noWebAssembly: true })).read(sink));
  } catch (error) {
    if (error instanceof Refused) return false;
    throw error;
  }
  return aliens * 2 < records;
}

async function hasMarkOf(spec: Spec, bytes: Uint8Array): Promise<boolean> {
  return recognises(spec, (await decode(spec, [bytes])).head ?? "");
}

/** Almost any file has the shape of a layout that is known only in part, or that is cut by length alone. */
const needsItsMark = ({ recognise, rows, format }: Spec): boolean =>
  recognise !== undefined && (rows.some(({ open }) => open) || format.lineEnds.includes("none"));

/** How many edits fail, each counted by the share of the records on which it does. */
async function misfitOf(spec: Spec, bytes: Uint8Array, today: string): Promise<number> {
  const { rules, records } = (await measure(spec, [bytes], { today, findingCap: 1 })).counts;
  const errors = rules.filter(({ severity }) => severity === "error");
  return errors.reduce((sum, { count }) => sum + Math.min(count / Math.max(records, 1), 1), 0);
}

/** A pattern that takes any name with the right extension says nothing of a file's type. */
function isNamedAs(spec: Spec, name: string): boolean {
  const declared = parseFileName(spec, name);
  return declared !== undefined && (Object.keys(declared).length > 0 || !parseFileName(spec, `any${name}`));
}

async function those(specs: Spec[], test: (spec: Spec) => Promise<boolean>): Promise<Spec[]> {
  const kept: Spec[] = [];
  for (const spec of specs) if (await test(spec)) kept.push(spec);
  return kept;
}

async function byContent(specs: Spec[], bytes: Uint8Array, today: string): Promise<Spec[]> {
  const shaped = await those(specs, (spec) => hasShapeOf(spec, bytes));
  // A file with a column too few fits no layout, but its header may still say what it is.
  const marked = await those(shaped.length > 0 ? shaped : specs, (spec) => hasMarkOf(spec, bytes));
  const possible = marked.length > 0 ? marked : shaped.filter((spec) => !needsItsMark(spec));
  if (possible.length < 2) return possible;

  const ranked: { spec: Spec; misfit: number }[] = [];
  for (const spec of possible) {
    // A bare standard checks so little that it fits every agency's file better than the agency's own spec.
    const handicap = spec.collection.kind === "standard" ? PLAINLY_ANOTHER : 0;
    ranked.push({ spec, misfit: handicap + (await misfitOf(spec, bytes, today)) });
  }
  ranked.sort((a, b) => a.misfit - b.misfit);
  return ranked.flatMap(({ spec, misfit }) => (misfit <= ranked[0]!.misfit + NEAR_TIE ? spec : []));
}

/**
 * The file types that a file may be, by its name and its first bytes, the likeliest first. One is an answer; of
 * several, or none, someone has to choose. `specs` may hold several versions of a type.
 */
export async function recogniseFile(specs: Spec[], file: FileStart, today: string): Promise<string[]> {
  const bytes = trialBytes(file);
  const named = specs.filter((spec) => isNamedAs(spec, file.name));
  const others = specs.filter((spec) => !named.includes(spec));
  let found = await byContent(named, bytes, today);
  if (found.length === 0) found = await byContent(others, bytes, today);
  // Under the spec that its name claims, the report says what is wrong with the content.
  return [...new Set((found.length > 0 ? found : named).map(({ id }) => id))];
}

/** What a file says of itself in its name and header, and the version of its type that is in force for that. */
export async function readDeclared(
  versions: Spec[],
  file: FileStart,
  today: string,
): Promise<{ spec: Spec; declared: Declared }> {
  const current = versionInForce(versions, { today });
  const named = parseFileName(current, file.name) && { fileName: file.name, checkName: true };
  const { declared } = await measure(current, [trialBytes(file)], { today, findingCap: 1, ...named });
  return { spec: versionInForce(versions, { today, period: declared.period }), declared };
}
