import type { X12Format } from "../../spec/x12-schema.ts";
import { choiceOf, chooses, QUALIFIERS, SEGMENT_ID } from "./path.ts";
import { keyOf, MAX_DEPTH } from "./segments.ts";

export const ENVELOPE = ["ISA", "GS", "ST"];

/** A segment or an inner loop, at its place in a loop. */
export interface Entry {
  /** The id of the segment, or of the one that starts the inner loop. */
  id: string;
  qualifiers: string[];
  keys: number[];
  loop?: Loop;
  least: number;
  most: number;
  index: number;
  /** Neighbours with one segment id share a rank, and may come in any order. */
  rank: number;
  /** Whether its absence, and too many of it, are faults. */
  demanded: boolean;
  limited: boolean;
}

export interface Loop {
  id: string;
  name: string;
  start: Pick<Entry, "id" | "qualifiers" | "keys">;
  entries: Entry[];
  /** By the key of a segment id. Entries with qualifiers come first. */
  entriesById: Map<number, Entry[]>;
  demands: Entry[];
  parents: Loop[];
  /** Whether it is the record's loop or one that holds it. */
  spine: boolean;
  /** Whether any row or field is read from it or from a loop inside it. */
  read: boolean;
  sample: string[];
}

const COUNT = String.raw`([?*+]|\{\d+,\d+\})?`;
const SEGMENT_ENTRY = new RegExp(`^${SEGMENT_ID}${QUALIFIERS}${COUNT}$`);
const LOOP_ENTRY = new RegExp(String.raw`^(\w+)${COUNT}$`);
const START = new RegExp(`^${SEGMENT_ID}${QUALIFIERS}$`);

/** The loops of a spec by id, the envelope's three included. */
export function compileGrammar(format: X12Format): Map<string, Loop> {
  const given = format.loops ?? {};
  if (!given.ST) throw new Error("format.x12.loops needs ST, which lists what a transaction set holds.");
  const sources: NonNullable<X12Format["loops"]> = {
    ...given,
    ISA: { name: "interchange", start: "ISA", loops: "GS+", sample: given.ISA?.sample },
    GS: { name: "functional group", start: "GS", loops: "ST+", sample: given.GS?.sample },
    ST: { ...given.ST, name: "transaction set", start: "ST" },
  };
  const strict = format.strict ?? true;
  const loops = new Map<string, Loop>();

  function compile(id: string, above: string[]): Loop {
    const fail = (problem: string): never => {
      throw new Error(`X12 loop ${id}: ${problem}.`);
    };
    if (above.includes(id)) fail("it holds itself");
    if (above.length >= MAX_DEPTH) fail(`loops may be nested ${MAX_DEPTH} deep at most`);
    const known = loops.get(id);
    if (known) return known;
    const source = sources[id] ?? fail(`loop ${above.at(-1)} lists it, but it is not defined`);
    const start = START.exec(source.start ?? "") ?? fail("start must be a segment, such as CLM or NM1(85)");
    const loop: Loop = {
      id,
      name: source.name ?? fail("it needs a name"),
      start: { id: start[1]!, ...choiceOf(start[2]) },
      entries: [],
      entriesById: new Map(),
      demands: [],
      parents: [],
      spine: false,
      read: false,
      sample: source.sample ?? [],
    };
    for (const word of wordsOf(source.segments)) {
      const match = SEGMENT_ENTRY.exec(word) ?? fail(`${word} is not a segment such as N3, DTP(434)? or REF{0,2}`);
      const isEssential = strict || Boolean(format.essential?.includes(match[1]!));
      addEntry(loop, { id: match[1]!, ...choiceOf(match[2]) }, match[3], undefined, isEssential, strict);
    }
    for (const word of wordsOf(source.loops)) {
      const match = LOOP_ENTRY.exec(word) ?? fail(`${word} is not a loop such as 2310A? or 2400{1,50}`);
      const inner = compile(match[1]!, [...above, id]);
      inner.parents.push(loop);
      addEntry(loop, inner.start, match[2], inner, !format.optional?.includes(inner.id), strict);
    }
    loops.set(id, loop);
    return loop;
  }

  compile("ISA", []);
  const unknown = format.optional?.find((id) => !loops.has(id));
  if (unknown) throw new Error(`format.x12.optional lists ${unknown}, which is not a loop of the grammar.`);
  return loops;
}

function wordsOf(text: string | undefined): string[] {
  return text?.match(/\S+/g) ?? [];
}

function addEntry(
  owner: Loop,
  { id, qualifiers, keys }: Loop["start"],
  count: string | undefined,
  loop: Loop | undefined,
  mayDemand: boolean,
  limited: boolean,
): void {
  const [least, most] = boundsOf(count);
  const before = owner.entries.at(-1);
  const index = owner.entries.length;
  const rank = before?.id === id && !before.loop === !loop ? before.rank : index;
  const demanded = mayDemand && least > 0;
  const entry: Entry = { id, qualifiers, keys, loop, least, most, index, rank, demanded, limited };
  owner.entries.push(entry);
  if (demanded) owner.demands.push(entry);
  const alike = [...(owner.entriesById.get(keyOf(id)) ?? []), entry];
  alike.sort((a, b) => Number(a.keys.length === 0) - Number(b.keys.length === 0));
  owner.entriesById.set(keyOf(id), alike);
}

function boundsOf(count: string | undefined): [least: number, most: number] {
  if (count === undefined) return [1, 1];
  if (count === "?") return [0, 1];
  if (count === "*" || count === "+") return [count === "+" ? 1 : 0, Number.POSITIVE_INFINITY];
  const [least, most] = count.slice(1, -1).split(",").map(Number);
  return [least!, most!];
}

export function findEntry(loop: Loop, id: number, qualifier: number): Entry | undefined {
  const entries = loop.entriesById.get(id);
  if (entries) for (const entry of entries) if (chooses(entry.keys, qualifier)) return entry;
  return undefined;
}

export function describeLoop(loop: Loop): string {
  return ENVELOPE.includes(loop.id) ? `the ${loop.name}` : `loop ${loop.id} (${loop.name})`;
}

export function describeSegment({ id, qualifiers }: Loop["start"]): string {
  if (qualifiers.length === 0) return id;
  return id === "HL" ? `HL with level ${qualifiers.join(" or ")}` : `${id}*${qualifiers.join(" or ")}`;
}
