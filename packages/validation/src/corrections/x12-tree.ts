import { type Entry, findEntry, type Loop } from "../readers/x12/grammar.ts";
import type { Choice } from "../readers/x12/path.ts";
import { keyOf, qualifierPosition } from "../readers/x12/segments.ts";

export type Elements = string[];

export interface Delimiters {
  element: string;
  repetition: string;
  component: string;
}

/** Besides its qualifier, the elements of a segment that say only what form another element has. */
const CONSTANTS: Record<string, number[]> = {
  DTP: [2],
  NM1: [2, 8],
  DMG: [1],
  PRV: [2],
  SBR: [1],
  SV1: [3],
  SV2: [4],
  LX: [1],
};

/** One occurrence of a loop in a record, which keeps every segment as it came. */
export class Node {
  readonly segments: Elements[];
  readonly children: Node[] = [];
  private rank = 0;

  constructor(
    readonly loop: Loop,
    readonly parent: Node | undefined,
    readonly delimiters: Delimiters,
    start?: Elements,
  ) {
    this.segments = [start ?? this.blank(loop.start.id, loop.start)];
  }

  static parse(loop: Loop, parent: Node | undefined, delimiters: Delimiters, lines: string[]): Node {
    const [start, ...rest] = lines.map((line) => line.split(delimiters.element));
    const root = new Node(loop, parent, delimiters, start);
    let top = root;
    for (const segment of rest) top = top.place(segment, root);
    return root;
  }

  /** Returns the innermost loop that is open afterwards. A segment with no place stays where it stands. */
  private place(segment: Elements, root: Node): Node {
    for (let within: Node = this; within !== root.parent; within = within.parent!) {
      const entry = within.entryOf(segment);
      if (!entry || entry.rank < within.rank || (!entry.loop && within !== this)) continue;
      within.rank = entry.rank;
      if (!entry.loop) break;
      within.children.push(new Node(entry.loop, within, this.delimiters, segment));
      return within.children.at(-1)!;
    }
    this.segments.push(segment);
    return this;
  }

  private entryOf(segment: Elements): Entry | undefined {
    const qualifier = this.qualifier(segment);
    return findEntry(this.loop, keyOf(segment[0]!), qualifier.length > 3 ? -1 : keyOf(qualifier));
  }

  qualifier(segment: Elements, position = qualifierPosition(segment[0]!)): string {
    return (segment[position] ?? "").split(this.delimiters.component)[0]!;
  }

  allows({ qualifiers }: Pick<Choice, "qualifiers">, segment: Elements, position?: number): boolean {
    return qualifiers.length === 0 || qualifiers.includes(this.qualifier(segment, position));
  }

  enclosing(loop: Loop): Node | undefined {
    return this.loop === loop ? this : this.parent?.enclosing(loop);
  }

  /** A new segment takes only its constants from the grammar's sample, whose other values are invented. */
  blank(id: string, { qualifiers }: Pick<Choice, "qualifiers">): Elements {
    const [qualifier] = qualifiers;
    const samples = this.loop.sample.map((text) => text.split("*"));
    const sample = samples.find((one) => one[0] === id && (!qualifier || one[1]?.split(":")[0] === qualifier));
    const segment = [id];
    for (const at of CONSTANTS[id] ?? []) segment[at] = sample?.[at] ?? "";
    const form = id === "HI" && sample?.[1]?.split(":")[2];
    if (qualifier)
      segment[qualifierPosition(id)] = form ? [qualifier, "", form].join(this.delimiters.component) : qualifier;
    return Array.from(segment, (element) => element ?? "");
  }

  addSegment(id: string, choice: Pick<Choice, "qualifiers">): Elements {
    const segment = this.blank(id, choice);
    const order = (one: Elements): number =>
      (this.entryOf(one) ?? this.loop.entriesById.get(keyOf(one[0]!))?.at(-1))?.index ?? -1;
    const next = this.segments.findIndex((other, at) => at > 0 && order(other) > order(segment));
    this.segments.splice(next < 0 ? this.segments.length : next, 0, segment);
    return segment;
  }

  addChild(loop: Loop, choice: Pick<Choice, "qualifiers">): Node {
    const child = new Node(loop, this, this.delimiters);
    if (choice.qualifiers.length > 0) child.segments[0] = child.blank(loop.start.id, choice);
    const order = (node: Node): number => this.loop.entries.findIndex((entry) => entry.loop === node.loop);
    const next = this.children.findIndex((other) => order(other) > order(child));
    this.children.splice(next < 0 ? this.children.length : next, 0, child);
    return child;
  }

  /** Drops a segment that has nothing left but its qualifier and constants. */
  dropIfEmpty(segment: Elements, isQualified: boolean): void {
    const id = segment[0]!;
    const isConstant = (at: number): boolean =>
      at === 0 ||
      (CONSTANTS[id]?.includes(at) ?? false) ||
      (isQualified && at === 1 && segment[1] === this.qualifier(segment));
    const place = this.segments.indexOf(segment);
    if (place > 0 && segment.every((element, at) => element === "" || isConstant(at))) this.segments.splice(place, 1);
  }

  lines(): string[] {
    const own = this.segments.map((segment) => segment.join(this.delimiters.element));
    return [...own, ...this.children.flatMap((child) => child.lines())];
  }
}
