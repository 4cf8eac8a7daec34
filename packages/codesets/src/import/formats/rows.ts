import { CodeSetError } from "../../code-set-error.ts";
import type { CodeEntry } from "../../table/build-table.ts";
import { quote } from "../shape.ts";
import type { ReadContext, TextFile } from "../types.ts";

/** Below this, a list is taken for a deliberate excerpt and not for a broken download. */
const EXCERPT_CODES = 50;

export function firstLines({ lines }: TextFile, count: number): string[] {
  return lines
    .slice(0, 200)
    .filter((line) => line.trim())
    .slice(0, count);
}

/** Matches each line from `start` on. Only a blank line may fail to match. */
export function matchRows({ lines }: TextFile, row: RegExp, start = 0): RegExpExecArray[] {
  const rows: RegExpExecArray[] = [];
  for (let index = start; index < lines.length; index++) {
    const line = lines[index]!;
    const match = row.exec(line);
    if (match) rows.push(match);
    else if (line.trim() && index === lines.length - 1) throw cutOff(`in the middle of line ${index + 1}`);
    else if (line.trim()) {
      throw new CodeSetError(
        `Line ${index + 1}, ${quote(line)}, is not in the publisher's layout. Import the file unchanged.`,
      );
    }
  }
  return rows;
}

/**
 * Publishers' files have no trailer, but they end in a line break and each reaches a known last chapter.
 * Half a list would turn every code in the other half into an error.
 */
export function checkWhole(file: TextFile, entries: CodeEntry[], lastChapter: RegExp, { note }: ReadContext): void {
  if (entries.length === 0) throw cutOff("before the first code");
  if (entries.length < EXCERPT_CODES) {
    note(`${file.name} is only an excerpt. Every code that it leaves out will be reported as invalid.`);
  } else if (file.lines.at(-1) !== "" || !entries.some(({ code }) => lastChapter.test(code))) {
    throw cutOff(`at code ${entries.at(-1)!.code}`);
  }
}

export function cutOff(where: string): CodeSetError {
  return new CodeSetError(`The file is cut off ${where}. Download it again.`);
}
