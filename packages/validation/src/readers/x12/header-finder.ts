export const LINE_FEED = 10;
const EOF_MARK = 0x1a;
/** Files that were joined keep one before each interchange. */
const BYTE_ORDER_MARK = [0xef, 0xbb, 0xbf];
/** Room for an ISA whose elements are too wide, so that this can be said. */
const MAX_HEADER_LENGTH = 200;

export interface Header {
  /** The first segment, without line breaks or terminator. */
  text: string;
  separator: number;
  terminator: number;
}

/** `again` is text that was held back, and is to be read after the header, if any. */
export interface Found {
  header?: Header;
  again: string;
}

const isWord = (character: string): boolean => /[A-Za-z0-9]/.test(character);
const isBreak = (byte: number): boolean => byte === LINE_FEED || byte === 13;

/** Looks, a byte at a time, for the segment that begins an interchange and shows its delimiters. */
export class HeaderFinder {
  /** Whether it has passed over anything but blanks. */
  sawText = false;
  sawEofMark = false;
  private held = "";
  private separators = 0;
  private complete = false;
  private brokeLine = false;

  get inIsa(): boolean {
    return this.held.length > 3 && this.held[0] === "I";
  }

  get holdsText(): boolean {
    return this.held !== "";
  }

  take(byte: number): Found | undefined {
    if (this.held === "") return this.begin(byte);
    if (this.held[0] !== "I") return this.takeWithoutIsa(byte);
    if (this.complete) return this.takeTerminator(byte);
    if (isBreak(byte)) return undefined;
    const character = String.fromCharCode(byte);
    this.held += character;
    const { held } = this;
    if (held.length <= 3) return "ISA".startsWith(held) ? undefined : this.giveUp();
    if (held.length === 4 && (isWord(character) || character === " ")) return this.giveUp();
    if (held.length > MAX_HEADER_LENGTH) return this.giveUp();
    if (this.separators === 16) this.complete = true;
    else if (character === held[3]) this.separators++;
    return undefined;
  }

  private begin(byte: number): undefined {
    if (byte === EOF_MARK) this.sawEofMark = true;
    if (byte <= 32 || BYTE_ORDER_MARK.includes(byte)) return;
    const character = String.fromCharCode(byte);
    if (character === "I" || (!this.sawText && (character === "G" || character === "S"))) this.held = character;
    else this.sawText = true;
  }

  /** A line break after ISA16 is the terminator, unless the file is wrapped and the real one follows. */
  private takeTerminator(byte: number): Found | undefined {
    if (isBreak(byte)) this.brokeLine = true;
    if (isBreak(byte) || byte === 32) return undefined;
    const character = String.fromCharCode(byte);
    const separator = this.held.charCodeAt(3);
    if (!isWord(character)) return { header: { text: this.held, separator, terminator: byte }, again: "" };
    if (this.brokeLine) return { header: { text: this.held, separator, terminator: LINE_FEED }, again: character };
    // ISA16 was left out, so what stood in its place is the terminator.
    const terminator = this.held.charCodeAt(this.held.length - 1);
    return { header: { text: this.held.slice(0, -1), separator, terminator }, again: character };
  }

  /** A file that starts at GS or ST has lost its ISA. Its delimiters can be guessed, so the rest is still checked. */
  private takeWithoutIsa(byte: number): Found | undefined {
    const { held } = this;
    const character = String.fromCharCode(byte);
    const goesOn = held.length < 3 || character === held[2] || /[A-Za-z0-9 .-]/.test(character);
    if (!goesOn && /^(GS([^\w\s])[A-Z]{2}\2|ST([^\w\s])\d{3}\3)/.test(held)) {
      const terminator = isBreak(byte) ? LINE_FEED : byte;
      return { header: { text: held, separator: held.charCodeAt(2), terminator }, again: "" };
    }
    this.held += character;
    return goesOn && held.length < MAX_HEADER_LENGTH ? undefined : this.giveUp();
  }

  private giveUp(): Found | undefined {
    const next = this.held.indexOf("I", 1);
    const again = next < 0 ? "" : this.held.slice(next);
    this.sawText = true;
    this.held = "";
    this.separators = 0;
    return again ? { again } : undefined;
  }
}
