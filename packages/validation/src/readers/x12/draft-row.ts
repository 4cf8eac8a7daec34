import { allows, type Draft, type DraftSegment, qualifierOf } from "./draft.ts";
import { findEntry } from "./grammar.ts";
import type { Layout, Route, RowPlan, Site, Target } from "./layout.ts";
import { type Choice, EACH, type Path } from "./path.ts";
import { qualifierPosition } from "./segments.ts";

interface Spot {
  segment: DraftSegment;
  element: number;
  repeat: number;
}

export function isOpen({ anchor, unless }: Route, from: Draft): boolean {
  return from.enclosing(anchor) !== undefined && !unless.some((loop) => from.enclosing(loop));
}

/** Puts one row's values into the drafts of a record. `earlier` counts the rows of its type that came before. */
export function draftRow(layout: Layout, plan: RowPlan, values: string[], record: Draft, earlier: number): void {
  const { path, steps } = plan;
  let within = record.enclosing(plan.anchor)!;
  for (const step of steps) {
    const isNew = step === steps.at(-1) && !path.segment && plan.type.repeats && plan.type.role === "record";
    within = isNew ? within.addChild(step.loop, step) : within.child(step.loop, step);
  }
  within.fill();
  const own = path.segment && addSpot(layout, within, path, earlier);
  if (own) own.segment.filled = true;
  for (const site of plan.sites) {
    if (!site.segment) put(own!, site, values);
    else if (isOpen(site, within)) draftSite(layout, site, values, within);
  }
}

function draftSite(layout: Layout, site: Site, values: string[], from: Draft): void {
  const hasValue = site.targets.some(({ field }) => values[field]);
  // An empty field need only clear what a sample segment would put in its place.
  if (!hasValue && (site.element || site.segment!.nth || site.steps.some((step) => step.nth))) return;
  let within = from.enclosing(site.anchor)!;
  for (const step of site.steps) within = within.child(step.loop, step);
  const segment = site.segment!;
  const spot = site.element
    ? (findElement(within, segment, site.element) ?? addElement(layout, within, segment, site.element))
    : { segment: within.segment(segment.id, segment), element: 0, repeat: 0 };
  spot.segment.mapped = true;
  put(spot, site, values);
  if (hasValue) {
    spot.segment.filled = true;
    within.fill();
  }
}

function addSpot(layout: Layout, within: Draft, { segment, element, repeat }: Path, earlier: number): Spot {
  const wanted = segment!;
  if (element === undefined) return { segment: within.addSegment(wanted.id, wanted), element: 0, repeat: 0 };
  if (typeof element === "object") return addElement(layout, within, wanted, element);
  if (repeat === EACH) return { segment: within.segment(wanted.id, wanted), element, repeat: earlier + 1 };
  return { segment: within.addSegment(wanted.id, wanted), element, repeat: 0 };
}

function findElement(within: Draft, wanted: NonNullable<Path["segment"]>, choice: Choice): Spot | undefined {
  let left = choice.nth ?? 1;
  for (const segment of within.segmentsLike(wanted.id, wanted)) {
    for (let element = 1; element < segment.elements.length; element++) {
      if (allows(choice, qualifierOf(segment.elements, element)) && --left === 0)
        return { segment, element, repeat: 0 };
    }
  }
  return undefined;
}

/** An element gets segments of its own kind where the grammar lists that kind. Otherwise it joins the first kind. */
function addElement(layout: Layout, within: Draft, wanted: NonNullable<Path["segment"]>, choice: Choice): Spot {
  const hasOwn = findEntry(within.loop, wanted.key, choice.keys[0] ?? 0) !== undefined;
  const firstKind = within.loop.entriesById.get(wanted.key)![0]!;
  const host = wanted.keys.length > 0 ? wanted : hasOwn ? choice : firstKind;
  const room = layout.format.elementsPerSegment?.[wanted.id] ?? 1;
  const hasRoom = ({ elements }: DraftSegment): boolean => elements.length <= room;
  const hosts = within.segmentsLike(wanted.id, host);
  if (hosts.length === 0 && host === wanted) hosts.push(within.addSegment(wanted.id, wanted));
  const segment = hosts.find(hasRoom) ?? within.segmentsLike(wanted.id, choice).find(hasRoom);
  const text = within.sampleOf(wanted.id, choice)?.[1] ?? choice.qualifiers[0] ?? "";
  if (segment) return { segment, element: segment.elements.push(text) - 1, repeat: 0 };
  const added = within.addSegment(wanted.id, choice);
  added.elements = [wanted.id, text];
  return { segment: added, element: 1, repeat: 0 };
}

function put(spot: Spot, { targets, segment, element: choice }: Site, values: string[]): void {
  const { elements } = spot.segment;
  const positionOf = (target: Target): number => target.element || spot.element;
  for (const target of targets) {
    const position = positionOf(target);
    const value = (values[target.field] ?? "").replace(/[*~\r\n]/g, "?");
    const isChosen = target.element === 0 || (position === qualifierPosition(elements[0]!) && segment?.keys.length);
    if (value === "" && isChosen && target.component <= 1) continue;
    const repeat = target.repeat || (position === spot.element ? spot.repeat : 0);
    const before = elements[position] ?? "";
    if (repeat === 0 && target.component === 0) {
      elements[position] = value;
    } else if (
      !choice &&
      !isChosen &&
      !spot.repeat &&
      !targets.some((t) => positionOf(t) === position && values[t.field])
    ) {
      // A composite without values loses its sample's qualifiers too.
      elements[position] = "";
    } else {
      const repeats = before.split("^");
      const at = Math.max(repeat, 1) - 1;
      const components = (repeats[at] ?? "").split(":");
      components[target.component - 1] = value;
      repeats[at] = target.component === 0 ? value : components.join(":");
      elements[position] = repeats.join("^").replace(/[:^]+$/, "");
    }
  }
}
