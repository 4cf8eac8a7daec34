const MOST_PLACES = 2000;
const MOST_STATES = 255;
const ASCII = 128;
export const STEPS_SIZE = (MOST_STATES + 1) * ASCII;

/** A place in a pattern: one character and what follows it, or a choice between places. */
interface Place {
  id: number;
  character?: RegExp;
  next: Place[];
}

/** Part of a pattern. It is given the place after it, and gives the place where it starts. */
type Part = (after: Place) => Place;

const TOKEN = /\[(?:\\.|[^\\\]])*\]|\\.|\(\?:|(?:[*+?]|\{\d+(?:,\d*)?\})\??|./gs;
/** Anchors, look-arounds, back references and escapes of several characters. */
const BEYOND_STEPS = /^(?:[$^{*+?]|\[$|\\[\dbBckpPux])/;

class Unsupported extends Error {}

function timesOf(token = ""): [least: number, most: number] | undefined {
  const [, least, comma, most] = /^\{(\d+)(,?)(\d*)\}/.exec(token) ?? [];
  if (least !== undefined) return [Number(least), comma ? Number(most || Number.POSITIVE_INFINITY) : Number(least)];
  if (!/^[*+?]/.test(token)) return undefined;
  return [Number(token[0] === "+"), token[0] === "?" ? 1 : Number.POSITIVE_INFINITY];
}

function firstPlace(pattern: string): Place {
  const tokens = pattern.match(TOKEN) ?? [];
  let places = 0;
  const place = (next: Place[], character?: RegExp): Place => {
    if (places++ > MOST_PLACES) throw new Unsupported();
    return { id: places, character, next };
  };
  const repeated =
    (part: Part, [least, most]: [number, number]): Part =>
    (after) => {
      let start = place([after]);
      if (most === Number.POSITIVE_INFINITY) start.next.push(part(start));
      else for (let count = least; count < most; count++) start = place([part(start), after]);
      for (let count = 0; count < least; count++) start = place([part(start)]);
      return start;
    };
  function single(token: string): Part {
    if (token === "(" || token === "(?:") return choice();
    if (BEYOND_STEPS.test(token)) throw new Unsupported();
    const character = new RegExp(token);
    return (after) => place([after], character);
  }
  function choice(): Part {
    const branches: Part[][] = [[]];
    for (let token = tokens.shift(); token !== undefined && token !== ")"; token = tokens.shift()) {
      if (token === "|") {
        branches.push([]);
        continue;
      }
      const part = single(token);
      const times = timesOf(tokens[0]);
      if (times) tokens.shift();
      branches.at(-1)!.push(times ? repeated(part, times) : part);
    }
    return (after) => place(branches.map((parts) => parts.reduceRight((next, part) => part(next), after)));
  }
  return choice()(place([]));
}

/**
 * A table of steps through a pattern, by state and byte. Two values that end in one state fit the pattern alike, so
 * the table grows from the values that the engine accepts. A state's entry for byte 0 says that one has ended there.
 */
export class PatternSteps {
  private readonly states: Place[][] = [[]];
  private readonly numbers = new Map<string, number>();

  private constructor(
    first: Place,
    readonly table: Uint8Array,
  ) {
    this.stateOf([first]);
  }

  /** Undefined for a pattern that has no such table. */
  static create(pattern: string, allocate: () => Uint8Array): PatternSteps | undefined {
    try {
      return new PatternSteps(firstPlace(pattern), allocate());
    } catch (error) {
      if (error instanceof Unsupported) return undefined;
      throw error;
    }
  }

  /** 0 once there are too many. */
  private stateOf(from: Place[]): number {
    const reached = new Set(from);
    for (const { character, next } of reached) if (!character) for (const place of next) reached.add(place);
    const places = [...reached].filter(({ character, next }) => character || next.length === 0);
    const name = String(places.map(({ id }) => id).sort());
    if (!this.numbers.has(name) && this.states.length <= MOST_STATES)
      this.numbers.set(name, this.states.push(places) - 1);
    return this.numbers.get(name) ?? 0;
  }

  learn(value: Uint8Array): void {
    let state = 1;
    for (const byte of value) {
      const takesByte = ({ character }: Place): boolean => character?.test(String.fromCharCode(byte)) ?? false;
      this.table[state * ASCII + byte] ||= this.stateOf(
        this.states[state]!.filter(takesByte).flatMap(({ next }) => next),
      );
      state = this.table[state * ASCII + byte]!;
      if (state === 0) return;
    }
    this.table[state * ASCII] = 1;
  }
}
