import { readdirSync, readFileSync } from "node:fs";

// Everything that the built portal answers, found without the table's help.

/** A page, or the GET of a `route.ts`, is named by its folder. Any other method goes before the name. */
export function listPages() {
  const app = "apps/portal/src/app";
  return readdirSync(app, { recursive: true, encoding: "utf8" }).flatMap((file) => {
    const [, folder, kind] = /^(.*)\/(page|route)\.tsx?$/.exec(`/${file}`) ?? [];
    // The catch-all route serves the operations that the OpenAPI document lists.
    if (!kind || folder === "/api/[...path]") return [];
    if (kind === "page") return folder || "/";
    const exported = /(?:function|const|as) (GET|HEAD|POST|PUT|PATCH|DELETE|OPTIONS)\b/g;
    const methods = [...readFileSync(`${app}/${file}`, "utf8").matchAll(exported)].map(([, method]) => method);
    return methods.map((method) => (method === "GET" ? folder! : `${method} ${folder}`));
  });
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
