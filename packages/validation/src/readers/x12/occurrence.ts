import type { Loop } from "./grammar.ts";

/** One occurrence of a loop. Those of finished records are used again, so the lists have counts of their own. */
export class Occurrence {
  parent: Occurrence | undefined;
  /** The nearest occurrence on the spine: this one, or one that holds it. */
  owner: Occurrence = this;
  line = 0;
  qualifier = 0;
  /** Its first segment was missing. */
  implied = false;
  /** A segment in it could not be placed, so further faults of placing would be echoes. */
  troubled = false;
  /** Part of it was not kept. */
  damaged = false;
  /** Whether a loop of the spine has begun in it. */
  branched = false;
  rank = 0;
  /** The store's height when it began. */
  mark = 0;
  readonly counts: Int32Array;
  readonly segments: number[] = [];
  segmentCount = 0;
  readonly children: Occurrence[] = [];
  childCount = 0;
  /** For an HL loop: HL01 as written and as it should be, HL04, and whether an HL has begun in it. */
  number = 0;
  expectedNumber = 0;
  childCode = 0;
  hasLevel = false;

  constructor(
    readonly loop: Loop,
    readonly spares: Occurrence[],
  ) {
    this.counts = new Int32Array(loop.entries.length);
  }

  begin(parent: Occurrence | undefined, line: number, qualifier: number, implied: boolean, mark: number): void {
    this.parent = parent;
    this.owner = this.loop.spine || !parent ? this : parent.owner;
    this.line = line;
    this.qualifier = qualifier;
    this.implied = implied;
    this.mark = mark;
    this.troubled = this.damaged = this.branched = this.hasLevel = false;
    this.rank = this.segmentCount = this.childCount = 0;
    const { counts } = this;
    for (let at = 0; at < counts.length; at++) counts[at] = 0;
  }

  /** Hands itself and its children back for another use, and returns how many that was. */
  recycle(): number {
    let count = 1;
    for (let at = 0; at < this.childCount; at++) count += this.children[at]!.recycle();
    this.spares.push(this);
    return count;
  }

  /** This occurrence or the one above it that is of `loop`. */
  enclosing(loop: Loop): Occurrence | undefined {
    let found: Occurrence | undefined = this;
    while (found && found.loop !== loop) found = found.parent;
    return found;
  }
}
