import { openAsBlob, statSync } from "node:fs";
import { basename } from "node:path";
import { FILE_START_BYTES, readDeclared, recogniseFile, type Spec } from "@clearbatch/validation";
import { fileError } from "./file-chunks.ts";
import { localToday, openCatalogue, type SpecFlags } from "./find-spec.ts";

export type FileSpecFlags = Omit<SpecFlags, "spec"> & { spec?: string };

function isRegularFile(path: string): boolean {
  try {
    return statSync(path).isFile();
  } catch (error) {
    throw fileError("read", path, error);
  }
}

/** The spec that the flags name, or else the one that the file is recognised as, in its period's version. */
export async function specOfFile(path: string, flags: FileSpecFlags): Promise<Spec> {
  const { period, today = localToday() } = flags;
  const catalogue = await openCatalogue(flags.specs);
  const versionsOf = (id?: string): Spec[] =>
    catalogue.index.specs.flatMap((each) =>
      !id || each.id === id ? catalogue.load(`${each.id}@${each.version}`) : [],
    );

  const named = flags.spec === undefined ? undefined : catalogue.load(flags.spec, { period, today });
  if (named && (period || versionsOf(flags.spec).length < 2)) return named;
  if (!isRegularFile(path)) {
    if (named) return named;
    throw new Error(`${path} is a pipe or a folder, so its type cannot be recognized. Add --spec.`);
  }

  const start = (await openAsBlob(path)).slice(0, FILE_START_BYTES);
  const file = { name: basename(path), bytes: new Uint8Array(await start.arrayBuffer()) };
  const [id, ...others] = named ? [named.id] : await recogniseFile(versionsOf(), file, today);
  if (!id)
    throw new Error(`${path} is not a plain data file of any known type. Add --spec; "clearbatch specs" lists them.`);
  if (others.length > 0) throw new Error(`${path} could be ${[id, ...others].join(" or ")}. Say which with --spec.`);
  const spec = period ? catalogue.load(id, { period, today }) : (await readDeclared(versionsOf(id), file, today)).spec;
  if (!named) console.error(`Recognized as ${spec.id} (${spec.collection.title}: ${spec.title}).`);
  return spec;
}
