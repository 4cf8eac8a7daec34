import type { RowType, Spec } from "../spec/types.ts";
import { encodeText } from "../values/text.ts";
import { listed } from "../values/wording.ts";
import type { Assembler } from "./assembler.ts";
import type { Cutter } from "./cutter.ts";
import type { Line } from "./line-splitter.ts";
import type { Fault } from "./row.ts";

interface Candidate {
  index: number;
  type: RowType;
  marks: { at: number; values: Uint8Array[] }[];
}

/** How far a line's width may be from a control row's for the line still to be taken as one. */
const CONTROL_SLACK = 3;

/** Tells a line's row type from its marks, or failing that from its place and width. */
export class RowIdentifier {
  private readonly marked: Candidate[];
  private readonly unmarked: Candidate[];
  lines = 0;

  constructor(
    spec: Spec,
    private readonly cutter: Cutter,
    private readonly assembler: Assembler,
  ) {
    const candidates = spec.rows
      .map((type, index) => ({
        index,
        type,
        marks: type.match.map(({ at, is }) => ({ at, values: is.map(encodeText) })),
      }))
      .filter(({ type }) => type.role !== "name");
    const isRecord = ({ type }: Candidate): number => Number(type.role === "record");
    this.marked = candidates
      .filter(({ marks }) => marks.length > 0)
      .sort((a, b) => b.marks.length - a.marks.length || isRecord(b) - isRecord(a));
    this.unmarked = candidates.filter(({ marks }) => marks.length === 0);
  }

  private hasMarks(line: Line, { marks }: Candidate): boolean {
    for (const { at, values } of marks) {
      let found = false;
      for (let index = 0; index < values.length && !found; index++) found = this.cutter.holds(line, at, values[index]!);
      if (!found) return false;
    }
    return true;
  }

  isMarked(line: Line): boolean {
    return this.marked.some((candidate) => this.hasMarks(line, candidate));
  }

  private excess(line: Line, type: RowType): number {
    if (type.headingsOf === undefined) return Math.abs(this.cutter.excess(line, type));
    return type.match.length > 0 || this.cutter.isHeadings(line, type) ? 0 : Number.POSITIVE_INFINITY;
  }

  /** The index of the row type, or -1. */
  identify(line: Line): number {
    this.lines++;
    let best: Candidate | undefined;
    let bestScore = -1;
    for (const candidate of this.marked) {
      if (best !== undefined && candidate.marks.length < best.marks.length) break;
      if (!this.hasMarks(line, candidate)) continue;
      const score = (this.assembler.allows(candidate.type) ? 1 : 0) + (this.excess(line, candidate.type) === 0 ? 2 : 0);
      if (score === 3) return candidate.index;
      if (score > bestScore) [best, bestScore] = [candidate, score];
    }
    // A record row may happen to hold a control row's mark. Its width then tells them apart.
    if (best !== undefined && (bestScore > 0 || best.type.role === "record")) {
      return (bestScore === 1 ? this.exactUnmarked(line) : undefined) ?? best.index;
    }
    return this.exactUnmarked(line) ?? best?.index ?? this.nearestUnmarked(line);
  }

  private exactUnmarked(line: Line): number | undefined {
    let found: number | undefined;
    for (const { index, type } of this.unmarked) {
      if (!this.assembler.allows(type) || this.excess(line, type) !== 0) continue;
      if (type.headingsOf !== undefined) return index;
      found ??= index;
    }
    return found;
  }

  private nearestUnmarked(line: Line): number {
    const cost = ({ type }: Candidate): number => {
      const allowed = this.assembler.allows(type);
      const excess = type.headingsOf !== undefined && !allowed ? Number.POSITIVE_INFINITY : this.excess(line, type);
      if (excess === 0) return type.role === "record" ? 0 : 1;
      if (type.role === "record") return 1000;
      return allowed && excess <= CONTROL_SLACK ? 1 + excess : 1e9;
    };
    const [nearest] = this.unmarked
      .map((candidate) => ({ candidate, cost: cost(candidate) }))
      .sort((a, b) => a.cost - b.cost);
    return nearest && nearest.cost < 1e9 ? nearest.candidate.index : -1;
  }

  unknownRow(line: Line): Fault {
    const read = this.marked.filter(({ type }) => type.role !== "unread").sort((a, b) => a.index - b.index);
    const marks = [...new Set(read.flatMap(({ type }) => type.match[0]!.is))];
    return {
      rule: "row.type",
      line: line.number,
      column: this.marked[0]?.marks[0]?.at,
      message: `This row is of no known type. Mark it as ${listed(marks, "or")}, or look for a line break inside a value on the line before.`,
      cause: "unknown",
      rowsOfItsKind: () => this.lines,
    };
  }
}
