import { closeSync, openSync, readFileSync, readSync } from "node:fs";
import { join } from "node:path";
import { CodeSetError } from "../code-set-error.ts";
import type { EditionSummary } from "../table/editions.ts";

// An edition is one file, so that one rename replaces it: this line, its summary as a line of JSON, then its table.
export const FIRST_LINE = "clearbatch-codes 1\n";
export const EXTENSION = ".codes";
/** Versions and source names are limited so that a summary always lies within this many bytes. */
const HEAD_BYTES = 4096;
export const LONGEST_NAME = 200;

export function editionPath(folder: string, id: string): string {
  return join(folder, id + EXTENSION);
}

export function readSummary(path: string): EditionSummary {
  const head = Buffer.alloc(HEAD_BYTES);
  const file = openSync(path, "r");
  try {
    readSync(file, head);
  } finally {
    closeSync(file);
  }
  const json = head.toString("utf8", FIRST_LINE.length, tableStart(head, path));
  try {
    return JSON.parse(json) as EditionSummary;
  } catch {
    throw unreadable(path);
  }
}

export function readTable(path: string): Uint8Array {
  const bytes = readFileSync(path);
  return bytes.subarray(tableStart(bytes, path));
}

function tableStart(bytes: Buffer, path: string): number {
  const summaryEnd = bytes.indexOf("\n", FIRST_LINE.length);
  if (summaryEnd < 0 || bytes.toString("latin1", 0, FIRST_LINE.length) !== FIRST_LINE) throw unreadable(path);
  return summaryEnd + 1;
}

function unreadable(path: string): CodeSetError {
  return new CodeSetError(
    `${path} is damaged or from another version of Clearbatch. Delete it and import the list again.`,
  );
}
