import { readFileSync, writeFileSync } from "node:fs";
import { isDeepStrictEqual } from "node:util";

// An installed package has no workspaces and no lock file, so the root lists what the built programs load, at the
// versions that they were built with. With --check, this only tells whether that list is current.
type Dependencies = Record<string, string>;

const read = (path: string) => JSON.parse(readFileSync(path, "utf8"));
const manifest: { dependencies?: Dependencies } = read("package.json");
const locked: Record<string, { version: string; dependencies?: Dependencies }> = read("package-lock.json").packages;

// Next bundles the rest of what the portal itself imports.
const names = new Set(["next", "react", "react-dom", "prisma"]);
for (const [path, { dependencies = {} }] of Object.entries(locked)) {
  if (!/^(apps|packages)\/[^/]+$/.test(path) || path === "apps/portal") continue;
  for (const name of Object.keys(dependencies).filter((one) => !one.startsWith("@clearbatch/"))) {
    if (locked[`${path}/node_modules/${name}`]) throw new Error(`${path} needs a version of ${name} of its own.`);
    names.add(name);
  }
}
const dependencies = Object.fromEntries(
  [...names].sort().map((name) => [name, locked[`node_modules/${name}`]?.version]),
);

if (!process.argv.includes("--check")) {
  writeFileSync("package.json", `${JSON.stringify({ ...manifest, dependencies }, null, 2)}\n`);
} else if (!isDeepStrictEqual(manifest.dependencies, dependencies)) {
  throw new Error('The root\'s dependencies are out of date. Run "npm run sync-dependencies".');
}
