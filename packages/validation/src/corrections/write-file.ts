import { toEbcdic } from "../readers/ebcdic.ts";
import { LEVELS } from "../readers/x12/envelope.ts";
import { textBytes } from "./byte-text.ts";
import type { FileRecord, Level, Records, Sheet } from "./types.ts";

const CHUNK_SIZE = 1 << 18;

interface OpenLevel {
  level: Level;
  /** Its control number or HL01. */
  number: string;
  /** The groups or sets in it; for a set, the lines before it. */
  count: number;
}

const isSame = (a: Level, b: Level): boolean =>
  a.origin === b.origin && a.lines.length === b.lines.length && a.lines.every((line, at) => line === b.lines[at]);

/** Writes lines and counts them. For X12 it opens and closes the levels, numbers HL segments and adds the trailers. */
class FileWriter {
  text = "";
  lines = 0;
  private readonly open: OpenLevel[] = [];
  private separator = "";
  private hierarchy = 0;

  constructor(private readonly lineEnd: string) {}

  write(lines: string[]): void {
    for (const line of lines) this.text += line + this.lineEnd;
    this.lines += lines.length;
  }

  /** Returns the first line that is the record's, or that of a level opened for it below the envelope. */
  record({ lines, levels = [] }: FileRecord): number {
    let shared = 0;
    while (shared < levels.length && this.open[shared] && isSame(this.open[shared]!.level, levels[shared]!)) shared++;
    // A record cannot follow a level that was below its own, so its own begins again.
    if (shared === levels.length && this.open.length > shared) shared--;
    this.closeFrom(shared);
    let first = this.lines + 1;
    for (let depth = shared; depth < levels.length; depth++) {
      this.begin(levels[depth]!, depth, depth + 1 < levels.length);
      if (depth < LEVELS.length) first = this.lines + 1;
    }
    this.write(lines);
    return first;
  }

  private begin(level: Level, depth: number, hasLevelBelow: boolean): void {
    if (depth === 0) this.separator = level.lines[0]![3]!;
    const start = level.lines[0]!.split(this.separator);
    const parent = this.open.at(-1);
    if (depth < LEVELS.length) {
      if (parent) parent.count++;
      this.hierarchy = 0;
    } else if (start[0] === "HL") {
      start[1] = String(++this.hierarchy);
      start[2] = depth > LEVELS.length ? parent!.number : "";
      start[4] = hasLevelBelow ? "1" : "0";
    }
    const number = start[LEVELS[depth]?.control ?? 1] ?? "";
    this.open.push({ level, number, count: start[0] === "ST" ? this.lines : 0 });
    this.write([start.join(this.separator), ...level.lines.slice(1)]);
  }

  closeFrom(depth: number): void {
    while (this.open.length > depth) {
      const { number, count } = this.open.pop()!;
      const trailer = LEVELS[this.open.length]?.trailer;
      if (trailer)
        this.write([[trailer, trailer === "SE" ? this.lines - count + 1 : count, number].join(this.separator)]);
    }
  }
}

/** The records in their frame, in the file's own format. `onRecord` hears the lines that each one takes. */
export async function* writeFile(
  { spec, frame }: Sheet,
  records: Records,
  onRecord?: (first: number, last: number) => void,
): AsyncGenerator<Uint8Array> {
  const encode = spec.format.encoding[0] === "ebcdic" ? toEbcdic : textBytes;
  const writer = new FileWriter(frame.lineEnd);
  writer.write(frame.head);
  for await (const record of records) {
    const first = writer.record(record);
    onRecord?.(first, writer.lines);
    if (writer.text.length < CHUNK_SIZE) continue;
    yield encode(writer.text);
    writer.text = "";
  }
  writer.closeFrom(0);
  writer.write(frame.tail);
  yield encode(writer.text);
}
