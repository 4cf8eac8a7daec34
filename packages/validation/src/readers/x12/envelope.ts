import { elementName, type Faults, shown } from "./faults.ts";
import { ENVELOPE } from "./grammar.ts";
import type { Header } from "./header-finder.ts";
import { type Mismatch, readIsa } from "./isa.ts";
import type { Layout } from "./layout.ts";
import type { Occurrence } from "./occurrence.ts";
import type { OpenLoops } from "./open-loops.ts";
import { SegmentPlacer } from "./segment-placer.ts";
import { CURRENT, keyOf, type Segments } from "./segments.ts";
import { Versions } from "./versions.ts";

/** By depth: the trailer, the header's control number, what the trailer counts, and the acknowledgment's codes. */
export const LEVELS = [
  { trailer: "IEA", control: 13, counts: "functional groups", in: "TA105", lost: "023", count: "021", number: "001" },
  { trailer: "GE", control: 6, counts: "transaction sets", in: "AK905", lost: "3", count: "5", number: "4" },
  {
    trailer: "SE",
    control: 2,
    counts: "segments from ST to SE",
    in: "IK502",
    lost: "2",
    count: "4",
    number: "3",
  },
] as const;

const SET = 2;
const [ISA, GS, ST] = ENVELOPE.map(keyOf);
const [IEA, GE, SE] = LEVELS.map(({ trailer }) => keyOf(trailer));
const TA1 = keyOf("TA1");
const MAX_REMEMBERED_NUMBERS = 250_000;

/** Follows interchanges, groups and sets, checks their trailers, and passes on the segments inside each set. */
export class Envelope {
  header: Header = { text: "", separator: 0, terminator: 0 };
  private readonly placer: SegmentPlacer;
  private readonly versions: Versions;
  /** The loop of each open level. */
  private readonly occurrences: Occurrence[] = [];
  private skippingSet = false;

  constructor(
    private readonly layout: Layout,
    private readonly store: Segments,
    private readonly open: OpenLoops,
    private readonly faults: Faults,
    private readonly mismatch: Mismatch | undefined,
  ) {
    this.placer = new SegmentPlacer(layout, store, open);
    this.versions = new Versions(layout.format, store, faults);
  }

  take(): void {
    const id = this.store.ids[CURRENT];
    const depth = this.faults.levels.length;
    if (id === ISA || id === GS || id === ST) this.begin(id === ISA ? 0 : id === GS ? 1 : SET);
    else if (id === IEA || id === GE || id === SE) this.end(id === IEA ? 0 : id === GE ? 1 : SET);
    else if (depth > SET) {
      if (!this.skippingSet) this.placer.place();
    } else if (id !== TA1 || depth !== 1) {
      this.implyUpTo(SET + 1);
      this.placer.place();
    }
  }

  private begin(depth: number): void {
    const { store, open, versions } = this;
    this.endUnfinished(depth);
    this.implyUpTo(depth);
    this.push(depth, false);
    if (depth === 0) {
      readIsa(store, this.header, this.layout.format, this.faults, this.mismatch);
      versions.readInterchange();
      return;
    }
    this.checkUnique(depth);
    if (depth === 1) {
      versions.readGroup();
      return;
    }
    const fit = versions.readSet();
    this.skippingSet = fit === "other-transaction";
    open.quiet = fit !== "same";
    open.foreign = this.skippingSet || fit === "other-kind";
  }

  private push(depth: number, implied: boolean): void {
    const { store, open } = this;
    const { levels } = this.faults;
    const controlNumber = implied ? "" : store.text(LEVELS[depth]!.control).trim();
    if (depth > 0) levels[depth - 1]!.held++;
    levels.push({ line: store.lines[CURRENT]!, controlNumber, implied, held: 0, heldNumbers: new Set() });
    open.begin(this.layout.loops.get(ENVELOPE[depth]!)!, open.top?.loop.entries[0], implied);
    this.occurrences[depth] = open.top!;
    if (depth === SET) {
      this.placer.restart();
      open.quiet = implied;
    }
  }

