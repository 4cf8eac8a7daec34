import { EMPTY } from "../readers/row.ts";
import { KeyHash } from "../values/key-table.ts";
import type { Arguments } from "./arguments.ts";
import { testState, writtenText } from "./field-access.ts";
import { compare } from "./operators.ts";
import type { Builtin, Builtins } from "./scope.ts";
import { bool, type Cursor, type ItemList, like, num, refOf, type Truth, type ValueExpr } from "./types.ts";

/** Binds the second argument to each item of the first. */
function loop(args: Arguments): { list: ItemList; cursor: Cursor; body: Arguments } {
  const list = args.list(0);
  const cursor = list.newCursor();
  return { list, cursor, body: args.variable(1, { type: "item", list, cursor }) };
}

const quantifier =
  (decisive: boolean): Builtin =>
  (args) => {
    const { list, cursor, body } = loop(args);
    const test = body.bool(2);
    return bool(() => {
      let answer: Truth = !decisive;
      for (let item = 0, count = list.refresh(); item < count; item++) {
        list.moveTo(cursor, item);
        const found = test();
        if (found === decisive) return decisive;
        if (found === undefined) answer = undefined;
      }
      return answer;
    });
  };

/** A term of a sum: an empty field adds nothing, and any other unknown makes the sum unknown. */
export function summand(args: Arguments, index: number): () => number {
  const value = args.number(index);
  const ref = refOf(args.any(index));
  if (!ref) return value;
  const isEmpty = testState(ref, [EMPTY]).run;
  return () => (isEmpty() ? 0 : value());
}

function total(list: ItemList, cursor: Cursor, term: () => number): ValueExpr {
  return num(() => {
    let sum = 0;
    for (let item = 0, count = list.refresh(); item < count; item++) {
      list.moveTo(cursor, item);
      sum += term();
    }
    return sum;
  });
}

/** The value at the first item with the highest score, among those that meet the condition. */
function best(args: Arguments, scored: boolean): ValueExpr {
  const { list, cursor, body } = loop(args);
  const test = body.bool(2);
  const score = !scored ? () => 0 : body.any(3).type === "date" ? body.date(3) : body.number(3);
  const value = body.value(scored ? 4 : 3);
  return like(value, () => {
    let chosen = -1;
    let highest = Number.NEGATIVE_INFINITY;
    for (let item = 0, count = list.refresh(); item < count; item++) {
      list.moveTo(cursor, item);
      if (test() !== true || (chosen >= 0 && !(score() > highest))) continue;
      chosen = item;
      if (score() > highest) highest = score();
    }
    if (chosen < 0) return undefined;
    list.moveTo(cursor, chosen);
    return value.run();
  });
}

export const listFunctions: Builtins = {
  exists: quantifier(true),
  all: quantifier(false),
  first: (args) => best(args, false),
  top: (args) => best(args, true),
  count(args) {
    const { list, cursor, body } = loop(args);
    const test = body.bool(2);
    return total(list, cursor, () => (test() ? 1 : 0));
  },
  sum(args) {
    const { list, cursor, body } = loop(args);
    return total(list, cursor, summand(body, 2));
  },
  digest(args) {
    const list = args.list(0);
    const cursor = list.newCursor();
    const members = [...list.members.values()].map(({ indexes }) => indexes);
    const hash = new KeyHash();
    return num(() => {
      hash.reset();
      for (let item = 0, count = list.refresh(); item < count; item++) {
        list.moveTo(cursor, item);
        const { row, slot } = cursor;
        // Most members are empty, so one number tells which are.
        let filled = 1;
        for (let member = 0; member < members.length; member++) {
          const index = members[member]![slot]!;
          const isFilled = row.starts[index] !== row.ends[index];
          if (isFilled) hash.addBytes(row.bytes, row.starts[index]!, row.ends[index]!);
          filled = filled * 2 + Number(isFilled);
          if (filled < 2 ** 29 && member < members.length - 1) continue;
          hash.addNumber(filled);
          filled = 1;
        }
      }
      return (hash.high >>> 11) * 4294967296 + (hash.low >>> 0);
    });
  },
  position(args) {
    const { list, cursor } = args.item(0);
    return num(() => list.position(cursor.item));
  },
  isLast(args) {
    const { list, cursor } = args.item(0);
    return bool(() => cursor.item === list.refresh() - 1);
  },
  afterGap(args) {
    const { list, cursor } = args.item(0);
    return bool(() => list.position(cursor.item) !== (cursor.item === 0 ? 0 : list.position(cursor.item - 1)) + 1);
  },
  repeated(args) {
    const ref = args.field(0);
    const { list, cursor } = ref;
    if (!list) throw new Error("repeated() needs a member of an item, such as item.code");
    const earlier = list.newCursor();
    const same = compare("==", [writtenText(ref), writtenText({ ...ref, cursor: earlier })]).run;
    const isEmpty = testState(ref, [EMPTY]).run;
    return bool(() => {
      if (isEmpty()) return false;
      for (let item = 0; item < cursor.item; item++) {
        list.moveTo(earlier, item);
        if (same()) return true;
      }
      return false;
    });
  },
};
