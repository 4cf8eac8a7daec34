// A regular expression such as (a+)+ can keep a thread busy for years on one short value. This bounds the number of
// ways in which the engine could try to match, and errs on the high side.

/** A set of byte values, one bit to each. */
type Bytes = bigint;

type Part =
  | { kind: "character"; bytes: Bytes }
  | { kind: "choice"; options: Part[][]; looksAround: boolean }
  | { kind: "repeat"; part: Part; least: number; most: number };

/** Stands for the length of a value, where a repeat has no limit. */
const LONG_VALUE = 200;
const MOST_WAYS = 100_000;

const TOKEN = /\(\?(?:<?[=!]|:|<[^>]*>)|\[(?:\\.|[^\]\\])*\]|\\(?:x\w\w|u\w{4}|c\w|.)|[*+?]\??|\{\d+(?:,\d*)?\}\??|./gs;
const QUANTIFIERS: Record<string, [number, number]> = { "*": [0, Infinity], "+": [1, Infinity], "?": [0, 1] };

const known = new Map<string, Bytes>();

function bytesOf(token: string): Bytes {
  if (!known.has(token)) {
    const expression = new RegExp(token);
    let bytes = 0n;
    for (let code = 0; code < 256; code++) if (expression.test(String.fromCharCode(code))) bytes |= 1n << BigInt(code);
    // A character past Latin-1 still clashes with another.
    known.set(token, bytes || 1n << 256n);
  }
  return known.get(token)!;
}

function boundsOf(token: string): [number, number] | undefined {
  const [, least, comma, most] = /^\{(\d+)(,?)(\d*)\}/.exec(token) ?? [];
  return least ? [Number(least), comma ? Number(most || Infinity) : Number(least)] : QUANTIFIERS[token[0]!];
}

function readOptions(tokens: string[]): Part[][] {
  const options: Part[][] = [[]];
  for (let token = tokens.pop(); token !== undefined && token !== ")"; token = tokens.pop()) {
    const parts = options.at(-1)!;
    const bounds = boundsOf(token);
    if (token === "|") options.push([]);
    else if (bounds) parts.push({ kind: "repeat", part: parts.pop()!, least: bounds[0], most: bounds[1] });
    else if (token[0] === "(")
      parts.push({ kind: "choice", options: readOptions(tokens), looksAround: /[=!]$/.test(token) });
    // A back-reference can stand for any text.
    else if (/^\\[1-9k]$/.test(token))
      parts.push({ kind: "repeat", part: { kind: "character", bytes: bytesOf("[^]") }, least: 0, most: Infinity });
    else if (!/^([$^]|\\[bB])$/.test(token)) parts.push({ kind: "character", bytes: bytesOf(token) });
  }
  return options;
}

/** The bytes with which the part can start, when `next` may follow it. */
function startOf(part: Part, next: Bytes): Bytes {
  if (part.kind === "character") return part.bytes;
  if (part.kind === "repeat") return startOf(part.part, next) | (part.least === 0 ? next : 0n);
  return part.looksAround ? next : part.options.reduce((all, parts) => all | startOfAll(parts, next), 0n);
}

const startOfAll = (parts: Part[], next: Bytes): Bytes =>
  parts.reduceRight((after, part) => startOf(part, after), next);

/** Whether two options could both match some text, as far as their leading characters tell. */
function clash(one: Part[], other: Part[], next: Bytes): boolean {
  const [first, second] = [one[0], other[0]];
  if ((startOfAll(one, next) & startOfAll(other, next)) === 0n) return false;
  return first?.kind !== "character" || second?.kind !== "character" || clash(one.slice(1), other.slice(1), next);
}

function waysOfAll(parts: Part[], next: Bytes): number {
  let [ways, after] = [1, next];
  for (const part of parts.toReversed()) [ways, after] = [ways * waysOf(part, after), startOf(part, after)];
  return ways;
}

function waysOf(part: Part, next: Bytes): number {
  if (part.kind === "character") return 1;
  if (part.kind === "choice") {
    const { options } = part;
    const ways = options.map((parts) => waysOfAll(parts, next));
    const overlap = options.some((one, at) => options.slice(0, at).some((other) => clash(one, other, next)));
    return overlap ? ways.reduce((sum, each) => sum + each) : Math.max(...ways);
  }
  const start = startOf(part.part, 0n);
  const stops = (start & next) === 0n ? 1 : Math.min(part.most - part.least + 1, LONG_VALUE);
  return stops * waysOf(part.part, part.most > 1 ? start | next : next) ** Math.min(part.most, LONG_VALUE);
}

/** The end of the text, so that two options which both match nothing are seen to clash. */
const END = 1n << 257n;

export function isSlowPattern(source: string): boolean {
  const options = readOptions((source.match(TOKEN) ?? []).toReversed());
  return waysOf({ kind: "choice", options, looksAround: false }, END) > MOST_WAYS;
}
