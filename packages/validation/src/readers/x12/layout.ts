import type { RowType, Spec } from "../../spec/types.ts";
import type { X12Format } from "../../spec/x12-schema.ts";
import { compileGrammar, ENVELOPE, type Entry, findEntry, type Loop } from "./grammar.ts";
import { type Choice, chooses, EACH, type Path, parsePaths } from "./path.ts";

export interface Step extends Choice {
  entry: Entry;
  loop: Loop;
}

/** The way to a loop: up to `anchor`, then down by `steps`. */
export interface Route {
  anchor: Loop;
  steps: Step[];
  /** The anchors of earlier alternatives. This one is used only while none of them is open. */
  unless: Loop[];
  isLast: boolean;
}

/** A field's place in its segment. A zero element or repeat is the one that the site or row has chosen. */
export interface Target {
  field: number;
  element: number;
  repeat: number;
  component: number;
}

/** The fields that one segment, or one chosen element of it, gives to a row. */
export interface Site extends Route {
  /** Absent where it is the segment that the row was made from. */
  segment?: Path["segment"];
  element?: Choice;
  /** The segment's absence is reported as a fault. */
  demanded: boolean;
  targets: Target[];
}

/** One alternative of a row type's path. */
export interface RowPlan extends Route {
  type: RowType;
  typeIndex: number;
  loop: Loop;
  path: Path;
  sites: Site[];
}

export interface Layout {
  format: X12Format & Required<Pick<X12Format, "title" | "group" | "transaction" | "versions">>;
  loops: Map<string, Loop>;
  record: Loop;
  recordPlans: RowPlan[];
  controlPlans: RowPlan[];
  /** The segments that fields read, other than those that start loops. */
  read: NonNullable<Path["segment"]>[];
}

/** Ties a spec's rows and fields to its grammar, and refuses any path that leads nowhere. */
export function compileLayout(spec: Spec): Layout {
  const { title, group, transaction, versions, ...rest } = spec.format.x12 ?? {};
  if (!title || !group || !transaction || !versions?.length) {
    throw new Error("format.x12 needs title, group, transaction and versions. Include a part that gives them.");
  }
  const format = { ...rest, title, group, transaction, versions };
  const loops = compileGrammar(format);
  const first = spec.rows.find((type) => type.role === "record");
  const record = loops.get(first?.path ?? "");
  if (!record || ENVELOPE.includes(record.id)) {
    throw new Error("The path of a record's first row type must be the loop that is counted, such as 2300.");
  }
  for (const loop of enclosing(record)) loop.spine = loop.read = true;
  const layout: Layout = { format, loops, record, recordPlans: [], controlPlans: [], read: [] };
  for (const [typeIndex, type] of spec.rows.entries()) {
    if (type.role === "record") layout.recordPlans.push(...planRows(layout, type, typeIndex));
    if (type.role === "control") layout.controlPlans.push(...planRows(layout, type, typeIndex));
  }
  return layout;
}

/** A loop and all that can hold it. */
function enclosing(loop: Loop): Loop[] {
  return [loop, ...loop.parents.flatMap(enclosing)];
}

function eachPath<T>(
  { format, loops }: Layout,
  owner: string,
  source: string | undefined,
  bind: (path: Path, earlier: Loop[], isLast: boolean) => T & Route,
): T[] {
  if (!source) throw new Error(`${owner} needs a path.`);
  try {
    const paths = parsePaths(source, format.places ?? {}, (id) => loops.has(id));
    const earlier: Loop[] = [];
    return paths.map((path, index) => {
      const bound = bind(path, [...earlier], index === paths.length - 1);
      if (earlier.includes(bound.anchor)) throw new Error("each alternative must lie under a different level");
      earlier.push(bound.anchor);
      return bound;
    });
  } catch (error) {
    if (!(error instanceof Error) || error.cause) throw error;
    throw new Error(`${owner} has the path ${source}, but ${error.message}.`, { cause: error });
  }
}

function planRows(layout: Layout, type: RowType, typeIndex: number): RowPlan[] {
  return eachPath<RowPlan>(layout, `Row type ${type.key}`, type.path, (path, unless, isLast) => {
    const { anchor, steps, loop } = routeTo(layout, path, layout.record, []);
    if (path.component || (path.repeat ?? EACH) !== EACH) throw new Error("a row cannot be one component or repeat");
    if (type.role === "control" && (path.segment || anchor === layout.record)) {
      throw new Error("a control row must be a loop outside the record");
    }
    if (path.segment) noteRead(layout, loop, path, !type.repeats);
    if (!type.repeats) for (const step of steps) step.entry.limited = true;
    const plan: RowPlan = { type, typeIndex, anchor, steps, unless, isLast, loop, path, sites: [] };
    const sites = new Map<string, Site>();
    for (const [index, field] of type.fields.entries()) {
      if (field.of !== undefined) continue;
      eachPath(layout, `Field ${field.id}`, field.path, (...alternative) =>
        bindField(layout, plan, sites, index, ...alternative),
      );
    }
    plan.sites = [...sites.values()];
    return plan;
  });
}

