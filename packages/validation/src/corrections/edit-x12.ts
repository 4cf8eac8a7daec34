import { LEVELS } from "../readers/x12/envelope.ts";
import { ENVELOPE, type Loop } from "../readers/x12/grammar.ts";
import type { RowPlan, Site, Target } from "../readers/x12/layout.ts";
import { findField } from "../spec/field-index.ts";
import type { Field, Spec } from "../spec/types.ts";
import { type FileRecord, type RecordChange, type RecordRow, type Sheet, Unworkable } from "./types.ts";
import { addRowSpot, isOpen, rowSpots, type Spot, siteSpot } from "./x12-places.ts";
import { layoutOf } from "./x12-segments.ts";
import { Node } from "./x12-tree.ts";

/** The nodes from ISA down to the record. */
function parse(spec: Spec, { lines, levels = [] }: FileRecord): Node[] {
  const { loops, record } = layoutOf(spec);
  const element = levels[0]!.lines[0]![3]!;
  const isa = levels[0]!.lines[0]!.split(element);
  const delimiters = { element, repetition: /\w/.test(isa[11]!) ? "\0" : isa[11]!, component: isa[16]! };
  const spine: Node[] = [];
  for (const level of [...levels, { loop: record.id, lines }])
    spine.push(Node.parse(loops.get(level.loop)!, spine.at(-1), delimiters, level.lines));
  return spine;
}

function written(spine: Node[], origins: { origin: number }[]): FileRecord {
  const record = spine.at(-1)!;
  const levels = spine
    .slice(0, -1)
    .map((node, at) => ({ loop: node.loop.id, origin: origins[at]?.origin ?? 0, lines: node.lines() }));
  return { lines: record.lines(), levels };
}

function numberLines(record: Node): void {
  const lines = record.children.filter(({ loop }) => loop.start.id === "LX");
  for (const [at, { segments }] of lines.entries()) segments[0]![1] = String(at + 1);
}

const planFor = (spec: Spec, type: string, record: Node): RowPlan | undefined =>
  layoutOf(spec).recordPlans.find((plan) => plan.type.key === type && isOpen(plan, record));

const siteOf = (plan: RowPlan, index: number, from: Node): Site | undefined =>
  plan.sites.find((site) => site.targets.some(({ field }) => field === index) && isOpen(site, from));

/** The ids of fields that lie in the envelope, which all records share, or in a level that this record lacks. */
export function outOfReach(spec: Spec, record: FileRecord): Set<string> {
  const node = parse(spec, record).at(-1)!;
  const ids = layoutOf(spec).recordPlans.flatMap((plan) =>
    plan.type.fields.filter((_, index) => {
      if (!isOpen(plan, node)) return false;
      const sites = plan.sites.filter(({ targets }) => targets.some(({ field }) => field === index));
      const site = sites.find((one) => !one.anchor.spine || isOpen(one, node));
      return !site || ENVELOPE.includes(site.anchor.id) || site.segment?.id === "HL";
    }),
  );
  return new Set(ids.map(({ id }) => id));
}

/** Whether the field is a whole element, of which the spec also reads repeats or components. */
const isComposite = ({ rows }: Spec, { id, path }: Field): boolean =>
  rows
    .flatMap((type) => [type, ...type.fields])
    .some(
      (other) =>
        ("of" in other && other.of === id) || [`${path}-`, `${path}^`].some((start) => other.path?.startsWith(start)),
    );

function withPiece(text: string, separator: string, place: number, change: (piece: string) => string): string {
  const pieces = text.split(separator);
  pieces[place - 1] = change(pieces[place - 1] ?? "");
  while (pieces.length > 0 && !pieces.at(-1)) pieces.pop();
  return pieces.join(separator);
}

