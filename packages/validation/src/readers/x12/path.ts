import { keyOf } from "./segments.ts";

/** Picks among like things: those with one of the qualifiers, if any are given, and of those the `nth`. */
export interface Choice {
  qualifiers: string[];
  keys: number[];
  nth?: number;
}

export const EACH = 0;

export interface Path {
  loops: (Choice & { id: string })[];
  segment?: Choice & { id: string; key: number };
  /** An element's position, or a choice among all the segment's elements. */
  element?: number | Choice;
  /** Which repeat of the element, or EACH. */
  repeat?: number;
  component?: number;
}

export const QUALIFIERS = String.raw`(?:\(([A-Z0-9]{1,3}(?:\|[A-Z0-9]{1,3})*)\))?`;
export const SEGMENT_ID = "([A-Z][A-Z0-9]{1,2})";
const CHOICE = String.raw`${QUALIFIERS}(?:#([1-9]\d*))?`;
const LOOP = new RegExp(String.raw`^(\w+)${CHOICE}$`);
const SEGMENT = new RegExp(
  String.raw`^${SEGMENT_ID}${CHOICE}(?:(?:(0[1-9]|[1-9]\d)|(\*)${CHOICE})(?:\^([1-9]\d*|\*))?(?:-([1-9]\d*))?)?$`,
);

export function choiceOf(qualifiers: string | undefined, nth?: string): Choice {
  const list = qualifiers?.split("|") ?? [];
  return { qualifiers: list, keys: list.map(keyOf), nth: nth ? Number(nth) : undefined };
}

export function chooses(keys: readonly number[], key: number): boolean {
  for (let at = 0; at < keys.length; at++) if (keys[at] === key) return true;
  return keys.length === 0;
}

/** The alternatives of a path, with the names of `places` written out. */
export function parsePaths(source: string, places: Record<string, string>, isLoop: (id: string) => boolean): Path[] {
  const alternatives = (text: string): string[] => text.trim().split(/\s+or\s+/);
  return alternatives(source)
    .flatMap((path) => {
      const [first = "", ...rest] = path.split("/");
      if (!Object.hasOwn(places, first)) return [path];
      return alternatives(places[first]!).map((place) => [place, ...rest].join("/"));
    })
    .map((path) => parsePath(path, isLoop));
}

function parsePath(source: string, isLoop: (id: string) => boolean): Path {
  const path: Path = { loops: [] };
  const pieces = source.split("/");
  for (const [index, piece] of pieces.entries()) {
    const loop = LOOP.exec(piece);
    if (loop && isLoop(loop[1]!)) {
      path.loops.push({ id: loop[1]!, ...choiceOf(loop[2], loop[3]) });
      continue;
    }
    if (index < pieces.length - 1) throw new Error(`${piece} is not a loop of the grammar`);
    const match = SEGMENT.exec(piece);
    if (!match) throw new Error(`${piece} is neither a loop of the grammar nor an element such as REF(EA)02`);
    const [, id = "", qualifiers, nth, position, any, elementQualifiers, elementNth, repeat, component] = match;
    path.segment = { id, key: keyOf(id), ...choiceOf(qualifiers, nth) };
    if (position) path.element = Number(position);
    if (any) path.element = choiceOf(elementQualifiers, elementNth);
    if (repeat) path.repeat = repeat === "*" ? EACH : Number(repeat);
    if (component) path.component = Number(component);
  }
  return path;
}
