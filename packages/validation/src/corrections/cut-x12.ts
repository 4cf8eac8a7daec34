import { LEVELS } from "../readers/x12/envelope.ts";
import type { Loop } from "../readers/x12/grammar.ts";
import type { Tokenizer } from "../readers/x12/tokenizer.ts";
import type { Spec } from "../spec/types.ts";
import type { Cutter } from "./cut-lines.ts";
import type { FileRecord, Frame, Level } from "./types.ts";
import { layoutOf, type Segment, segmentTokenizer } from "./x12-segments.ts";

/** Gives each record its own segments and those of every level above it. Trailers are dropped, to be written anew. */
export class X12Cutter implements Cutter {
  readonly records: FileRecord[] = [];
  isSound = true;
  private readonly tokenizer: Tokenizer;
  private readonly spine: Loop[];
  private readonly recordLoop: Loop;
  private readonly lineBreak: string;
  private readonly open: Level[] = [];
  private cut = 0;
  private found = 0;

  constructor(
    spec: Spec,
    head: string,
    private readonly frame: Frame,
    longestSegment?: number,
  ) {
    this.tokenizer = segmentTokenizer((segment) => this.take(segment), longestSegment);
    const { loops, record } = layoutOf(spec);
    this.spine = [...loops.values()].filter(({ spine }) => spine);
    this.recordLoop = record;
    this.lineBreak = /(\r?\n)GS/.exec(head)?.[1] ?? "";
  }

  push(chunk: Uint8Array): void {
    this.tokenizer.push(chunk);
  }

  control(): void {
    // Control rows are read from the levels, which every record carries.
  }

  record(): void {
    this.found++;
  }

  private take({ id, text, line, header }: Segment): void {
    if (id === "ISA") {
      const terminator = String.fromCharCode(header.terminator);
      const lineEnd = terminator === "\n" ? this.lineBreak || terminator : terminator + this.lineBreak;
      this.frame.lineEnd ||= lineEnd;
      this.isSound &&= this.frame.lineEnd === lineEnd;
    }
    const closed = LEVELS.findIndex(({ trailer }) => trailer === id);
    if (closed >= 0) {
      this.closeFrom(closed);
      return;
    }
    const code = id === "HL" ? text.split(String.fromCharCode(header.separator))[3] : undefined;
    const loop = this.spine.find(({ start }) => start.id === id && (!code || start.qualifiers.includes(code)));
    if (!loop) {
      this.open.at(-1)?.lines.push(text);
      return;
    }
    const depth = this.open.findLastIndex((level) => loop.parents.some((parent) => parent.id === level.loop)) + 1;
    this.isSound &&= depth > 0 || id === "ISA";
    this.closeFrom(depth);
    this.open.push({ loop: loop.id, origin: line, lines: [text] });
  }

  private closeFrom(depth: number): void {
    if (this.open.length <= depth) return;
    if (this.open.at(-1)!.loop === this.recordLoop.id) {
      this.records.push({ lines: this.open.at(-1)!.lines, levels: this.open.slice(0, -1) });
      this.cut++;
    }
    this.open.length = depth;
  }

  finish(): void {
    this.tokenizer.finish();
    this.isSound &&= this.cut === this.found && this.cut > 0;
  }
}
