import { readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { dirname, join, relative } from "node:path";
import ts from "typescript";
import { bundle } from "../bundle.ts";

const entry = "apps/library/src/index.ts";
const types = "dist/library/types";

rmSync("dist/library", { recursive: true, force: true });
await bundle({ index: entry }, "dist/library");

const { options } = ts.parseJsonConfigFileContent(
  ts.readConfigFile("tsconfig.json", ts.sys.readFile).config,
  ts.sys,
  ".",
);
const workspaceFile = (name: string): string => relative(".", createRequire(import.meta.url).resolve(name));
// Named by their real paths, the workspaces count as this program's own source and get declarations too.
const workspaces = [
  "@clearbatch/validation",
  "@clearbatch/validation/sample",
  "@clearbatch/specs",
  "@clearbatch/codesets",
];
const paths = Object.fromEntries(workspaces.map((name) => [name, [join(process.cwd(), workspaceFile(name))]]));
const emitting = { noEmit: false, declaration: true, emitDeclarationOnly: true, rootDir: ".", outDir: types, paths };
const { diagnostics } = ts.createProgram([entry], { ...options, ...emitting }).emit();
if (diagnostics.length > 0)
  throw new Error(diagnostics.map((one) => ts.flattenDiagnosticMessageText(one.messageText, "\n")).join("\n"));

// An installed package has no workspaces, so their names become relative paths.
for (const name of readdirSync(types, { recursive: true, encoding: "utf8" }).filter((one) => one.endsWith(".d.ts"))) {
  const file = join(types, name);
  const local = (workspace: string): string => `./${relative(dirname(file), join(types, workspaceFile(workspace)))}`;
  const text = readFileSync(file, "utf8").replace(
    /"(@clearbatch\/[\w/-]+)"/g,
    (_, workspace) => `"${local(workspace)}"`,
  );
  writeFileSync(file, text.replace(/("\.[^"]*)\.ts"/g, '$1.js"'));
}
