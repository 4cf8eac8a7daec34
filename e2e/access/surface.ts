import { readdirSync, readFileSync } from "node:fs";

// Everything that the built portal answers, found without the table's help.

export function listPages() {
  const files = readdirSync("apps/portal/src/app", { recursive: true, encoding: "utf8" });
  const folders = files.flatMap((file) => /^(.*)\/(?:page|route)\.tsx?$/.exec(`/${file}`)?.[1] ?? []);
  // The catch-all route serves the operations that the OpenAPI document lists.
  return folders.map((folder) => folder || "/").filter((folder) => folder !== "/api/[...path]");
}

export async function listOperations(url: string) {
  const { paths } = (await (await fetch(`${url}/api/openapi.json`)).json()) as { paths: Record<string, object> };
  return Object.entries(paths).flatMap(([path, methods]) =>
    Object.keys(methods).map((method) => `${method.toUpperCase()} ${path}`),
  );
}

/** Each server action's id, and a page that takes it. Next leaves out those that nothing uses. */
export function listActions() {
  const manifest = JSON.parse(readFileSync("apps/portal/.next/server/server-reference-manifest.json", "utf8"));
  const entries = Object.entries<{ filename: string; exportedName: string; workers: object }>(manifest.node);
  return new Map(
    entries.map(([id, { filename, exportedName, workers }]) => {
      const page = Object.keys(workers).findLast((name) => !name.includes("_not-found"))!;
      const path = page.replace(/^app(.*)\/page$/, "$1").replaceAll(/\[.*?\]/g, "x") || "/";
      return [`${filename.replace(/^.*?\bsrc\//, "")}#${exportedName}`, { id, path }];
    }),
  );
}
