import { readdirSync, readlinkSync, writeFileSync } from "node:fs";
import { join, relative } from "node:path";

// Next reaches the packages that it does not bundle through links, which npm leaves out of a tarball.
const folder = "apps/portal/.next/node_modules";

function linksIn(path: string): [string, string][] {
  return readdirSync(path, { withFileTypes: true }).flatMap((entry): [string, string][] => {
    const link = join(path, entry.name);
    if (!entry.isSymbolicLink()) return linksIn(link);
    return [[relative(folder, link), readlinkSync(link).replace(/^.*node_modules\//, "")]];
  });
}

writeFileSync("apps/portal/.next/package-links.json", JSON.stringify(Object.fromEntries(linksIn(folder))));
