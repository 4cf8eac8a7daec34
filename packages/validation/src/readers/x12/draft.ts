import { type Entry, findEntry, type Loop } from "./grammar.ts";
import type { Choice } from "./path.ts";
import { keyOf, qualifierPosition } from "./segments.ts";

// Drafts and a grammar's sample segments use the usual delimiters: * between elements, ^ between repeats, : between components.

export interface DraftSegment {
  /** The id first. */
  elements: string[];
  /** The place of its entry in the loop. */
  order: number;
  /** Whether a field has given it a value, and whether any field has its place there. */
  filled: boolean;
  mapped: boolean;
}

export function qualifierOf(elements: string[], position = qualifierPosition(elements[0]!)): string {
  const element = elements[position] ?? "";
  const end = element.indexOf(":");
  return end < 0 ? element : element.slice(0, end);
}

export function allows({ qualifiers }: Pick<Choice, "qualifiers">, qualifier: string): boolean {
  return qualifiers.length === 0 || qualifiers.includes(qualifier);
}

const splitSamples = new WeakMap<Loop, string[][]>();

/** One occurrence of a loop that is being written. */
export class Draft {
  readonly segments: DraftSegment[] = [];
  readonly children: Draft[] = [];
  filled = false;

  constructor(
    readonly loop: Loop,
    readonly parent: Draft | undefined,
    choice?: Choice,
  ) {
    this.addSegment(loop.start.id, choice?.qualifiers.length ? choice : loop.start);
  }

  get start(): string[] {
    return this.segments[0]!.elements;
  }

  fill(): void {
    this.filled = true;
    this.parent?.fill();
  }

  enclosing(loop: Loop): Draft | undefined {
    return this.loop === loop ? this : this.parent?.enclosing(loop);
  }

  addChild(loop: Loop, choice?: Choice): Draft {
    const child = new Draft(loop, this, choice);
    this.children.push(child);
    return child;
  }

  child(loop: Loop, choice: Choice): Draft {
    const alike = this.children.filter((child) => child.loop === loop && allows(choice, qualifierOf(child.start)));
    while (alike.length < (choice.nth ?? 1)) alike.push(this.addChild(loop, choice));
    return alike[(choice.nth ?? 1) - 1]!;
  }

  sampleOf(id: string, choice: Pick<Choice, "qualifiers">): string[] | undefined {
    const samples = splitSamples.get(this.loop) ?? this.loop.sample.map((text) => text.split("*"));
    splitSamples.set(this.loop, samples);
    return samples.find((elements) => elements[0] === id && allows(choice, qualifierOf(elements)));
  }

  addSegment(id: string, choice: Pick<Choice, "qualifiers">): DraftSegment {
    const sample = this.sampleOf(id, choice);
    const elements = sample ? [...sample] : [id];
    if (!sample && choice.qualifiers[0]) elements[qualifierPosition(id)] = choice.qualifiers[0];
    const entry = findEntry(this.loop, keyOf(id), keyOf(qualifierOf(elements)));
    const order = this.segments.length === 0 ? -1 : (entry ?? this.loop.entriesById.get(keyOf(id))!.at(-1)!).index;
    const segment = { elements, order, filled: false, mapped: false };
    this.segments.push(segment);
    return segment;
  }

  segmentsLike(id: string, choice: Pick<Choice, "qualifiers">): DraftSegment[] {
    return this.segments.filter(({ elements }) => elements[0] === id && allows(choice, qualifierOf(elements)));
  }

  segment(id: string, choice: Choice): DraftSegment {
    const alike = this.segmentsLike(id, choice);
    while (alike.length < (choice.nth ?? 1)) alike.push(this.addSegment(id, choice));
    return alike[(choice.nth ?? 1) - 1]!;
  }

  /** What follows the first segment, without the loops of the spine. What is required comes from the samples. */
  writeBody(lines: string[], givesRows: (loop: Loop) => boolean): void {
    const { entries } = this.loop;
    const isDue = (entry: Entry): boolean => entry.least > 0 && !entry.loop;
    for (const entry of entries) {
      if (isDue(entry) && this.segmentsLike(entry.id, entry).length === 0 && this.sampleOf(entry.id, entry)) {
        this.addSegment(entry.id, entry);
      }
    }
    for (const { elements, order, filled, mapped } of this.segments.slice(1).sort((a, b) => a.order - b.order)) {
      if (filled || !mapped || entries[order]!.demanded) lines.push(joinElements(elements));
    }
    for (const { loop, least, demanded } of entries) {
      if (!loop || loop.spine) continue;
      const drafted = this.children.filter((child) => child.loop === loop);
      const written = drafted.filter((child) => child.filled);
      if (written.length === 0 && least > 0 && (demanded || !givesRows(loop))) {
        written.push(drafted[0] ?? this.addChild(loop));
      }
      for (const child of written) {
        lines.push(joinElements(child.start));
        child.writeBody(lines, givesRows);
      }
    }
  }
}

/** X12 leaves out empty elements and components at the end. */
export function joinElements(elements: string[]): string {
  return elements
    .join("*")
    .replace(/:+(?=[*^]|$)/g, "")
    .replace(/\*+$/, "");
}