function bindField(
  layout: Layout,
  plan: RowPlan,
  sites: Map<string, Site>,
  field: number,
  path: Path,
  unless: Loop[],
  isLast: boolean,
): Site {
  const { segment, element, repeat = 0, component = 0 } = path;
  if (!segment || element === undefined) throw new Error("it must end in an element, such as CLM01");
  if (path.repeat === EACH) throw new Error("only a row can take each repeat");
  const above = enclosing(plan.loop);
  const { anchor, steps, loop } = routeTo(layout, path, plan.loop, above);
  if (plan.type.role === "control" && !above.includes(anchor)) throw new Error("that lies below its control row");
  const isOwn = path.loops.length === 0 && segment.id === plan.path.segment?.id && segment.keys.length === 0;
  const choice = typeof element === "number" ? undefined : element;
  if (isOwn && choice && (typeof plan.path.element !== "object" || choice.keys.length > 0 || choice.nth)) {
    throw new Error("its row has already chosen the segment, so name the element by position");
  }
  for (const step of steps) if (step.keys.length === 0 && !step.nth) step.entry.limited = true;
  const entry = isOwn ? undefined : noteRead(layout, loop, path, true);
  const key = JSON.stringify([unless.map(({ id }) => id), isLast, loop.id, path.loops, isOwn || [segment, choice]]);
  const site = sites.get(key) ?? {
    anchor,
    steps,
    unless,
    isLast,
    segment: isOwn ? undefined : segment,
    element: isOwn ? undefined : choice,
    demanded: Boolean(entry?.demanded && !segment.nth && (entry.keys.length > 0 || segment.keys.length === 0)),
    targets: [],
  };
  site.targets.push({ field, element: typeof element === "number" ? element : 0, repeat, component });
  sites.set(key, site);
  return site;
}

/** Climbs from the path's last loop to the nearest that is open when the row is made. */
function routeTo(
  { loops }: Layout,
  path: Path,
  own: Loop,
  open: Loop[],
): Pick<Route, "anchor" | "steps"> & { loop: Loop } {
  const envelope = ENVELOPE.find((id) => id === path.segment?.id);
  const loop = loops.get(path.loops.at(-1)?.id ?? envelope ?? own.id)!;
  const stranger = path.loops.find(({ id }) => !enclosing(loop).includes(loops.get(id)!));
  if (stranger) throw new Error(`loop ${loop.id} is not inside loop ${stranger.id}`);
  const steps: Step[] = [];
  let anchor = loop;
  while (!anchor.spine && !open.includes(anchor)) {
    const inner = anchor;
    const named = inner.parents.filter((parent) => path.loops.some(({ id }) => id === parent.id));
    const [parent, other] = named.length > 0 ? named : inner.parents;
    if (!parent || other) throw new Error(`loop ${inner.id} can stand in several loops, so name the one meant`);
    const { qualifiers = [], keys = [], nth } = path.loops.find(({ id }) => id === inner.id) ?? {};
    steps.unshift({ loop: inner, entry: parent.entries.find((entry) => entry.loop === inner)!, qualifiers, keys, nth });
    inner.read = true;
    anchor = parent;
  }
  const fixed = path.loops.find(
    ({ id, keys, nth }) => (keys.length > 0 || nth) && !steps.some((s) => s.loop.id === id),
  );
  if (fixed) throw new Error(`only one loop ${fixed.id} is open at a time, so there is none to choose`);
  return { anchor, steps, loop };
}

/** Notes that a segment is read. Where one occurrence alone is, a second would be lost, so its limit holds. */
function noteRead(layout: Layout, loop: Loop, { segment, element }: Path, once: boolean): Entry | undefined {
  if (!segment || segment.id === loop.start.id) return undefined;
  if (!loop.entriesById.get(segment.key)?.some((entry) => !entry.loop)) {
    throw new Error(`loop ${loop.id} has no segment ${segment.id}`);
  }
  layout.read.push(segment);
  const keys = typeof element === "object" && segment.keys.length === 0 ? element.keys : segment.keys;
  const entry = findEntry(loop, segment.key, keys[0] ?? 0);
  const isExact = entry && entry.keys.length > 0 === keys.length > 0 && keys.every((key) => chooses(entry.keys, key));
  if (isExact && once && !segment.nth) entry.limited = true;
  return entry;
}
