import { defineConfig } from "vitest/config";

export default defineConfig({
  test: {
    include: ["{apps,packages}/*/test/**/*.test.ts"],
    maxWorkers: "100%",
    testTimeout: 240_000,
    hookTimeout: 120_000,
  },
});
