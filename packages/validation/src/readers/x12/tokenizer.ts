import { type Header, HeaderFinder, LINE_FEED } from "./header-finder.ts";
import { CURRENT, keyOf, type Segments } from "./segments.ts";

const PLAIN = 0;
const SEPARATOR = 1;
const TERMINATOR = 2;
const SPACE = 3;
const LINE_BREAK = 4;
const ODD = 5;
const IEA = keyOf("IEA");

export interface SegmentHandler {
  /** An interchange is about to begin. */
  header(header: Header, afterText: boolean, line: number): void;
  /** The store's current segment is ready. */
  segment(): void;
  tooLong(line: number): void;
}

/** What was left when the bytes ran out. */
export interface Ending {
  /** Segments read in all. */
  lines: number;
  /** The text of a last segment that has no terminator. */
  unfinished: string;
  tooLong: boolean;
  /** Text after the last interchange, or in place of any. */
  strayText: boolean;
  eofMark: boolean;
}

/** Cuts bytes into segments and elements. Line breaks are dropped wherever they are not the terminator. */
export class Tokenizer {
  private finder: HeaderFinder | undefined = new HeaderFinder();
  private readonly textClasses = new Uint8Array(256).fill(ODD);
  private readonly classes = new Uint8Array(256);
  private lines = 0;
  // The segment being read.
  private length = 0;
  private elements = 0;
  private odd = false;
  private tooLong = false;

  constructor(
    private readonly store: Segments,
    private readonly handler: SegmentHandler,
    characters: string | undefined,
  ) {
    const allowed = new RegExp(characters ?? ".");
    for (let byte = 33; byte < 127; byte++) if (allowed.test(String.fromCharCode(byte))) this.textClasses[byte] = PLAIN;
    if (allowed.test(" ")) this.textClasses[32] = SPACE;
    this.textClasses[LINE_FEED] = this.textClasses[13] = LINE_BREAK;
  }

  push(chunk: Uint8Array): void {
    let at = 0;
    while (at < chunk.length) {
      if (this.finder) this.seek(this.finder, chunk[at++]!);
      else at = this.scan(chunk, at, Math.min(chunk.length, at + this.store.longest));
    }
  }

  finish(): Ending {
    const { store, finder, lines } = this;
    if (finder) {
      const strayText = finder.sawText || (finder.holdsText && !finder.inIsa);
      return { lines, unfinished: finder.inIsa ? "ISA" : "", tooLong: false, strayText, eofMark: finder.sawEofMark };
    }
    const last = (): number => store.bytes[store.byteTop + this.length - 1]!;
    let eofMark = false;
    for (; this.length > 0 && (last() === 0x1a || last() === 32); this.length--) eofMark ||= last() === 0x1a;
    const unfinished = String.fromCharCode(...store.bytes.subarray(store.byteTop, store.byteTop + this.length));
    if (this.classes[LINE_FEED] === TERMINATOR && unfinished.startsWith("IEA") && !this.tooLong) {
      this.push(Uint8Array.of(LINE_FEED));
      return { lines: this.lines, unfinished: "", tooLong: false, strayText: false, eofMark };
    }
    return { lines, unfinished, tooLong: this.tooLong, strayText: false, eofMark };
  }

  private seek(finder: HeaderFinder, byte: number): void {
    const found = finder.take(byte);
    if (!found) return;
    const { header, again } = found;
    if (header) {
      this.finder = undefined;
      this.classes.set(this.textClasses);
      this.classes[header.separator] = SEPARATOR;
      this.classes[header.terminator] = TERMINATOR;
      if (header.terminator === LINE_FEED) this.classes[13] = TERMINATOR;
      this.handler.header(header, finder.sawText, this.lines + 1);
    }
    const text = header ? header.text + String.fromCharCode(header.terminator) + again : again;
    this.push(Uint8Array.from(text, (character) => character.charCodeAt(0)));
  }

  /** Copies bytes to the top of the store until `to` or the end of the interchange, and returns where it stopped. */
  private scan(chunk: Uint8Array, from: number, to: number): number {
    const { store, classes } = this;
    const { bytes, elementEnds } = store;
    let start = store.byteTop;
    let write = start + this.length;
    let element = store.elementTop + this.elements;
    let read = from;
    while (read < to) {
      const byte = chunk[read++]!;
      const kind = classes[byte]!;
      if (kind <= SEPARATOR) {
        // Every byte is noted as an element's end, and only a separator keeps the note. That saves a branch.
        elementEnds[element] = write - start;
        element += kind;
        bytes[write++] = byte;
      } else if (kind === TERMINATOR) {
        if (write === start) continue;
        // Where each line is a segment, blanks at its end only fill the line.
        if (byte === LINE_FEED || byte === 13) while (bytes[write - 1] === 32) write--;
        elementEnds[element++] = write - start;
        this.deliver(write - start, element - store.elementTop);
        write = start = store.byteTop;
        element = store.elementTop;
        if (this.finder) break;
      } else if (kind !== LINE_BREAK && (write > start || byte > 32)) {
        bytes[write++] = byte;
        if (kind === ODD) this.odd = true;
      }
    }
    this.length = write - start;
    this.elements = element - store.elementTop;
    if (this.length > this.store.longest) {
      this.tooLong = true;
      this.length = 1;
      this.elements = 0;
    }
    return read;
  }

  private deliver(length: number, elements: number): void {
    this.lines++;
    if (this.tooLong || length > this.store.longest) {
      this.handler.tooLong(this.lines);
    } else {
      this.store.setCurrent(elements, this.lines, this.odd);
      this.handler.segment();
      if (this.store.ids[CURRENT] === IEA) this.finder = new HeaderFinder();
    }
    this.odd = this.tooLong = false;
  }
}
