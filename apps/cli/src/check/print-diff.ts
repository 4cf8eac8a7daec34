import { existsSync } from "node:fs";
import { type Catalogue, type Change, describeChange, diffCollections, diffSpecs, nameOf } from "@clearbatch/specs";
import type { Collection, Spec } from "@clearbatch/validation";
import { localToday, openCatalogue } from "./find-spec.ts";

/** A whole collection, or one spec alone. */
interface Side {
  collection?: Collection;
  specs: Spec[];
}

interface Section {
  name: string;
  changes: Change[];
}

function wholeOf(catalogue: Catalogue, collection: Collection): Side {
  const summaries = catalogue.index.specs.filter((spec) => spec.collection === collection.id);
  return { collection, specs: summaries.map((summary) => catalogue.load(nameOf(summary))) };
}

async function sideOf(name: string, folder: string | undefined): Promise<Side> {
  // A bare name means the shipped collection, even beside a folder of that name.
  const catalogue = await openCatalogue(folder);
  const named = catalogue.index.collections.find(({ id }) => id === name);
  if (named) return wholeOf(catalogue, named);
  if (existsSync(name)) {
    const own = await openCatalogue(name);
    return wholeOf(own, own.index.collections[0] as Collection);
  }
  if (!/^[\w-]+\/[^/]+$/.test(name)) throw new Error(`${name} is not a folder, a shipped collection or a spec.`);
  return { specs: [catalogue.load(name, { today: localToday() })] };
}

/** Each spec is held against the same version, or else the newest of its file type. */
function fileTypeSections(before: Spec[], after: Spec[]): Section[] {
  const whole = (spec: Spec, kind: Change["kind"]): Section => ({
    name: nameOf(spec),
    changes: [{ subject: `File type ${spec.fileType}`, kind }],
  });
  const gone = before.filter(({ fileType }) => !after.some((spec) => spec.fileType === fileType));
  const kept = after.map((spec) => {
    const versions = before.filter(({ fileType }) => fileType === spec.fileType);
    const newest = versions.toSorted((a, b) => (a.effective.from ?? "").localeCompare(b.effective.from ?? "")).at(-1);
    const old = versions.find(({ version }) => version === spec.version) ?? newest;
    return old ? { name: nameOf(spec), changes: diffSpecs(old, spec) } : whole(spec, "added");
  });
  return [...kept, ...gone.map((spec) => whole(spec, "removed"))];
}

function sectionsOf(before: Side, after: Side): Section[] {
  if (before.collection && after.collection) {
    const changes = diffCollections(before.collection, after.collection);
    return [{ name: after.collection.id, changes }, ...fileTypeSections(before.specs, after.specs)];
  }
  if (before.collection || after.collection) throw new Error("Compare two collections or two specs, not one of each.");
  const [old, spec] = [...before.specs, ...after.specs] as [Spec, Spec];
  return [{ name: nameOf(spec), changes: diffSpecs(old, spec) }];
}

export async function printDiff(
  before: string,
  after: string,
  flags: { json?: boolean; specs?: string },
): Promise<void> {
  const all = sectionsOf(await sideOf(before, flags.specs), await sideOf(after, flags.specs));
  const sections = all.filter(({ changes }) => changes.length > 0);
  const text = sections.map(({ name, changes }) => [name, ...changes.map(describeChange)].join("\n  ")).join("\n\n");
  console.log(flags.json ? JSON.stringify(sections, null, 2) : text || "Nothing has changed.");
  if (sections.length > 0) process.exitCode = 1;
}