  /** Carries on as if the missing headers were there. */
  private implyUpTo(depth: number): void {
    const { levels } = this.faults;
    if (levels.length >= depth) return;
    const header = ENVELOPE[levels.length]!;
    this.faults.raise({
      rule: "x12.missing-header",
      message: `This segment stands outside any ${this.nameAt(levels.length)}, because no ${header} segment opens one before it. Add the ${header} segment, or export the file again whole.`,
      line: this.store.lines[CURRENT],
      segment: header,
      code: ["TA105", "022"],
    });
    if (levels.length === 0) this.store.componentSeparator = ":".charCodeAt(0);
    while (levels.length < depth) this.push(levels.length, true);
  }

  private end(depth: number): void {
    const { store, faults } = this;
    const { trailer, counts, control, ...codes } = LEVELS[depth]!;
    this.endUnfinished(depth + 1);
    this.implyUpTo(depth + 1);
    this.open.endInside(this.occurrences[depth]!.parent);
    const level = faults.levels[depth]!;
    const line = store.lines[CURRENT]!;
    const actual = depth === SET ? line - level.line + 1 : level.held;
    if (!level.implied && Number(store.text(1).match(/^\d+(?= *$)/)?.[0]) !== actual) {
      const message = `${trailer}01 is ${shown(store.text(1))}, but the number of ${counts} is ${actual}. If nothing has been lost or added, set it to ${actual}.`;
      faults.raise({ rule: "x12.count", message, line, column: 1, segment: trailer, code: [codes.in, codes.count] });
    }
    const stated = store.text(2).trim();
    // ST02 is text. The other two are numbers, in which leading zeros mean nothing.
    const plain = (number: string): string => (depth === SET ? number : number.replace(/^0+(?=.)/, ""));
    if (!level.implied && (stated === "" || plain(stated) !== plain(level.controlNumber))) {
      faults.raise({
        rule: "x12.control-number",
        message: `${trailer}02 is ${shown(stated)}, and ${elementName(ENVELOPE[depth]!, control)} is ${shown(level.controlNumber)}. Give both the same control number.`,
        line,
        column: 2,
        segment: trailer,
        code: [codes.in, codes.number],
      });
    }
    this.pop(depth);
  }

  /** Ends the levels from `depth` inward, whose trailers have not come. */
  private endUnfinished(depth: number): void {
    const { levels } = this.faults;
    if (levels.length <= depth) return;
    const lost = LEVELS.filter((_, at) => at >= depth && levels[at]?.implied === false).reverse();
    this.open.endInside(this.occurrences[depth]!.parent);
    if (lost[0]) {
      this.faults.raise({
        rule: "x12.missing-trailer",
        message: `The ${this.nameAt(LEVELS.indexOf(lost[0]))} before this segment was never closed. Add ${lost.map(({ trailer }) => trailer).join(", then ")} before it, and check that nothing else was lost.`,
        line: this.store.lines[CURRENT],
        segment: lost[0].trailer,
        code: [lost[0].in, lost[0].lost],
      });
    }
    this.pop(depth);
  }

  private pop(depth: number): void {
    this.faults.levels.length = depth;
    this.skippingSet = this.open.quiet = this.open.foreign = false;
  }

  private checkUnique(depth: number): void {
    const { controlNumber, line } = this.faults.levels[depth]!;
    const { heldNumbers } = this.faults.levels[depth - 1]!;
    const { control, in: element } = LEVELS[depth]!;
    const segment = ENVELOPE[depth]!;
    if (heldNumbers.has(controlNumber)) {
      this.faults.raise({
        rule: "x12.control-number",
        message: `${elementName(segment, control)} is ${shown(controlNumber)}, as in an earlier ${this.nameAt(depth)} of this ${this.nameAt(depth - 1)}. Give each its own control number.`,
        line,
        column: control,
        segment,
        cause: `${segment} repeated`,
        code: [element, depth === SET ? "23" : "19"],
      });
    } else if (heldNumbers.size < MAX_REMEMBERED_NUMBERS && shown(controlNumber) === controlNumber) {
      heldNumbers.add(controlNumber);
    }
  }

  private nameAt(depth: number): string {
    return this.layout.loops.get(ENVELOPE[depth]!)!.name;
  }
}
