import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";
import { fail, run, succeeds } from "./run.mjs";

/** @type {(program: string) => string | undefined} */
function onPath(program) {
  return (process.env.PATH ?? "")
    .split(delimiter)
    .map((folder) => join(folder, program))
    .find((path) => existsSync(path));
}

/**
 * The machine's own browser, and first its headless shell, which takes half the time. Without one, Playwright uses its download.
 * @returns {string | undefined}
 */
export function findChromium() {
  const names = ["chromium-headless-shell", "chromium", "chromium-browser", "google-chrome"];
  return process.env.CHROMIUM_PATH || names.map(onPath).find(Boolean);
}

/** Programs that the tests run, and the Debian packages that hold them. */
const tools = {
  gpg: "gnupg",
  zip: "zip",
  unzip: "unzip",
  "redis-server": "redis-server",
  ps: "procps",
  sftp: "openssh-client",
};

const missingTools = () => Object.entries(tools).flatMap(([program, name]) => (onPath(program) ? [] : name));

/** @returns {Promise<void>} */
export async function installTestTools() {
  const { chromium } = await import("@playwright/test");
  const hasBrowser = () => Boolean(findChromium()) || existsSync(chromium.executablePath());

  const wanted = [...missingTools(), ...(hasBrowser() ? [] : ["chromium-headless-shell"])].join(" ");
  if (wanted && process.getuid?.() === 0 && onPath("apt-get")) {
    const install = `apt-get update -qq; apt-get install -y -qq --no-install-recommends ${wanted}`;
    run(`Installing ${wanted}`, install, { DEBIAN_FRONTEND: "noninteractive" });
  }
  if (missingTools().length > 0)
    fail(`The tests need ${missingTools().join(", ")}. Install that, then run them again.`);
  if (!hasBrowser() && !succeeds("playwright install chromium --no-shell")) {
    fail("The tests need Chromium, and its download failed. Install it, or set CHROMIUM_PATH, then run them again.");
  }
}
