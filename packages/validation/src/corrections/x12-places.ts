import type { Route, RowPlan, Site } from "../readers/x12/layout.ts";
import { type Choice, EACH, type Path } from "../readers/x12/path.ts";
import type { Elements, Node } from "./x12-tree.ts";

// These follow a path through a record's tree as the reader follows it through the file, and make what is missing.

/** Where a row or a field lies. Zero is no particular element or repeat. */
export interface Spot {
  node: Node;
  segment?: Elements;
  element: number;
  repeat: number;
}

type Wanted = NonNullable<Path["segment"]>;

const MOST_ELEMENTS = 12;

export const isOpen = ({ anchor, unless }: Route, from: Node): boolean =>
  from.enclosing(anchor) !== undefined && !unless.some((loop) => from.enclosing(loop));

const nthOf = <T>(items: T[], { nth }: Choice): T[] => (nth ? items.slice(nth - 1, nth) : items);

const childrenOf = (node: Node, step: Route["steps"][number]): Node[] =>
  nthOf(
    node.children.filter((child) => child.loop === step.loop && node.allows(step, child.segments[0]!)),
    step,
  );

const segmentsOf = (node: Node, wanted: Wanted): Elements[] =>
  nthOf(
    node.segments.filter((segment) => segment[0] === wanted.id && node.allows(wanted, segment)),
    wanted,
  );

function elementsOf(node: Node, wanted: Wanted, choice: Choice): Spot[] {
  const all = segmentsOf(node, wanted).flatMap((segment) =>
    segment.flatMap((text, element) =>
      element > 0 && text && node.allows(choice, segment, element) ? [{ node, segment, element, repeat: 0 }] : [],
    ),
  );
  return nthOf(all, choice);
}

function addElement(node: Node, wanted: Wanted, choice: Choice): Spot {
  const kind = wanted.qualifiers.length > 0 ? wanted : { ...wanted, qualifiers: choice.qualifiers };
  const host = segmentsOf(node, kind).findLast(({ length }) => length <= MOST_ELEMENTS);
  if (!host && kind !== wanted) return { node, segment: node.addSegment(wanted.id, choice), element: 1, repeat: 0 };
  const segment = host ?? node.addSegment(wanted.id, wanted);
  return { node, segment, element: segment.push(node.blank(wanted.id, choice)[1] ?? "") - 1, repeat: 0 };
}

/** The spot of each row of a plan, in the reader's order. */
export function rowSpots(plan: RowPlan, record: Node): Spot[] {
  let nodes = [record.enclosing(plan.anchor)!];
  for (const step of plan.steps) nodes = nodes.flatMap((node) => childrenOf(node, step));
  const { segment: wanted, element, repeat } = plan.path;
  return nodes.flatMap((node): Spot[] => {
    if (!wanted) return [{ node, element: 0, repeat: 0 }];
    if (typeof element === "object") return elementsOf(node, wanted, element);
    return segmentsOf(node, wanted).flatMap((segment) => {
      if (element === undefined) return [{ node, segment, element: 0, repeat: 0 }];
      if (!segment[element]) return [];
      if (repeat !== EACH) return [{ node, segment, element, repeat: 0 }];
      return segment[element]
        .split(node.delimiters.repetition)
        .map((_, at) => ({ node, segment, element, repeat: at + 1 }));
    });
  });
}

export function addRowSpot(plan: RowPlan, record: Node): Spot {
  const { segment: wanted, element, repeat } = plan.path;
  let node = record.enclosing(plan.anchor)!;
  for (const step of plan.steps) {
    const isNew = step === plan.steps.at(-1) && !wanted;
    node = (isNew ? undefined : childrenOf(node, step)[0]) ?? node.addChild(step.loop, step);
  }
  if (!wanted) return { node, element: 0, repeat: 0 };
  if (typeof element === "object") return addElement(node, wanted, element);
  const segment = (repeat === EACH ? segmentsOf(node, wanted)[0] : undefined) ?? node.addSegment(wanted.id, wanted);
  return { node, segment, element: element ?? 0, repeat: repeat === EACH ? rowSpots(plan, record).length + 1 : 0 };
}

export function siteSpot(site: Site, row: Spot): Spot {
  const { segment: wanted, element } = site;
  if (!wanted) return row;
  let node = row.node.enclosing(site.anchor)!;
  for (const step of site.steps) node = childrenOf(node, step)[0] ?? node.addChild(step.loop, step);
  if (element) return elementsOf(node, wanted, element)[0] ?? addElement(node, wanted, element);
  return { node, segment: segmentsOf(node, wanted)[0] ?? node.addSegment(wanted.id, wanted), element: 0, repeat: 0 };
}
