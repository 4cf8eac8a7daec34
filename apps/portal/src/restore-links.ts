import { existsSync, mkdirSync, readFileSync, symlinkSync } from "node:fs";
import { createRequire } from "node:module";
import { dirname, join } from "node:path";

/** In an installed package, makes again the links by which Next reaches the packages that it did not bundle. */
export function restoreLinks(home: string): void {
  const built = join(home, "apps/portal/.next");
  if (!existsSync(join(built, "package-links.json"))) return;
  const links: Record<string, string> = JSON.parse(readFileSync(join(built, "package-links.json"), "utf8"));
  const { resolve } = createRequire(join(home, "package.json"));
  for (const [alias, name] of Object.entries(links)) {
    const link = join(built, "node_modules", alias);
    if (existsSync(link)) continue;
    const target = resolve
      .paths(name)
      ?.map((folder) => join(folder, name))
      .find(existsSync);
    if (!target) throw new Error(`The package ${name} is missing. Install Clearbatch again.`);
    try {
      mkdirSync(dirname(link), { recursive: true });
      symlinkSync(target, link, "junction");
    } catch (cause) {
      throw new Error(
        `The first start must be able to write in ${built}. Start it once as the user who installed it.`,
        { cause },
      );
    }
  }
}
