import type { Faults, X12Fault } from "./faults.ts";
import { describeLoop, describeSegment, type Entry, type Loop } from "./grammar.ts";
import { Hierarchy } from "./hierarchy.ts";
import type { Layout } from "./layout.ts";
import { Occurrence } from "./occurrence.ts";
import type { RowMaker } from "./row-maker.ts";
import { CURRENT, MAX_HELD, type Segments } from "./segments.ts";

/** The loops that are open, from ISA inward. It counts what each holds, and has rows made as they end. */
export class OpenLoops {
  top: Occurrence | undefined;
  /** The set follows another grammar or has lost its start, so its shape is not judged. */
  quiet = false;
  /** The set is another kind of file, so its records are counted and not checked. */
  foreign = false;
  readonly hierarchy: Hierarchy;
  private readonly spares = new Map<Loop, Occurrence[]>();
  private held = 0;

  constructor(
    private readonly layout: Layout,
    private readonly store: Segments,
    private readonly rows: RowMaker,
    private readonly faults: Faults,
  ) {
    this.hierarchy = new Hierarchy(store, (fault) => {
      if (!this.quiet) faults.raise(fault);
    });
    for (const loop of layout.loops.values()) this.spares.set(loop, []);
  }

  get full(): boolean {
    return this.store.full || this.held >= MAX_HELD;
  }

  /** Raises a fault in the shape of a set, unless it would be an echo. */
  complain(within: Occurrence, fault: Omit<X12Fault, "controlNumbers">): void {
    if (!this.quiet && !within.owner.troubled) this.faults.raise({ loop: within.loop.id, ...fault });
  }

  /** Gives the current segment to a loop. */
  attach(occurrence: Occurrence, entry: Entry | undefined): void {
    if (entry) this.count(occurrence, entry);
    if (occurrence.loop.read) occurrence.segments[occurrence.segmentCount++] = this.store.keep();
  }

  /** Begins a loop inside the innermost one. Unless it is implied, the current segment is its first. */
  begin(loop: Loop, entry: Entry | undefined, implied: boolean): void {
    const { store, top: parent } = this;
    const spares = this.spares.get(loop)!;
    const occurrence = spares.pop() ?? new Occurrence(loop, spares);
    occurrence.begin(parent, store.lines[CURRENT]!, store.qualifiers[CURRENT]!, implied, store.count);
    if (parent && entry) this.count(parent, entry);
    if (parent && !loop.spine) parent.children[parent.childCount++] = occurrence;
    if (parent && loop.spine && !parent.branched) {
      parent.branched = true;
      this.rows.control(parent);
    }
    if (loop.start.id === "HL") this.hierarchy.begin(occurrence);
    if (!implied) this.attach(occurrence, undefined);
    this.held++;
    this.top = occurrence;
  }

  /** Ends every loop inside `outer`, or all of them. */
  endInside(outer: Occurrence | undefined): void {
    while (this.top && this.top !== outer) {
      const ended = this.top;
      const { loop } = ended;
      if (!ended.damaged && !ended.owner.damaged) this.checkWhole(ended);
      if (loop === this.layout.record) this.rows.record(ended, ended.damaged || this.foreign);
      else if (!ended.branched && !ended.damaged && !this.foreign) this.rows.control(ended);
      this.top = ended.parent;
      if (loop.spine) {
        this.store.release(ended.mark);
        this.held -= ended.recycle();
      }
    }
  }

  /** The rest of the file is lost. A record that was begun is counted, and nothing is missed from it. */
  abandon(): void {
    for (let open = this.top; open; open = open.parent) open.damaged = true;
    this.endInside(undefined);
  }

  private count(within: Occurrence, entry: Entry): void {
    if (entry.rank > within.rank) within.rank = entry.rank;
    if (within.counts[entry.index]!++ !== entry.most || !entry.limited) return;
    // Most likely a line has lost its first segment. Sums over the record would then be echoes.
    if (!entry.loop && within.parent?.loop === this.layout.record && !this.quiet) within.owner.damaged = true;
    const what = entry.loop ? describeLoop(entry.loop) : describeSegment(entry);
    const limit = entry.most === 1 ? "only once" : `at most ${entry.most} times`;
    this.complain(within, {
      rule: entry.loop ? "x12.repeated-loop" : "x12.repeated-segment",
      message: `In ${describeLoop(within.loop)}, ${what} may occur ${limit}, and this is one more. Remove it, or restore the segment that should come before it.`,
      line: this.store.lines[CURRENT],
      segment: entry.id,
      code: ["IK304", entry.loop ? "4" : "5"],
    });
  }

  private checkWhole(ended: Occurrence): void {
    const { loop, counts } = ended;
    if (ended.implied) return;
    let lacksBranch = loop.spine && !ended.branched && loop !== this.layout.record;
    if (loop.start.id === "HL" && !lacksBranch && !ended.troubled) this.hierarchy.end(ended);
    for (const entry of loop.demands) {
      if (counts[entry.index]! >= entry.least) continue;
      this.missing(ended, entry);
      if (entry.loop?.spine) lacksBranch = false;
    }
    if (lacksBranch) this.missing(ended, loop.entries.find((entry) => entry.loop?.spine)!);
  }

  private missing(within: Occurrence, entry: Entry): void {
    const segment = describeSegment(entry);
    const [what, fix] = entry.loop
      ? [describeLoop(entry.loop), `Add it, beginning with ${segment}.`]
      : [`the segment ${segment}`, "Add it."];
    this.complain(within, {
      rule: entry.loop ? "x12.missing-loop" : "x12.missing-segment",
      message: `This segment begins ${describeLoop(within.loop)}, which lacks ${what}. ${fix}`,
      line: within.line,
      segment: entry.id,
      loop: (entry.loop ?? within.loop).id,
      code: ["IK304", "3"],
    });
  }
}
