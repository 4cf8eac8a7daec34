import type { Spec } from "../../spec/types.ts";
import type { RowText, Writer } from "../row.ts";
import { Draft, joinElements } from "./draft.ts";
import { draftRow, isOpen } from "./draft-row.ts";
import { LEVELS } from "./envelope.ts";
import type { Loop } from "./grammar.ts";
import { ISA_WIDTHS } from "./isa.ts";
import { compileLayout, type Layout } from "./layout.ts";

/** A level of the spine that has been written and not yet closed. */
interface Written {
  /** Its text before numbering. The next record stays under it if it would write the same. */
  signature: string;
  /** Its control number or HL01. */
  number: string;
  /** The groups or sets in it; for a set, the segments that came before. */
  count: number;
}

const USUAL = { element: "*", repetition: "^", component: ":", segment: "~" };

/** Writes interchanges from rows. It does the numbering and counting itself, and adds what the grammar requires. */
export function createX12Writer(spec: Spec): Writer {
  return new X12Writer(compileLayout(spec));
}

function spinesTo(loop: Loop): Loop[][] {
  if (loop.parents.length === 0) return [[loop]];
  return loop.parents.flatMap(spinesTo).map((spine) => [...spine, loop]);
}

class X12Writer implements Writer {
  /** The ways from ISA to the record, shortest first. */
  private readonly spines: Loop[][];
  private readonly delimiters: typeof USUAL;
  private readonly written: Written[] = [];
  private controlRows: RowText[] = [];
  private segments = 0;
  private interchanges = 0;
  private levels = 0;

  constructor(private readonly layout: Layout) {
    this.spines = spinesTo(layout.record).sort((a, b) => a.length - b.length);
    this.delimiters = { ...USUAL, ...layout.format.delimiters };
    const { group, transaction, versions, interchangeVersions, versionInSet } = layout.format;
    const [version] = versions;
    const isaVersion = interchangeVersions?.[0] ?? version!.slice(0, 5);
    const headers = {
      ISA: `ISA*00**00**ZZ*SENDER*ZZ*RECEIVER*200101*1200*^*${isaVersion}**0*P`,
      GS: `GS*${group}*SENDER*RECEIVER*20200101*1200**X*${version}`,
      ST: `ST*${transaction}**${versionInSet ? version : ""}`,
    };
    for (const [id, header] of Object.entries(headers)) {
      const loop = layout.loops.get(id)!;
      loop.sample = [...loop.sample, header];
    }
  }

  open(rows: RowText[]): string {
    this.controlRows = rows;
    return "";
  }

  record(rows: RowText[]): string {
    const spine = this.draft(rows);
    const lines: string[] = [];
    let isNew = false;
    for (const [depth, draft] of spine.entries()) {
      const body: string[] = [];
      for (const { loop } of draft.loop.entries) if (loop?.start.id === "LX") numberLines(draft, loop);
      draft.writeBody(body, (loop) => this.layout.recordPlans.some((plan) => plan.loop === loop));
      const next = spine[depth + 1];
      const signature = next ? [next.loop.id, ...draft.start, ...body].join("~") : "";
      isNew ||= !next || this.written[depth]?.signature !== signature;
      if (!isNew) continue;
      this.closeFrom(depth, lines);
      this.begin(draft, depth, signature, next, lines);
      this.segments += body.length;
      lines.push(...body);
    }
    return this.text(lines);
  }

  close(): string {
    const lines: string[] = [];
    if (this.interchanges === 0) {
      for (const [depth, draft] of this.draft([]).slice(0, LEVELS.length).entries()) {
        this.begin(draft, depth, "", undefined, lines);
      }
    }
    this.closeFrom(0, lines);
    return this.text(lines);
  }

  /** An optional level, such as a dependant's, is written when a field that can stand nowhere else has a value. */
  private draft(rows: RowText[]): Draft[] {
    const { layout } = this;
    const plans = [...layout.controlPlans, ...layout.recordPlans];
    const needed = new Set<Loop>();
    for (const { type, values } of rows) {
      for (const site of plans.find((plan) => plan.type.key === type.key && plan.isLast)?.sites ?? []) {
        if (site.isLast && site.targets.some(({ field }) => values[field])) needed.add(site.anchor);
      }
    }
    const holdsAll = (loops: Loop[]): boolean => [...needed].every((loop) => !loop.spine || loops.includes(loop));
    const spine: Draft[] = [];
    for (const loop of this.spines.find(holdsAll) ?? this.spines[0]!) spine.push(new Draft(loop, spine.at(-1)));
    const record = spine.at(-1)!;
    const all = [...this.controlRows, ...rows];
    for (const plan of plans) {
      if (!isOpen(plan, record)) continue;
      const ofType = all.filter(({ type }) => type.key === plan.type.key);
      for (const [earlier, { values }] of ofType.entries()) draftRow(layout, plan, values, record, earlier);
    }
    return spine;
  }

  private begin(draft: Draft, depth: number, signature: string, next: Draft | undefined, lines: string[]): void {
    const { start } = draft;
    const parent = this.written[depth - 1];
    const level = LEVELS[depth];
    let number = "";
    if (level) {
      const serial = String(parent ? ++parent.count : ++this.interchanges);
      start[level.control] ||= serial.padStart([9, 1, 4][depth]!, "0");
      number = start[level.control]!;
      this.levels = 0;
    } else if (start[0] === "HL") {
      number = start[1] = String(++this.levels);
      start[2] = draft.parent?.start[0] === "HL" ? parent!.number : "";
      start[4] = next?.start[0] === "HL" ? "1" : "0";
    }
    this.written.push({ signature, number, count: start[0] === "ST" ? this.segments : 0 });
    this.segments++;
    if (depth > 0) lines.push(joinElements(start));
    else lines.push(ISA_WIDTHS.map((width, at) => (at === 16 ? ":" : (start[at] ?? "").padEnd(width))).join("*"));
  }

  private closeFrom(depth: number, lines: string[]): void {
    while (this.written.length > depth) {
      const { number, count } = this.written.pop()!;
      const trailer = LEVELS[this.written.length]?.trailer;
      if (trailer) lines.push(`${trailer}*${trailer === "SE" ? this.segments - count + 1 : count}*${number}`);
    }
  }

  private text(lines: string[]): string {
    const { element, repetition, component, segment } = this.delimiters;
    const end = segment === "\n" ? segment : `${segment}\n`;
    const swaps: Record<string, string> = { "*": element, "^": repetition, ":": component };
    const isUsual = element + repetition + component === "*^:";
    const written = isUsual ? lines : lines.map((line) => line.replace(/[*^:]/g, (usual) => swaps[usual]!));
    return written.join(end) + end;
  }
}

/** LX01 counts a loop's occurrences, unless a field gives it. */
function numberLines(draft: Draft, loop: Loop): void {
  for (const [index, line] of draft.children.filter((child) => child.loop === loop).entries()) {
    if (!line.segments[0]!.mapped) line.start[1] = String(index + 1);
  }
}
