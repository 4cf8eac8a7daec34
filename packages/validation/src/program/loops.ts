import type { ItemExpr, ItemList } from "../expression/types.ts";
import { type Code, I32, i32, int, repeatWhile, when } from "./instructions.ts";
import type { OpenLoop, ProgramWriter } from "./program-writer.ts";

export const canLoop = (list: ItemList): boolean => list.inRecord && list.isInOneRow;

/** The address of the list's used slots, and code that brings them up to date and counts them. */
export function usedSlots(writer: ProgramWriter, list: ItemList): { slots: number; count: Code } {
  return writer.once(list, () => {
    const members = [...list.members.values()];
    const size = members[0]!.indexes.length;
    const asOf = writer.allocate(Int32Array, size + 3).byteOffset;
    const [count, slots] = [asOf + 4, asOf + 8];
    const refresh = writer.module.define({ gives: I32 }, () => {
      const used = writer.module.local(I32);
      const add = (slot: number): Code => {
        const states = i32.or(...members.map(({ indexes }) => writer.fieldAt(indexes[slot]!).state));
        return [
          i32.store(slots, int(slot), i32.shiftLeft(used.get, 2)),
          used.set(i32.add(used.get, i32.ne(states, int(0)))),
        ];
      };
      const all = Array.from({ length: size }, (_, slot) => add(slot));
      const stamp = i32.load(writer.stamp);
      return [
        when(i32.ne(i32.load(asOf), stamp), all, i32.store(count, used.get), i32.store(asOf, stamp)),
        i32.load(count),
      ];
    });
    return { slots, count: refresh() };
  });
}

/** Runs the code that `write` gives on each item, for as long as `goesOn` is true. */
export function eachItem(writer: ProgramWriter, { list, cursor }: ItemExpr, write: () => Code, goesOn = int(1)): Code {
  const { module, loops } = writer;
  const { slots, count } = usedSlots(writer, list);
  const loop: OpenLoop = { list, item: module.local(I32), slot: module.local(I32) };
  const { item, slot } = loop;
  const total = module.local(I32);
  loops.set(cursor, loop);
  const body = write();
  loops.delete(cursor);
  return [
    total.set(count),
    item.set(int(0)),
    repeatWhile(
      [i32.below(item.get, total.get), goesOn],
      slot.set(i32.load(slots, i32.shiftLeft(item.get, 2))),
      body,
      item.set(i32.add(item.get, int(1))),
    ),
  ];
}
