import { readdir, rm } from "node:fs/promises";
import { join } from "node:path";
import { extractEditions } from "../packages/codesets/src/built-in/extract-editions.ts";
import { editionPath } from "../packages/codesets/src/store/edition-file.ts";
import { builtInFolder } from "../packages/codesets/src/store/open-code-sets.ts";
import { writeEdition } from "../packages/codesets/src/store/write-edition.ts";

const folder = builtInFolder();
const built = await Promise.all(extractEditions().map((edition) => writeEdition(folder, edition, true)));

// Leftovers go last, so that a running portal is never without its lists.
const paths = built.map(({ id }) => editionPath(folder, id));
for (const name of await readdir(folder)) {
  if (!paths.includes(join(folder, name))) await rm(join(folder, name), { force: true });
}
console.log(`Built ${built.length} code sets into ${folder}`);
