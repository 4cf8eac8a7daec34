import { EMPTY, UNREAD, VALID } from "../readers/row.ts";
import { type KeyHash, LARGEST_HASHED_NUMBER } from "../values/key-table.ts";
import { isUnknown, refOf, type ValueExpr } from "./types.ts";

/** Feeds one value to the hash, and tells whether it was there: false if empty, undefined if unknown. */
type Feed = () => boolean | undefined;

function feed(part: ValueExpr, hash: KeyHash): Feed {
  const ref = refOf(part);
  if (!ref) {
    return () => {
      const value = part.run();
      if (isUnknown(value)) return undefined;
      if (typeof value === "string") hash.addText(value);
      else hash.addNumber(Number(value));
      return value !== "";
    };
  }
  const { cursor, indexes } = ref;
  const byValue = part.type !== "text";
  return () => {
    const { row } = cursor;
    const index = indexes[cursor.slot]!;
    const state = row.states[index];
    if (state === UNREAD) return undefined;

    if (byValue && state === VALID && Math.abs(row.numbers[index]!) < LARGEST_HASHED_NUMBER)
      hash.addNumber(row.numbers[index]!);
    else hash.addBytes(row.bytes, row.starts[index]!, row.ends[index]!);
    return state !== EMPTY;
  };
}

/** Sets `hash` from the parts. False if one is unknown, or if the first is empty and `firstMayBeEmpty` is not set. */
export function compileKey(parts: ValueExpr[], hash: KeyHash, firstMayBeEmpty = false): () => boolean {
  const feeds = parts.map((part) => feed(part, hash));
  return () => {
    hash.reset();
    for (let index = 0; index < feeds.length; index++) {
      const there = feeds[index]!();
      if (there === undefined || (!there && index === 0 && !firstMayBeEmpty)) return false;
    }
    return true;
  };
}
