import { shown } from "./faults.ts";
import { describeLoop, describeSegment, type Entry, findEntry, type Loop } from "./grammar.ts";
import type { Layout } from "./layout.ts";
import type { Occurrence } from "./occurrence.ts";
import type { OpenLoops } from "./open-loops.ts";
import { chooses } from "./path.ts";
import { CURRENT, keyOf, type Segments } from "./segments.ts";

const HL = keyOf("HL");

/** Finds the loop that each segment of a set belongs to. Where there is none, it says so once and reads on. */
export class SegmentPlacer {
  private readonly loopsByStart = new Map<number, Loop[]>();
  /** After the start of a loop that could not be placed: loops like it, whose segments are passed over. */
  private skipping: Loop[] | undefined;
  private readonly strict: boolean;

  constructor(
    private readonly layout: Layout,
    private readonly store: Segments,
    private readonly open: OpenLoops,
  ) {
    this.strict = layout.format.strict ?? true;
    for (const loop of layout.loops.values()) {
      const id = keyOf(loop.start.id);
      this.loopsByStart.set(id, [...(this.loopsByStart.get(id) ?? []), loop]);
    }
  }

  restart(): void {
    this.skipping = undefined;
    this.open.hierarchy.restart();
  }

  place(): void {
    const { open, store } = this;
    const id = store.ids[CURRENT]!;
    const qualifier = store.qualifiers[CURRENT]!;
    if (this.skipping) {
      if (this.skipping.some((loop) => loop.entriesById.get(id)?.some((entry) => !entry.loop))) return;
      this.skipping = undefined;
    }
    const top = open.top!;
    if (open.full && !this.startedLoop(id, qualifier)?.spine) {
      this.overflow(top);
      return;
    }
    for (let within: Occurrence | undefined = top; within; within = within.parent) {
      const entry = findEntry(within.loop, id, qualifier);
      if (!entry || entry.rank < within.rank || (!entry.loop && within !== top)) continue;
      this.enter(within, entry);
      return;
    }
    this.recover(top, id, qualifier);
  }

  private enter(within: Occurrence, entry: Entry): void {
    if (entry.loop) {
      this.open.endInside(within);
      this.open.begin(entry.loop, entry, false);
    } else {
      this.open.attach(within, entry);
    }
  }

  private startedLoop(id: number, qualifier: number): Loop | undefined {
    const loops = this.loopsByStart.get(id)?.filter((loop) => chooses(loop.start.keys, qualifier));
    return loops?.find((loop) => loop.spine) ?? loops?.find((loop) => loop.read) ?? loops?.[0];
  }

  private recover(top: Occurrence, id: number, qualifier: number): void {
    const { open, store } = this;
    if (!/^[A-Z][A-Z0-9]{1,2}$/.test(store.text(0))) {
      const message =
        "This segment does not begin with a segment id. The value before it may hold the segment terminator: remove that character from the value.";
      this.trouble(top, "x12.unexpected-segment", "1", message, undefined);
      return;
    }
    const started = this.startedLoop(id, qualifier);
    if (started?.spine) {
      this.force(started);
      return;
    }
    if (id === HL && this.guessLevel(top)) return;
    if (!this.strict && top.loop.entriesById.get(id)?.some((entry) => !entry.loop && entry.rank >= top.rank)) {
      open.attach(top, undefined);
      return;
    }
    const isRead = started?.read || this.layout.read.some((read) => read.key === id && chooses(read.keys, qualifier));
    if (this.strict || isRead) {
      if (this.placeLate(top, id, qualifier) || this.implyStart(top, id, qualifier)) return;
      const message = `The segment ${this.current()} has no place in or after ${describeLoop(top.loop)}. Move it to its own loop, correct its qualifier, or remove it.`;
      this.trouble(top, "x12.unexpected-segment", "2", message, store.text(0));
    }
    this.skipping = this.loopsByStart.get(id);
  }

