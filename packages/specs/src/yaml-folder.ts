import { existsSync, mkdirSync, readdirSync, readFileSync, renameSync, writeFileSync } from "node:fs";
import { basename, dirname, join, resolve } from "node:path";
import { type LoadedCollection, loadCollection } from "@clearbatch/validation/authoring";
import { Catalogue, type CatalogueIndex, summaryOf } from "./catalogue.ts";
import { builtFolder, builtName, home } from "./shipped.ts";

const shippedYaml = (): string => join(home(), "packages", "specs", "collections");

/** The folder of each shipped collection. */
export const shippedFolders = (): string[] =>
  readdirSync(shippedYaml())
    .sort()
    .map((name) => join(shippedYaml(), name))
    .filter((folder) => existsSync(join(folder, "collection.yaml")));

/** Only a plain name in a collection's folder is looked for, so that no include can reach another file. */
function readUnder(roots: string[], name: string): string | undefined {
  const found = /^[\w-]+\/[\w.@-]+\.yaml$/.test(name) && roots.map((root) => join(root, name)).find(existsSync);
  return found ? readFileSync(found, "utf8") : undefined;
}

/** A collection's YAML, by the name of each file. */
export type Files = Record<string, string>;

export function shippedFiles(id: string): Files {
  const names = readdirSync(join(shippedYaml(), basename(id))).filter((name) => name.endsWith(".yaml"));
  return Object.fromEntries(names.map((name) => [name, readUnder([shippedYaml()], `${id}/${name}`)!]));
}

/** Loads a collection that is held in memory. It may include parts of the shipped collections. */
export function loadFiles(id: string, files: Files): LoadedCollection {
  const own = new Map(Object.entries(files).map(([name, text]) => [`${id}/${name}`, text]));
  return loadCollection(id, {
    list: () => [...own.keys()],
    read: (name) => (name.startsWith(`${id}/`) ? own.get(name) : readUnder([shippedYaml()], name)),
  });
}

/** Loads a collection from its YAML. Its includes are looked for beside it, then among the shipped collections. */
export function loadFolder(folder: string): LoadedCollection {
  const path = resolve(folder);
  if (!existsSync(join(path, "collection.yaml")))
    throw new Error(`${folder} is not a collection: it has no collection.yaml.`);
  return loadCollection(basename(path), {
    list: (id) => readdirSync(path).flatMap((name) => (name.endsWith(".yaml") ? [`${id}/${name}`] : [])),
    read: (name) => readUnder([dirname(path), shippedYaml()], name),
  });
}

const indexOf = (loaded: LoadedCollection[]): CatalogueIndex => ({
  collections: loaded.map(({ collection }) => collection),
  specs: loaded.flatMap(({ specs }) => specs.map(summaryOf)),
});

export function folderCatalogue(folder: string): Catalogue {
  const loaded = loadFolder(folder);
  return new Catalogue(
    indexOf([loaded]),
    ({ id, version }) => loaded.specs.find((spec) => spec.id === id && spec.version === version)!,
  );
}

/** Writes collections as the JSON that `loadSpec` reads. Each file appears whole, and the index last. */
export function writeBuilt(loaded: LoadedCollection[]): void {
  mkdirSync(builtFolder(), { recursive: true });
  const write = (name: string, value: unknown): void => {
    const draft = join(builtFolder(), `${name}.${process.pid}`);
    writeFileSync(draft, JSON.stringify(value));
    renameSync(draft, join(builtFolder(), name));
  };
  for (const spec of loaded.flatMap(({ specs }) => specs)) write(builtName(spec), spec);
  write("index.json", indexOf(loaded));
}
