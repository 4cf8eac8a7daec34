import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { fail, root, run } from "./run.mjs";

/** @type {(path: string) => Record<string, { version?: string, optional?: boolean }>} */
const packagesIn = (path) => JSON.parse(readFileSync(join(root, path), "utf8")).packages;

/** @returns {boolean} */
function isInstalled() {
  // npm writes this last, so an install that was cut short lacks it.
  const record = "node_modules/.package-lock.json";
  if (!existsSync(join(root, record))) return false;
  const installed = packagesIn(record);
  return Object.entries(packagesIn("package-lock.json")).every(
    ([path, { version, optional }]) => !path || optional || (path in installed && installed[path].version === version),
  );
}

/** @returns {void} */
export function install() {
  const [major, minor] = process.versions.node.split(".").map(Number);
  if (major < 20 || (major === 20 && minor < 19))
    fail(`Clearbatch needs Node.js 20.19 or later. This is ${process.version}.`);
  if (!isInstalled()) run("Installing packages", "npm ci --include=dev");
}