  /** A segment that comes too late still gives its values, as long as its record or level is open. */
  private placeLate(top: Occurrence, id: number, qualifier: number): boolean {
    for (let within = top; ; within = within.parent!) {
      const entry = findEntry(within.loop, id, qualifier);
      if (entry) {
        const next = within.loop.entries.find((later) => later.rank > entry.rank && within.counts[later.index]! > 0);
        const message = `The segment ${this.current()} is out of order in ${describeLoop(within.loop)}. Move it before ${describeSegment(next ?? top.loop.start)}.`;
        if (within.counts[entry.index] !== entry.most || !entry.limited) {
          this.trouble(within, "x12.segment-order", "7", message, entry.id);
        }
        this.enter(within, entry);
        return true;
      }
      if (within === top.owner) return false;
    }
  }

  /** The segment belongs to a loop that is due, whose first segment has been left out. */
  private implyStart(top: Occurrence, id: number, qualifier: number): boolean {
    const within = top.owner;
    const due = within.loop.entries.find(
      ({ loop, least, index, rank }) =>
        loop &&
        (least > 0 || loop === this.layout.record) &&
        rank >= within.rank &&
        within.counts[index] === 0 &&
        findEntry(loop, id, qualifier),
    );
    if (!due?.loop) return false;
    this.imply(within, due);
    this.enter(this.open.top!, findEntry(due.loop, id, qualifier)!);
    return true;
  }

  private imply(within: Occurrence, entry: Entry): void {
    const message = `The segment ${describeSegment(entry)}, which begins ${describeLoop(entry.loop!)}, is missing before this one. Add it.`;
    this.trouble(within, "x12.missing-segment", "3", message, entry.id);
    this.open.endInside(within);
    this.open.begin(entry.loop!, entry, true);
    this.open.top!.owner.troubled = true;
    if (entry.loop === this.layout.record) this.open.top!.damaged = true;
  }

  /** A record is counted even where the levels above it are missing. */
  private force(loop: Loop): void {
    const entryOf = (parent: Loop, inner: Loop): Entry => parent.entries.find((entry) => entry.loop === inner)!;
    const holderOf = (inner: Loop): Occurrence => {
      const holder = inner.parents.map((parent) => this.open.top!.enclosing(parent)).find(Boolean);
      if (holder) return holder;
      const parent = inner.parents.find((candidate) => !candidate.parents.some((p) => inner.parents.includes(p)))!;
      const above = holderOf(parent);
      this.imply(above, entryOf(above.loop, parent));
      return this.open.top!;
    };
    const holder = holderOf(loop);
    this.enter(holder, entryOf(holder.loop, loop));
  }

  /** Reads an HL with an unknown level code as the level below the parent that it names. */
  private guessLevel(top: Occurrence): boolean {
    const { store } = this;
    let parent: Occurrence = top;
    while (parent.loop.id !== "ST" && (parent.loop.start.id !== "HL" || parent.number !== store.number(2))) {
      parent = parent.parent!;
    }
    const entry = parent.loop.entriesById.get(HL)?.[0];
    if (!entry) return false;
    this.enter(parent, entry);
    this.open.complain(this.open.top!, {
      rule: "x12.hl-level",
      message: `HL03 is ${shown(store.text(3))}, which is no level of this file. Under this parent, use ${entry.qualifiers.join(" or ")}.`,
      line: store.lines[CURRENT],
      column: 3,
      segment: "HL",
      code: ["IK403", "7"],
    });
    return true;
  }

  private overflow({ owner }: Occurrence): void {
    if (owner.damaged) return;
    owner.damaged = true;
    owner.troubled = false;
    const message = `There are too many segments in ${describeLoop(owner.loop)} to check. Split it, or remove what has been repeated.`;
    this.trouble(owner, "x12.too-long", "5", message, undefined);
  }

  private trouble(within: Occurrence, rule: string, code: string, message: string, segment: string | undefined): void {
    this.open.complain(within, { rule, message, line: this.store.lines[CURRENT], segment, code: ["IK304", code] });
    within.owner.troubled = this.open.hierarchy.inDoubt = true;
  }

  /** The current segment's id, with its qualifier where the grammar tells such segments apart by one. */
  private current(): string {
    const id = this.store.text(0);
    const qualifier = this.store
      .text(1)
      .slice(0, 4)
      .match(/^[A-Z0-9]{1,3}\b/)?.[0];
    const isQualified = [...this.layout.loops.values()].some((loop) =>
      loop.entriesById.get(keyOf(id))?.some((entry) => entry.keys.length > 0),
    );
    return qualifier && isQualified ? `${id}*${qualifier}` : id;
  }
}
