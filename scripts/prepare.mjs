import { spawnSync } from "node:child_process";
import { relative } from "node:path";
import { root } from "./setup/run.mjs";

// npm runs this before it packs the project or installs it from git, but also after any install in the checkout,
// which must stay quick.
const command = process.env.npm_command;
const isFromOutside = relative(root, process.env.INIT_CWD ?? root).startsWith("..");
const isPacking =
  command === "pack" || command === "publish" || (isFromOutside && command !== "exec" && command !== "ci");

if (isPacking) {
  // Standard output is left to npm, which prints the tarball's name there.
  const { status } = spawnSync(process.execPath, ["scripts/package/build.mjs"], { cwd: root, stdio: ["ignore", 2, 2] });
  process.exitCode = status ?? 1;
}
