import { existsSync, readFileSync, statSync } from "node:fs";
import { join } from "node:path";
import type { Clock } from "./clock.ts";

// What only a demo's data folder can have.

export const holdsDemo = (folder: string): boolean =>
  ["demo.json", "demo.pending"].some((name) => existsSync(join(folder, name)));

/** This file exists while the demo's past year is being played. */
export const demoYearMark = (folder: string): string => join(folder, "demo-year.pending");

/** Runs on from the moment that a file names, counted from when it was written. Without the file it is the real time. */
export function fileClock(path: string): Clock {
  return {
    now() {
      const written = statSync(path, { throwIfNoEntry: false })?.mtimeMs;
      if (written === undefined) return new Date();
      const moment = Date.parse(readFileSync(path, "utf8").trim());
      if (Number.isNaN(moment)) throw new Error(`${path} must hold a moment such as 2027-01-31T15:00:00Z`);
      return new Date(moment + Math.max(Date.now() - written, 0));
    },
  };
}
