import { concatBytes } from "../values/text.ts";
import { BARRED, QUOTE } from "./byte-classes.ts";
import type { Line, LineEnd } from "./line-splitter.ts";

const MOST_LINES = 50;
const BREAKS: Record<LineEnd, number[]> = { crlf: [13, 10], crcrlf: [13, 13, 10], lf: [10], cr: [13], none: [] };

/** Whether a line ends inside a quoted value. Undefined if one that was open closes in the middle of its field. */
function endsOpen({ bytes, start, end }: Line, delimiter: number, wasOpen: boolean): boolean | undefined {
  let isOpen = wasOpen;
  let isCarried = wasOpen;
  for (let at = start; at < end; at++) {
    if (bytes[at] !== 34) continue;
    if (!isOpen) isOpen = at === start || bytes[at - 1] === delimiter;
    else if (at + 1 < end && bytes[at + 1] === 34) at++;
    else if (isCarried && at + 1 < end && bytes[at + 1] !== delimiter) return undefined;
    else isOpen = isCarried = false;
  }
  return isOpen;
}

/**
 * Joins the lines of a CSV row whose quoted value holds a line break. A quote that does not close soon and properly is
 * data, and the lines after it are read as rows of their own.
 */
export class QuotedLines {
  private readonly held: Line[] = [];

  /** `own` is the splitter's line. Its cuts may lie in the kernel's memory, so every line goes out through it. */
  constructor(
    private readonly own: Line,
    private readonly delimiter: number,
    private readonly onLine: (line: Line) => void,
  ) {}

  get waiting(): number {
    return this.held.length;
  }

  take(line: Line): void {
    const { bytes, start, end, flags } = line;
    if (this.held.length === 0 && ((flags & QUOTE) === 0 || !endsOpen(line, this.delimiter, false))) this.onLine(line);
    else this.hold({ ...line, bytes: bytes.slice(start, end), start: 0, end: end - start });
  }

  finish(): void {
    while (this.held.length > 0) this.giveUp();
  }

  private hold(line: Line): void {
    const isOpen = endsOpen(line, this.delimiter, this.held.length > 0);
    this.held.push(line);
    if (isOpen === false) this.pass(this.held.splice(0));
    else if (isOpen === undefined || this.held.length === MOST_LINES) this.giveUp();
  }

  private giveUp(): void {
    const [first, ...rest] = this.held.splice(0);
    this.pass([first!]);
    for (const line of rest) this.hold(line);
  }

  /** The flag for quotes has the cutter find the columns again. */
  private pass(lines: Line[]): void {
    const { own } = this;
    const { number } = own;
    const bytes = concatBytes(
      lines.flatMap((line, at) =>
        at > 0 ? [Uint8Array.from(BREAKS[lines[at - 1]!.ending]), line.bytes] : [line.bytes],
      ),
    );
    const flags = lines.reduce((all, line) => all | line.flags, lines.length > 1 ? QUOTE | BARRED : QUOTE);
    Object.assign(own, {
      bytes,
      flags,
      start: 0,
      end: bytes.length,
      number: lines[0]!.number,
      ending: lines.at(-1)!.ending,
    });
    this.onLine(own);
    own.number = number;
  }
}
