import type { Splitting } from "../readers/line-splitter.ts";
import type { Spec } from "../spec/types.ts";
import { byteText } from "./byte-text.ts";
import type { FileRecord, Frame } from "./types.ts";

/** Is given a file's bytes, and then told the line on which the engine finds each record and control row. */
export interface Cutter {
  /** Those that are finished, for the caller to take. */
  readonly records: FileRecord[];
  readonly isSound: boolean;
  push(chunk: Uint8Array): void;
  control(line: number): void;
  record(line: number): void;
  finish(): void;
}

const LINE_ENDS = { crlf: "\r\n", lf: "\n", cr: "\r", none: "" };

/** A record runs up to the next record or control row, so a stray line goes with the record before it. */
export class LineCutter implements Cutter {
  readonly records: FileRecord[] = [];
  isSound = true;
  private lines: string[] = [];
  /** Lines given away: in all, and of those still in `lines`. */
  private given = 0;
  private used = 0;
  private rest = "";
  private part: "head" | "records" | "tail" = "head";

  constructor(
    { format }: Spec,
    private readonly splitting: Splitting,
    head: string,
    private readonly frame: Frame,
  ) {
    const own =
      "length" in splitting ? "none" : head.includes("\r\n") ? "crlf" : splitting.lineEnd === 10 ? "lf" : "cr";
    frame.lineEnd = LINE_ENDS[format.lineEnds.includes(own) ? own : format.lineEnds[0]!];
  }

  push(chunk: Uint8Array): void {
    const text = this.rest + byteText(chunk);
    const { splitting } = this;
    const lines =
      "length" in splitting
        ? (text.match(new RegExp(`[^]{1,${splitting.length}}`, "g")) ?? [])
        : text.split(splitting.lineEnd === 10 ? /\r?\n/ : "\r");
    this.rest = lines.pop() ?? "";
    this.lines = this.lines.slice(this.used).concat(lines);
    this.used = 0;
  }

  private takeBefore(line: number): string[] {
    const taken = this.lines.slice(this.used, this.used + line - 1 - this.given);
    this.used += taken.length;
    this.given += taken.length;
    return taken;
  }

  record(line: number): void {
    if (this.part === "tail") this.isSound = false;
    else if (this.part === "head") this.frame.head = this.takeBefore(line);
    else this.records.push({ lines: this.takeBefore(line) });
    this.part = "records";
  }

  control(line: number): void {
    if (this.part !== "records") return;
    this.records.push({ lines: this.takeBefore(line) });
    this.part = "tail";
  }

  finish(): void {
    const lines = [...this.lines.slice(this.used), this.rest.replaceAll("\x1a", "")];
    while (lines.at(-1)?.replaceAll("\x1a", "").trim() === "") lines.pop();
    if (this.part === "records") this.records.push({ lines });
    else if (this.part === "tail") this.frame.tail = lines;
    // With no record, nothing shows where one would go.
    else this.isSound = false;
  }
}
