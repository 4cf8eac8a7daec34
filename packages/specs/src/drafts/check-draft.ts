import { type Collection, type Spec, versionInForce } from "@clearbatch/validation";
import { type LoadedCollection, type Problem, ProblemsError } from "@clearbatch/validation/authoring";
import { describeFormat, describeSchedule, editEntries, rowEntries } from "@clearbatch/validation/guide";
import { nameOf } from "../catalogue.ts";
import { type Change, diffCollections, diffSpecs } from "../diff.ts";
import { shippedOriginal } from "../original.ts";
import { type Files, loadFiles } from "../yaml-folder.ts";
import { lossesOf } from "./check-succession.ts";
import { findDoubts } from "./find-doubts.ts";
import { markAgencyValues } from "./mark-agency-values.ts";
import { slowPatterns } from "./slow-patterns.ts";

export interface DraftToCheck {
  id: string;
  files: Files;
  /** The shipped collection that it began as. */
  basedOn?: string;
  /** What the portal runs under this id, with every version. */
  current?: { collection: Collection; specs: Spec[]; hasBatches: boolean };
}

export interface DraftSpec {
  file: string;
  spec: Spec;
  /** Whether publishing would make a new version of it. */
  changed: boolean;
  /** The version that it follows, and how it differs from that. */
  follows?: string;
  changes: Change[];
  /** What its samples and examples showed to be amiss. These do not stop it from being published. */
  doubts: string[];
}

export interface SoundDraft {
  collection: Collection;
  changes: Change[];
  specs: DraftSpec[];
}

export type CheckedDraft = { problems: Problem[]; sound?: undefined } | { problems: []; sound: SoundDraft };

const MOST_PROBLEMS = 50;
const MOST_SPEC_BYTES = 3 * 2 ** 20;

/** Every browser that checks a file fetches the spec, and the portal puts it into words for anyone who asks. */
function checkServable(spec: Spec, file: string): void {
  try {
    if (JSON.stringify(spec).length > MOST_SPEC_BYTES) throw new Error("written out, the spec is larger than 3 MB");
    if (spec.fileType.length > 60) throw new Error("fileType: use at most 60 characters");
    for (const one of [spec, ...spec.variants.map((variant) => variant.spec)])
      for (const describe of [describeFormat, rowEntries, editEntries]) describe(one);
  } catch (error) {
    throw new ProblemsError([{ file, message: (error as Error).message }]);
  }
}

function checkCollection({ files, current }: DraftToCheck, { collection, specs }: LoadedCollection): void {
  const file = "collection.yaml";
  if (specs.length === 0) throw new ProblemsError([{ file, message: "the collection has no file type yet" }]);
  for (const schedule of collection.calendar) describeSchedule(collection, schedule);
  const lines = files[file]!.split("\n");
  const problems = (current ? lossesOf(current.collection, collection, current.hasBatches) : []).map(([key, loss]) => ({
    ...{ file, message: `${key}: ${loss}` },
    line: lines.findIndex((line) => line.includes(`${key}:`)) + 1 || undefined,
  }));
  if (problems.length > 0) throw new ProblemsError(problems);
}

async function draftSpec({ current, basedOn }: DraftToCheck, spec: Spec, file: string): Promise<DraftSpec> {
  const versions = current?.specs.filter(({ id }) => id === spec.id) ?? [];
  const same = versions.find((one) => nameOf(one) === nameOf(spec));
  const old = same ?? (versions.length > 0 ? versionInForce(versions, {}) : undefined);
  const changes = old ? diffSpecs(old, spec) : [];
  if (same && changes.length === 0) return { file, spec, changed: false, changes, doubts: [] };
  checkServable(spec, file);
  const doubts = await findDoubts(spec, old ?? shippedOriginal(basedOn).specLike(spec));
  return { file, spec, changed: true, follows: old?.version, changes, doubts };
}

/**
 * Loads a draft, and holds it against what is published. Its YAML is not to be trusted with this process's time or
 * memory, so the portal calls this in a process of its own.
 */
export async function checkDraft(draft: DraftToCheck): Promise<CheckedDraft> {
  const inFolder = (path: string): string => (path.startsWith(`${draft.id}/`) ? path.slice(draft.id.length + 1) : path);
  try {
    const loaded = loadFiles(draft.id, draft.files);
    const slow = slowPatterns(loaded.specs, draft.files, draft.basedOn);
    if (slow.length > 0) throw new ProblemsError(slow);
    checkCollection(draft, loaded);
    markAgencyValues(loaded, draft.basedOn);
    const specs: DraftSpec[] = [];
    for (const [at, spec] of loaded.specs.entries())
      specs.push(await draftSpec(draft, spec, inFolder(loaded.paths[at]!)));
    const changes = draft.current ? diffCollections(draft.current.collection, loaded.collection) : [];
    return { problems: [], sound: { collection: loaded.collection, changes, specs } };
  } catch (error) {
    const problems = error instanceof ProblemsError ? error.problems : [{ file: "The draft", message: String(error) }];
    return { problems: problems.slice(0, MOST_PROBLEMS).map((one) => ({ ...one, file: inFolder(one.file) })) };
  }
}
