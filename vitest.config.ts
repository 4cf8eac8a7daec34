import { defineConfig } from "vitest/config";

// These replace a module, or change what a whole process knows, so each gets a process of its own.
const alone = [
  "apps/cli/test/public-surface.test.ts",
  "apps/portal/test/rate-limit.test.ts",
  "packages/intake/test/own-collections.test.ts",
];
// These run the engine thousands of times, and it is much quicker bundled.
const specs = ["packages/specs/test/{shipped,speed-ups}.test.ts"];
const engine = ["", "/sample", "/authoring"].map((entry) => `@clearbatch/validation${entry}`);

export default defineConfig({
  test: {
    maxWorkers: "100%",
    // Compiling specs makes much short-lived garbage.
    execArgv: ["--max-semi-space-size=64"],
    testTimeout: 240_000,
    hookTimeout: 120_000,
    projects: [
      {
        name: "bundled",
        include: specs,
        deps: { optimizer: { ssr: { enabled: true, force: true, include: engine } } },
      },
      { name: "alone", include: alone },
      {
        name: "shared",
        include: ["{apps,packages}/*/test/**/*.test.ts"],
        exclude: [...alone, ...specs],
        isolate: false,
      },
    ].map((test) => ({ extends: true, test })),
  },
});
