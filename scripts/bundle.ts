import { build, type Plugin } from "esbuild";

// What `validate` loads is bundled, because resolving many small modules would double its start-up time.
const bundled = /^(@clearbatch\/|commander$|@marcbachmann\/cel-js)/;

const otherPackagesStayOutside: Plugin = {
  name: "other-packages-stay-outside",
  setup(bundler) {
    bundler.onResolve({ filter: /^[^./]/ }, ({ path, kind }) =>
      kind === "entry-point" || bundled.test(path) ? undefined : { path, external: true },
    );
  },
};

/** Compiles programs for Node into one folder, where they share their common code. */
export async function bundle(entryPoints: Record<string, string>, outdir: string): Promise<void> {
  await build({
    entryPoints,
    outdir,
    bundle: true,
    splitting: true,
    format: "esm",
    platform: "node",
    target: "node20",
    sourcemap: true,
    // commander is CommonJS and requires Node's own modules.
    banner: {
      js: 'import { createRequire as requireFrom } from "node:module"; const require = requireFrom(import.meta.url);',
    },
    plugins: [otherPackagesStayOutside],
    logLevel: "warning",
  });
}
