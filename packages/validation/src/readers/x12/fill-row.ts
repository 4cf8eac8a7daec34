import type { Row } from "../row.ts";
import type { Route, RowPlan, Site, Step } from "./layout.ts";
import type { Occurrence } from "./occurrence.ts";
import { chooses } from "./path.ts";
import { keyOf, type Segments } from "./segments.ts";

/** The segment, element and repeat that a row was made from. Zero is none. */
export interface Origin {
  segment: number;
  element: number;
  repeat: number;
}

const ISA = keyOf("ISA");
const NO_ORIGIN: Origin = { segment: 0, element: 0, repeat: 0 };
const found: Origin = { segment: 0, element: 0, repeat: 0 };

/** Whether an earlier alternative of the path is the one to use. */
export function isTaken({ unless }: Route, from: Occurrence): boolean {
  for (let at = 0; at < unless.length; at++) if (from.enclosing(unless[at]!)) return true;
  return false;
}

/** Points each field of a row at its bytes in the store. */
export function fillRow(row: Row, plan: RowPlan, from: Occurrence, origin: Origin, store: Segments): void {
  row.bytes = store.bytes;
  row.line = origin.segment ? store.lines[origin.segment]! : from.line;
  row.odd = false;
  row.unread = undefined;
  for (const site of plan.sites) {
    if (isTaken(site, from)) continue;
    const anchor = from.enclosing(site.anchor);
    if (!site.segment) read(row, site, origin, store);
    else if (anchor) fillSite(row, site, anchor, store);
    else if (site.isLast) leaveEmpty(row, site, row.line, false);
  }
}

function fillSite(row: Row, site: Site, anchor: Occurrence, store: Segments): void {
  let within = anchor;
  for (const step of site.steps) {
    const child = findChild(within, step);
    if (!child) {
      const isReported = step.entry.demanded && within.counts[step.entry.index] === 0;
      leaveEmpty(row, site, within.line, isReported || within.implied);
      return;
    }
    within = child;
  }
  const place = findSegment(within, site, store);
  if (place.segment) read(row, site, place, store);
  else
    leaveEmpty(row, site, within.line, site.demanded || (within.implied && site.segment!.id === within.loop.start.id));
}

function findChild(within: Occurrence, step: Step): Occurrence | undefined {
  if (within.counts[step.entry.index] === 0) return undefined;
  let wanted = step.nth ?? 1;
  for (let at = 0; at < within.childCount; at++) {
    const child = within.children[at]!;
    if (child.loop === step.loop && chooses(step.keys, child.qualifier) && --wanted === 0) return child;
  }
  return undefined;
}

function findSegment(within: Occurrence, site: Site, store: Segments): Origin {
  const { key, keys, nth } = site.segment!;
  const { element } = site;
  let segments = 0;
  let elements = element?.nth ?? 1;
  for (let at = 0; at < within.segmentCount; at++) {
    const segment = within.segments[at]!;
    if (store.ids[segment] !== key || !chooses(keys, store.qualifiers[segment]!)) continue;
    if (++segments !== (nth ?? segments)) continue;
    found.segment = segment;
    found.element = 0;
    if (!element) return found;
    for (let position = 1; position < store.sizes[segment]!; position++) {
      if (!chooses(element.keys, store.key(segment, position)) || --elements > 0) continue;
      found.element = position;
      return found;
    }
  }
  return NO_ORIGIN;
}

/** `isReported` is set where a fault has named what is missing, so that the fields raise no echoes. */
function leaveEmpty(row: Row, { targets }: Site, line: number, isReported: boolean): void {
  for (const { field } of targets) {
    row.starts[field] = row.ends[field] = row.columns![field] = 0;
    row.lines![field] = line;
  }
  if (isReported) row.unread = [...(row.unread ?? []), ...targets.map(({ field }) => field)];
}

function read(row: Row, { targets }: Site, origin: Origin, store: Segments): void {
  const { segment } = origin;
  const { bytes, componentSeparator, repetitionSeparator } = store;
  const line = store.lines[segment]!;
  const size = store.sizes[segment]!;
  if (store.odd[segment]) row.odd = true;
  for (const target of targets) {
    const element = target.element || origin.element;
    let start = 0;
    let end = 0;
    if (element < size) {
      start = store.start(segment, element);
      end = store.end(segment, element);
      const repeat = target.repeat || (element === origin.element ? origin.repeat : 0);
      if (repeat > 1) start = skip(bytes, start, end, repetitionSeparator, repeat - 1);
      if (target.component > 0) {
        let before = target.component - 1;
        let at = start;
        for (; at < end; at++) {
          const byte = bytes[at];
          if (byte === repetitionSeparator) break;
          if (byte !== componentSeparator) continue;
          if (before-- === 0) break;
          start = at + 1;
        }
        end = at;
        if (before > 0) start = end;
      } else if (repeat > 0) {
        const next = bytes.subarray(start, end).indexOf(repetitionSeparator);
        if (next >= 0) end = start + next;
      }
      // ISA alone is padded to fixed widths.
      if (store.ids[segment] === ISA) while (end > start && bytes[end - 1] === 32) end--;
    }
    const { field } = target;
    row.starts[field] = start;
    row.ends[field] = end;
    row.lines![field] = line;
    row.columns![field] = element;
  }
}

/** The place after `count` separators, or `end`. */
function skip(bytes: Uint8Array, start: number, end: number, separator: number, count: number): number {
  let at = start;
  for (let left = count; left > 0 && at < end; at++) if (bytes[at] === separator) left--;
  return at;
}
