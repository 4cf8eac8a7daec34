import { defineConfig } from "vitest/config";

export default defineConfig({
  test: {
    include: ["{apps,packages}/*/test/**/*.test.ts"],
    maxWorkers: "100%",
    // Compiling specs makes much short-lived garbage.
    execArgv: ["--max-semi-space-size=64"],
    testTimeout: 240_000,
    hookTimeout: 120_000,
  },
});
