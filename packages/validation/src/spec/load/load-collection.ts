import { compile } from "../../expression/compile.ts";
import { widthOf } from "../../readers/headings.ts";
import { createX12Reader } from "../../readers/x12/reader.ts";
import { Run } from "../../run/run.ts";
import { type Collection, collectionSchema } from "../collection-schema.ts";
import { SpecError, type Subject, within } from "../spec-error.ts";
import { type SpecFile, specFileSchema } from "../spec-schema.ts";
import type { Spec } from "../types.ts";
import { checkCalendar } from "./check-calendar.ts";
import { checkHistory } from "./check-history.ts";
import { mergeLayers } from "./merge.ts";
import { type Problem, ProblemsError, parseYaml } from "./parse-yaml.ts";
import { resolveSpec } from "./resolve-spec.ts";

/** YAML by path, as `COLLECTION/NAME.yaml`. Other collections' files are read only if they are included. */
export interface SpecSource {
  list(collection: string): string[];
  read(path: string): string | undefined;
}

export interface LoadedCollection {
  collection: Collection;
  specs: Spec[];
  /** The path of each spec's own file, in the order of `specs`. */
  paths: string[];
}

/** Compiles every expression, so that a mistake fails on load and not on a submitter's file. */
function compileWhole(spec: Spec): void {
  const run = new Run(spec, { today: "2020-01-01" });
  for (const name of Object.keys(spec.let)) within({ key: name }, () => compile(name, run.context.scope.apart()));
  if (spec.format.kind === "x12") createX12Reader(spec, run);
}

function lineAbout(subject: Subject, text: string): number | undefined {
  const name = Object.values(subject)[0]!.replace(/[^\w-]/g, "\\$&");
  const pattern = new RegExp("key" in subject ? `\\b${name}:` : `\\b(id|use): *["']?${name}["']? *([,}]|$)`);
  return text.split("\n").findIndex((line) => pattern.test(line)) + 1 || undefined;
}

class Loader {
  private readonly parsed = new Map<string, SpecFile>();

  constructor(
    private readonly source: SpecSource,
    private readonly collection: Collection,
  ) {}

  /** The file and all that it includes, each once, in the order in which they merge. */
  private gather(path: string, from: string, seen: Set<string>, into: string[]): string[] {
    if (seen.has(path)) return into;
    seen.add(path);
    if (!this.parsed.has(path)) {
      const text = this.source.read(path);
      if (text === undefined) throw new ProblemsError([{ file: from, message: `include: there is no file ${path}` }]);
      this.parsed.set(path, parseYaml(path, text, specFileSchema));
    }
    for (const name of this.parsed.get(path)!.include ?? []) {
      const file = `${name.replace(/\.yaml$/, "")}.yaml`;
      this.gather(name.includes("/") ? file : `${path.split("/")[0]}/${file}`, path, seen, into);
    }
    into.push(path);
    return into;
  }

  load(path: string): Spec {
    const paths = this.gather(path, path, new Set(), []);
    try {
      const file = paths.reduce<SpecFile>((base, next) => mergeLayers(base, this.parsed.get(next)!), {});
      const spec = resolveSpec(file, this.collection);
      compileWhole(spec);
      for (const [id, { title = id, detect, ...layer }] of Object.entries(file.variants ?? {})) {
        const variant = { ...resolveSpec(mergeLayers(file, layer), this.collection), variant: id };
        compileWhole(variant);
        spec.variants.push({ id, title, detect, spec: variant });
      }
      return spec;
    } catch (error) {
      throw new ProblemsError([this.problem(path, error)]);
    }
  }

  /** Finds a mistake's line, in the file or in one that it includes. */
  problem(path: string, error: unknown): Problem {
    const subject = error instanceof SpecError ? error.subject : undefined;
    const places = this.gather(path, path, new Set(), [])
      .toReversed()
      .map((file) => ({ file, line: subject && lineAbout(subject, this.source.read(file)!) }));
    return { ...(places.find(({ line }) => line) ?? { file: path }), message: (error as Error).message };
  }
}

function introduceSiblings(specs: Spec[]): void {
  for (const spec of specs) {
    const siblings = specs
      .filter(({ id }) => id !== spec.id)
      .map(({ id, title, recognise, rows, format }) => {
        const records = rows.filter(({ role, open }) => role === "record" && !open);
        return {
          id,
          title,
          recognise,
          width: format.kind === "delimited" && records.length === 1 ? widthOf(records[0]!) : undefined,
        };
      });
    for (const one of [spec, ...spec.variants.map((variant) => variant.spec)]) one.siblings = siblings;
  }
}

/** Loads and checks one collection. Throws a ProblemsError that lists each mistake with its file and line. */
export function loadCollection(id: string, source: SpecSource): LoadedCollection {
  const main = `${id}/collection.yaml`;
  const text = source.read(main);
  if (text === undefined) throw new ProblemsError([{ file: main, message: "the file is missing" }]);
  const collection = { id, ...parseYaml(main, text, collectionSchema) };
  const loader = new Loader(source, collection);
  const specs: Spec[] = [];
  const paths = new Map<Spec, string>();
  const problems = new Map<string, Problem>();
  for (const path of source
    .list(id)
    .filter((one) => one !== main && !one.startsWith(`${id}/_`))
    .sort()) {
    try {
      const spec = loader.load(path);
      if (specs.some((other) => other.id === spec.id && other.version === spec.version)) {
        throw new ProblemsError([{ file: path, message: `another file is also ${spec.id}@${spec.version}` }]);
      }
      specs.push(spec);
      paths.set(spec, path);
    } catch (error) {
      if (!(error instanceof ProblemsError)) throw error;
      for (const problem of error.problems) problems.set(JSON.stringify(problem), problem);
    }
  }
  for (const [spec, path] of problems.size === 0 ? paths : []) {
    try {
      checkHistory(spec, specs);
    } catch (error) {
      const problem = loader.problem(path, error);
      problems.set(JSON.stringify(problem), problem);
    }
  }
  if (problems.size > 0) throw new ProblemsError([...problems.values()]);
  try {
    checkCalendar(collection, specs);
  } catch (error) {
    if (!(error instanceof SpecError)) throw error;
    throw new ProblemsError([{ file: main, line: lineAbout(error.subject!, text), message: error.message }]);
  }
  introduceSiblings(specs);
  return { collection, specs, paths: [...paths.values()] };
}