function put({ node, segment, ...spot }: Spot, target: Target, value: string): void {
  const { repetition, component } = node.delimiters;
  const position = target.element || spot.element;
  const repeat = target.repeat || (position === spot.element ? spot.repeat : 0);
  const inRepeat = (text: string): string =>
    target.component === 0 ? value : withPiece(text, component, target.component, () => value);
  while (segment!.length <= position) segment!.push("");
  segment![position] =
    repeat || target.component ? withPiece(segment![position]!, repetition, repeat || 1, inRepeat) : value;
  while (segment!.at(-1) === "") segment!.pop();
}

function remove({ node, segment, element, repeat }: Spot): void {
  if (!segment) node.parent!.children.splice(node.parent!.children.indexOf(node), 1);
  else if (repeat > 0) {
    const { repetition } = node.delimiters;
    segment[element] = segment[element]!.split(repetition)
      .toSpliced(repeat - 1, 1)
      .join(repetition);
  } else if (element > 0 && segment[0] === "HI" && segment.length > 2) segment.splice(element, 1);
  else node.segments.splice(node.segments.indexOf(segment), 1);
}

/** Changes elements in place. A change to a level above the record is this record's alone. */
export function editX12(
  { spec, frame }: Sheet,
  record: FileRecord,
  rows: RecordRow[],
  change: RecordChange,
): FileRecord {
  const spine = parse(spec, record);
  const node = spine.at(-1)!;
  const spots = rows.map(({ type }, at) => {
    const earlier = rows.slice(0, at).filter((row) => row.type === type).length;
    return rowSpots(planFor(spec, type, node)!, node)[earlier];
  });
  const emptied: (() => void)[] = [];
  for (const one of change.fields ?? []) {
    const { field, index, type } = findField(spec, one.field)!;
    const row = spots[one.row];
    const site = row && siteOf(planFor(spec, type.key, node)!, index, row.node);
    if (!row || !site) throw new Unworkable(`${field.name} has no place in this ${spec.noun[0]}.`, one);
    const target = site.targets.find((each) => each.field === index)!;
    const barred = [node.delimiters.element, frame.lineEnd[0]!];
    if (!isComposite(spec, field)) barred.push(node.delimiters.component, node.delimiters.repetition);
    const clash = barred.find((character) => one.value.includes(character));
    if (clash) throw new Unworkable(`${field.name} cannot hold ${clash}, which this file uses as a separator.`, one);
    const spot = siteSpot(site, row);
    put(spot, target, one.value);
    if (one.value !== "" || !site.segment) continue;
    emptied.push(() => {
      const isBare = site.element && spot.segment![spot.element] === spot.node.qualifier(spot.segment!, spot.element);
      if (isBare) remove(spot);
      else spot.node.dropIfEmpty(spot.segment!, site.segment!.qualifiers.length > 0);
    });
  }
  const removed = change.removeRow === undefined ? undefined : spots[change.removeRow];
  if (removed) remove(removed);
  for (const tidy of emptied) tidy();
  const plan = change.addRow === undefined ? undefined : planFor(spec, change.addRow, node);
  if (plan) addRowSpot(plan, node);
  if (plan || removed) numberLines(node);
  return written(spine, record.levels!);
}

function addRequired(node: Node): void {
  for (const entry of node.loop.entries) {
    if (!entry.loop && entry.demanded) node.addSegment(entry.id, entry);
    else if (entry.loop && !entry.loop.spine && entry.least > 0) addRequired(node.addChild(entry.loop, entry));
  }
}

/** A record with no values, under the envelope and first level of `model`, with the loops that it must have. */
export function blankX12(spec: Spec, model: FileRecord): FileRecord {
  const kept = model.levels!.slice(0, Math.min(LEVELS.length + 1, model.levels!.length - 1));
  const spine = parse(spec, model).slice(0, kept.length);
  const below = (loop: Loop): Loop[] =>
    loop === spine.at(-1)!.loop ? [] : [...loop.parents.map(below).sort((a, b) => a.length - b.length)[0]!, loop];
  for (const loop of below(layoutOf(spec).record)) {
    const node = new Node(loop, spine.at(-1), spine[0]!.delimiters);
    addRequired(node);
    spine.push(node);
  }
  numberLines(spine.at(-1)!);
  return written(spine, kept);
}
