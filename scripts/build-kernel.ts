import { existsSync, readFileSync, writeFileSync } from "node:fs";
import asc from "assemblyscript/asc";

// The compiled kernel is kept in the repository, so that no install has to run this compiler.
// With --check, this only tells whether that copy is current.
const target = "packages/validation/src/kernel/compiled.ts";

let binary: Uint8Array = new Uint8Array();
const flags = "-O3 --noAssert --enable simd --runtime stub --importMemory --noExportMemory --use abort= -o kernel.wasm";
const { error, stderr } = await asc.main(["packages/validation/kernel/index.ts", ...flags.split(" ")], {
  // Node 20 does not inline WebAssembly, and the linter cannot read the decorator that asks the compiler to.
  readFile: (name) =>
    existsSync(name) ? readFileSync(name, "utf8").replace(/^(export )?function /gm, "@inline $&") : null,
  writeFile(_name, contents) {
    if (contents instanceof Uint8Array) binary = contents;
  },
});
if (error) throw new Error(stderr.toString());

const source = `// Built from packages/validation/kernel by scripts/build-kernel.ts.
export const COMPILED_KERNEL =
  "${Buffer.from(binary).toString("base64")}";
`;
if (!process.argv.includes("--check")) writeFileSync(target, source);
else if (readFileSync(target, "utf8") !== source)
  throw new Error(`${target} is out of date. Run "npx tsx scripts/build-kernel.ts".`);
