import { existsSync, readdirSync, readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { expect, test } from "vitest";
import { listCollections } from "../src/index.ts";

const pages = readdirSync("docs").filter((name) => name.endsWith(".md"));

const anchorsOf = (page: string) =>
  [...readFileSync(page, "utf8").matchAll(/^#+ (.*)/gm)].map(([, heading]) =>
    heading
      .toLowerCase()
      .replace(/[^\w -]/g, "")
      .replaceAll(" ", "-"),
  );

test("the table of collections gives each shipped one's edition", () => {
  const rows = readFileSync("docs/collections.md", "utf8").split("\n");
  for (const { id, guide } of listCollections()) {
    expect(
      rows.find((row) => row.startsWith(`| \`${id}\``)),
      id,
    ).toContain(`| ${guide.edition ?? "not stated"} |`);
  }
});

test.each(["README.md", "CONTRIBUTING.md", ...pages.map((name) => `docs/${name}`)])(
  "the links of %s lead somewhere",
  (page) => {
    const links = [...readFileSync(page, "utf8").matchAll(/\]\((?!https?:)([^)#]*)(?:#([^)]*))?\)/g)];
    const broken = links.filter(([, path, anchor]) => {
      const target = path ? join(dirname(page), path) : page;
      return !existsSync(target) || (anchor && !anchorsOf(target).includes(anchor));
    });
    expect(broken.map(([link]) => link)).toEqual([]);
  },
);
