import { defineConfig } from "@playwright/test";
import { findChromium } from "./scripts/setup/test-tools.mjs";

const executablePath = findChromium();

export default defineConfig({
  testDir: "e2e",
  globalSetup: "./e2e/support/global-setup.ts",
  fullyParallel: true,
  // A test spends much of its time waiting for the worker.
  workers: 3,
  forbidOnly: Boolean(process.env.CI),
  timeout: 300_000,
  expect: { timeout: 45_000 },
  reporter: "list",
  use: {
    // Recording a trace slows every test. Use --trace on to get one.
    trace: "off",
    channel: executablePath ? undefined : "chromium",
    launchOptions: { executablePath, args: ["--disable-quic", "--disable-gpu"] },
  },
});
