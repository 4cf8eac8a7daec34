import type { Spec } from "../../spec/types.ts";
import type { Reader, RowSink } from "../row.ts";
import { Envelope } from "./envelope.ts";
import { Faults } from "./faults.ts";
import type { Header } from "./header-finder.ts";
import { componentMismatch, showDelimiter } from "./isa.ts";
import { compileLayout } from "./layout.ts";
import { OpenLoops } from "./open-loops.ts";
import { RowMaker } from "./row-maker.ts";
import { Segments } from "./segments.ts";
import { type Ending, type SegmentHandler, Tokenizer } from "./tokenizer.ts";

/** Reads X12 interchanges. Throws if the spec's grammar or one of its paths is wrong. */
export function createX12Reader(spec: Spec, sink: RowSink, longestSegment?: number, head = ""): Reader {
  return new X12Reader(spec, sink, new Segments(longestSegment), head);
}

class X12Reader implements Reader, SegmentHandler {
  private readonly faults: Faults;
  private readonly open: OpenLoops;
  private readonly envelope: Envelope;
  private readonly tokenizer: Tokenizer;
  private readonly title: string;

  constructor(
    private readonly spec: Spec,
    private readonly sink: RowSink,
    private readonly store: Segments,
    head: string,
  ) {
    const layout = compileLayout(spec);
    this.title = layout.format.title;
    this.faults = new Faults(sink);
    this.open = new OpenLoops(layout, store, new RowMaker(layout, store, sink, this.faults, spec), this.faults);
    this.envelope = new Envelope(layout, store, this.open, this.faults, componentMismatch(head));
    this.tokenizer = new Tokenizer(store, this, spec.format.characters);
  }

  push(chunk: Uint8Array): void {
    this.tokenizer.push(chunk);
  }

  header(header: Header, afterText: boolean, line: number): void {
    this.envelope.header = header;
    if (afterText) this.strayText("before this ISA segment", line);
  }

  segment(): void {
    this.envelope.take();
  }

  tooLong(line: number): void {
    if (this.open.top) this.open.top.owner.damaged = true;
    const message = `This segment runs on for more than ${this.store.longest} characters. ${this.terminatorAdvice()}`;
    this.faults.raise({ rule: "x12.too-long", message, line, code: ["IK304", "8"] });
  }

  finish(): void {
    const ending = this.tokenizer.finish();
    const { lines, unfinished, strayText, eofMark } = ending;
    if (unfinished || this.faults.levels.some((level) => !level.implied)) {
      this.open.abandon();
      this.sink.incomplete();
      this.endedEarly(ending);
    } else if (lines === 0) {
      this.sink.incomplete();
      const message = `The file has no ISA segment, so it is not X12. It must be ${this.title}: choose the right file, or export it again.`;
      this.faults.raise({ rule: "x12.not-x12", message, code: ["TA105", "022"] });
    } else {
      this.open.endInside(undefined);
      if (strayText) this.strayText("after the last IEA segment", lines + 1);
    }
    if (eofMark && this.spec.format.forbid.includes("eof-mark")) {
      const message = "The file ends with an end-of-file mark (Ctrl-Z). Save it without one.";
      this.faults.raise({ rule: "file.eof-mark", message, code: ["TA105", "022"] });
    }
  }

  private endedEarly({ lines, unfinished, tooLong }: Ending): void {
    const line = lines + 1;
    const lastTrailer = `IEA${String.fromCharCode(this.envelope.header.separator)}`;
    if (tooLong) {
      this.tooLong(line);
    } else if (unfinished.lastIndexOf(lastTrailer) > 0) {
      const message = `The segments from here on have no terminators. ${this.terminatorAdvice()}`;
      this.faults.raise({ rule: "x12.delimiter", message, line, code: ["TA105", "004"] });
    } else if (/^IEA\W\d+\W\d{9}$/.test(unfinished)) {
      const message = `The last segment, IEA, has no terminator. ${this.terminatorAdvice()}`;
      this.faults.raise({ rule: "x12.delimiter", message, line, code: ["TA105", "004"] });
    } else {
      const where = unfinished ? "in the middle of a segment" : "before the IEA segment that should close it";
      const message = `The file ends ${where}, so it seems to have been cut off. Export or copy it again, whole.`;
      this.faults.raise({ rule: "file.cut-off", message, line: unfinished ? line : lines, code: ["TA105", "023"] });
    }
  }

  private terminatorAdvice(): string {
    return `End each segment with ${showDelimiter(String.fromCharCode(this.envelope.header.terminator))}, as the ISA segment ends.`;
  }

  private strayText(where: string, line: number): void {
    const message = `There is other text ${where}. Remove it: the file may hold only interchanges, from ISA to IEA.`;
    this.faults.raise({ rule: "x12.stray-text", message, line, code: ["TA105", "022"] });
  }
}
